"""What the shop-floor kinds share: orders of units, moments, timed rows and the checks on them."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from functools import cache
from typing import Annotated, Any, NotRequired, Self

from pydantic import Field, model_validator, with_config
from typing_extensions import TypedDict

from app.schema.calendar import Calendar, Pause, working_time
from app.schema.faults import Fault, fault, pointer
from app.schema.problem import Measure, Problem
from app.schema.result import Note, note
from app.schema.values import CLOSED, TOLERANCE, Amount, Count, Id, Moment, Number, Thing, counted, figure

MAKESPAN = Measure("When the last unit ends, in time units.")
TOTAL_TARDINESS = Measure(
    "The sum over orders of priority times the lateness of the order's last unit to end.", is_about_due_dates=True
)


class ShopOrder(Thing):
    product: Id
    """The product to make."""
    quantity: Count = 1
    """How many units."""
    release: Moment = 0
    """No unit starts before this moment."""
    due: Moment | None = None
    """The moment by which its last unit should end."""
    priority: Amount = 1
    """The weight of its lateness in `total_tardiness`."""


@with_config(CLOSED)
class Row(TypedDict):
    order: Id
    """The unit's order."""
    unit: Count
    """The unit's number within its order, from 1, in entry order."""
    machine: Id
    """The machine that takes it."""
    start_at: NotRequired[str | None]
    """`start` as a timestamp, if the problem has a calendar."""
    end_at: NotRequired[str | None]
    """`end` as a timestamp, if the problem has a calendar."""
    leave_at: NotRequired[str | None]
    """`leave` as a timestamp, if the problem has a calendar."""


class TimedRow(Row):
    start: Number
    """When the work starts, in time units."""
    end: Number
    """When the work ends, in time units."""
    leave: Number
    """When the unit frees the machine, in time units; later than `end` if it is blocked."""


class DraftRow(Row):
    start: Moment
    """When the work starts."""
    end: Moment
    """When the work ends."""
    leave: NotRequired[Moment]
    """When the unit frees the machine; `end` by default."""


def without_default(schema: dict[str, Any]) -> None:
    """A client that sent the spec's default for its caller would have the due dates ignored."""
    schema.pop("default", None)


class ShopProblem(Problem):
    objectives: Annotated[list[str], Field(min_length=1, json_schema_extra=without_default)] = ["makespan"]  # noqa: RUF012
    """Names of the kind's measures, most important first.

    The default is `makespan`; if any order has a `due`, it is `total_tardiness` and then `makespan`.
    """
    calendar: Calendar | None = None
    """Lets moments be sent as timestamps, and shows timestamps in the plan."""
    orders: Sequence[ShopOrder]

    @model_validator(mode="after")
    def _due_dates_come_first(self) -> Self:
        """The objectives still count as left out, so that the stored request holds only what was given."""
        if "objectives" not in self.model_fields_set and any(order.due is not None for order in self.orders):
            self.objectives = ["total_tardiness", "makespan"]
            self.model_fields_set.remove("objectives")
        return self

    @property
    def time_unit(self) -> str:
        return self.calendar.time_unit if self.calendar else "time unit"

    @property
    def pauses(self) -> list[Pause]:
        return self.calendar.clock.pauses if self.calendar else []

    def number(self, moment: float | str, *, due: bool = False) -> float:
        """A moment in working time."""
        return working_time(self.calendar, moment, due=due)

    def release_of(self, order: ShopOrder) -> float:
        return max(0, self.number(order.release))

    def due_of(self, order: ShopOrder) -> float | None:
        return None if order.due is None else self.number(order.due, due=True)

    def words(self, number: float) -> str:
        """A moment as it stands in a message."""
        return (self.calendar and self.calendar.clock.timestamp(number, end=True)) or figure(number)

    def span(self, duration: float) -> str:
        """A duration in working time, as it stands in a message."""
        return counted(duration, f"working {self.time_unit}" if self.pauses else self.time_unit)

    def moment_faults(self, moment: float | str | None, *path: str | int) -> Iterator[Fault]:
        try:
            if moment is not None and abs(self.number(moment)) > 1e12:
                yield fault("A moment should lie between -1e12 and 1e12.", *path)
        except ValueError as error:
            yield fault(str(error), *path)

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        for index, order in enumerate(self.orders):
            yield from self.moment_faults(order.release, "orders", index, "release")
            yield from self.moment_faults(order.due, "orders", index, "due")

    def warnings(self) -> Iterator[Note]:
        if not any(order.quantity for order in self.orders):
            yield note("nothing_to_plan", "No unit is ordered, so the plan is empty.", "/problem/orders")
        elif all(order.due is None for order in self.orders):
            for name in dict.fromkeys([*self.objectives, *self.limits]):
                if self.measures[name].is_about_due_dates:
                    yield note("no_due_dates", f"No order has a due date, so {name} is always 0.", "/problem/orders")

    def stamp(self, rows: Sequence[Any]) -> None:
        """Puts timestamps beside the numbers of a plan's rows, or takes away those of another calendar."""
        if not self.calendar:
            for row in rows if rows and "start_at" in rows[0] else ():
                for field in ("start_at", "end_at", "leave_at"):
                    row.pop(field, None)
        else:
            timestamp = cache(self.calendar.clock.timestamp)
            closing = _closing_passes(rows)
            for row in rows:
                closes = id(row) in closing
                row["start_at"] = timestamp(row["start"], end=closes)
                row["end_at"] = timestamp(row["end"], end=closes or row["end"] > row["start"])
                row["leave_at"] = timestamp(row["leave"], end=closes or row["leave"] > row["start"])

    def number_rows(self, rows: Sequence[Any]) -> list[Fault]:
        """Turns the moments of a draft's rows into numbers with timestamps beside them, in place."""
        faults = []
        for index, row in enumerate(rows):
            row.setdefault("leave", row["end"])
            for field in ("start", "end", "leave"):
                try:
                    row[field] = self.number(row[field])
                except ValueError as error:
                    faults.append(fault(str(error), "operations", index, field))
        if not faults:
            self.stamp(rows)
        return faults


def _closing_passes(rows: Sequence[Any]) -> set[int]:
    """The ids of the rows of no length that end a unit's work. At a pause they belong before it, as its end does."""
    passes = [row for row in rows if row["start"] == row["end"]]
    if not passes:
        return set()
    starts: dict[tuple[str, int], float] = {}
    ends: dict[tuple[str, int], float] = {}
    for row in rows:
        unit = row["order"], row["unit"]
        starts[unit] = min(row["start"], starts.get(unit, row["start"]))
        ends[unit] = max(row["end"], ends.get(unit, row["end"]))
    return {
        id(row) for row in passes if starts[row["order"], row["unit"]] < row["end"] == ends[row["order"], row["unit"]]
    }


def later(first: float, second: float) -> bool:
    """Whether the first moment is after the second by more than floating-point noise."""
    return first - second > TOLERANCE and first - second > abs(first) * 1e-14


def count_violations(orders: Sequence[ShopOrder], sequence: Sequence[str]) -> Iterator[Note]:
    """A sequence must name each order once per unit."""
    entered = Counter(sequence)
    for index, order in enumerate(orders):
        if (times := entered.pop(order.id, 0)) != order.quantity:
            message = f"Order {order.id} has {order.quantity} units, but stands {times} times in the sequence."
            yield note("quantity", message, "/plan/sequence", pointer("problem", "orders", index, "quantity"))
    for name in entered:
        yield note("stray_row", f"The sequence names {name}, which is no order.", "/plan/sequence")


def bottleneck(
    spent: Mapping[str, list[float]], machines: Mapping[str, list[str]], makespan: float, listed_in: str
) -> Note:
    """`spent` holds, by stage or station, the time that its machines work, are set up and are blocked."""
    name = max(spent, key=lambda name: sum(spent[name][:2]) / len(machines[name]))
    working, setup, blocked = (time / (makespan * len(machines[name])) for time in spent[name])
    message = (
        f"The bottleneck is {name}: it works {working:.1%} of its time, is set up {setup:.1%}, "
        f"blocked {blocked:.1%} and idle {max(0, 1 - working - setup - blocked):.1%}."
    )
    return note("bottleneck", message, pointer("problem", listed_in, list(machines).index(name)))
