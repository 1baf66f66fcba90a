"""The rescheduling problem: a master schedule's order book as it now stands, and the plan that is running."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, ClassVar, Literal

from pydantic import Field

from app.kinds.orders.master_schedule.problem import MasterScheduleProblem
from app.kinds.orders.order_book.problem import BookOrder, Demand, warning_about
from app.schema.faults import Fault, fault, pointer
from app.schema.horizon import Period, is_date
from app.schema.links import JobId
from app.schema.problem import Measure, Size
from app.schema.result import Note
from app.schema.values import Count, Flag, Id, Listed, Units, exceeds


class RevisedOrder(BookOrder):
    changed: Flag = False
    """Its date changed. One with another quantity than the baseline's, or not in it, is changed without saying so."""


class BaselinePart(Listed):
    order: Id
    """The order; one that is no longer in the book is cancelled."""
    period: Period
    """The period."""
    quantity: Units
    """Units made then."""
    product: Id | None = None
    """Ignored, so that a plan's `schedule` can be sent as it is."""
    date: str | None = Field(None, max_length=10)
    """The day on which they are made. If the horizon has a `start`, this counts and `period` does not."""


@dataclass(frozen=True)
class RunningPart:
    """A row of the baseline, in the periods of the new horizon."""

    order: str
    period: int
    quantity: int
    lost_day: str | None
    """Its date, if that is still to come but is no longer a working day."""


class ReschedulingProblem(MasterScheduleProblem):
    measures: ClassVar[Mapping[str, Measure]] = {
        **MasterScheduleProblem.measures,
        "moved_orders": Measure("How many unchanged orders have a part altered."),
        "periods": Measure("The length of the horizon, after it has grown as far as it must."),
    }

    objectives: list[str] = Field(default=["tardy_orders", "moved_orders", "total_tardiness"], min_length=1)
    """Names of measures, most important first. With `allow_unscheduled`, the default starts with those left out."""
    orders: Sequence[RevisedOrder]
    """The order book as it now stands. Quantities include what is done."""
    baseline: list[BaselinePart] | None = None
    """The running plan."""
    baseline_job: JobId | None = None
    """In place of `baseline`: a job whose schedule is copied in, and its pins too unless you send `pins`."""
    from_period: Period
    """The first period that can still change. What the baseline makes before it is done."""
    policy: Literal["all", "awaiting-material", "none"] = "all"
    """Which unchanged, unstarted orders may move. `awaiting-material`: those that start after the earliness limit."""
    earliness_limit: Annotated[Count, Field(le=10**6)] | None = None
    """Periods before its due date at which an order's material arrives; unlimited by default."""

    @cached_property
    def first_period(self) -> int:
        return self.horizon.since(self.from_period)

    @property
    def most_periods(self) -> int:
        return 2 * self.horizon.periods

    @cached_property
    def fewest_periods(self) -> int:
        dues = (demand.due for demand in self.demands if demand.due <= self.most_periods)
        return max([self.horizon.periods, *dues])

    def _when(self, row: BaselinePart) -> int | str:
        return row.date if row.date and self.horizon.start and is_date(row.date) else row.period

    @cached_property
    def running_parts(self) -> list[RunningPart]:
        """What was made on a past day off counts for the working day before; what was to be made on one, the next."""
        horizon, parts = self.horizon, []
        for row in self.baseline or ():
            when = self._when(row)
            if isinstance(when, str) and horizon.is_day_off(when) and not horizon.is_before(when, self.from_period):
                parts.append(RunningPart(row.order, horizon.since(when), row.quantity, lost_day=when))
            else:
                parts.append(RunningPart(row.order, horizon.at(when), row.quantity, lost_day=None))
        return parts

    @cached_property
    def running_plan(self) -> dict[str, dict[int, int]]:
        """Units by order and period."""
        plan: dict[str, dict[int, int]] = {}
        for row in self.running_parts:
            if row.quantity:
                parts = plan.setdefault(row.order, {})
                parts[row.period] = parts.get(row.period, 0) + row.quantity
        return plan

    @cached_property
    def done(self) -> dict[str, dict[int, int]]:
        plans = ((order.id, self.running_plan.get(order.id, {})) for order in self.orders)
        return {name: {at: units for at, units in parts.items() if at < self.first_period} for name, parts in plans}

    @cached_property
    def finished_stock(self) -> list[tuple[int, int]]:
        aside = {demand.id for demand in self.beyond_horizon}
        return [
            (min(order.quantity, sum(self.done[order.id].values())), self.horizon.by(order.due))
            for order in self.orders
            if order.id not in aside
        ]

    def _remaining(self) -> Iterator[Demand]:
        displaced = {part.order for part in self.running_parts if part.quantity and part.lost_day}
        for demand, order in zip(self._as_ordered(), self.orders, strict=True):
            parts = self.running_plan.get(order.id, {})
            if self.earliness_limit is not None:
                demand.release = max(demand.release, demand.due - self.earliness_limit)
            if not order.changed and order.id not in displaced and sum(parts.values()) == order.quantity:
                demand.home = {at: units for at, units in parts.items() if at >= self.first_period}
            yield demand

    @cached_property
    def overloaded(self) -> dict[int, set[str]]:
        """By period, the stages that have too little time for what is left of the started orders."""
        loads: dict[tuple[int, str], float] = defaultdict(float)
        for demand in self._remaining():
            if demand.home and self.done[demand.id]:
                for period, units in demand.home.items():
                    for stage, time in demand.product.work.items():
                        loads[period, stage] += time * units
        stages: dict[int, set[str]] = {}
        for (period, stage), load in loads.items():
            if period <= self.most_periods and exceeds(load, self.capacity[stage][period]):
                stages.setdefault(period, set()).add(stage)
        return stages

    def _is_interrupted(self, demand: Demand) -> bool:
        """Whether it is started, and has work where the started orders overload a stage."""
        if not demand.home or not self.done[demand.id]:
            return False
        return any(stage in demand.product.work for at in demand.home for stage in self.overloaded.get(at, ()))

    def _hold(self, demand: Demand, home: dict[int, int]) -> str | None:
        """What keeps an unchanged order where it is."""
        if min(home) > self.most_periods:
            return None
        if self.done[demand.id]:
            return "its start in the baseline"
        has_material = self.earliness_limit is None or min(home) <= self.first_period + self.earliness_limit
        if self.policy == "none" or (self.policy == "awaiting-material" and has_material):
            return f"the policy '{self.policy}'"
        return None

    def _as_planned(self) -> Iterator[Demand]:
        for demand in self._pinned(self._remaining()):
            if self._is_interrupted(demand):
                demand.home = None
            if (home := demand.home) and (held_by := self._hold(demand, home)):
                if any(home.get(period, 0) != units for period, units in demand.pins.items()):
                    demand.deadline, held_by = 0, f"a pin that goes against {held_by}"
                demand.pins, demand.held_by, demand.optional = {**home, **demand.pins}, held_by, False
                if self.done[demand.id]:
                    demand.release = min(demand.release, *home)
                    demand.max_periods = max(home) - min(home) + 1
                    demand.splits_by_default = False
                    demand.lot = 0
            yield demand

    def sizes(self) -> dict[str, Size]:
        return {**super().sizes(), "baseline_rows": Size(len(self.baseline or ()), "/baseline")}

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        horizon = self.horizon
        if self.baseline is None:
            yield fault("Give the running plan as `baseline`, or name its job in `baseline_job`.", "baseline")
        yield from horizon.date_faults(self.from_period, "from_period")
        if not 1 <= self.first_period <= horizon.periods:
            yield fault(f"{self.from_period} lies outside {horizon.words(1, horizon.periods)}.", "from_period")
        yield from self._baseline_faults()
        ordered = {order.id: order.quantity for order in self.orders}
        for index, pin in enumerate(self.pins):
            made = self.done[pin.order].get(horizon.at(pin.period), 0)
            if horizon.at(pin.period) < self.first_period and made != (
                ordered[pin.order] if pin.quantity is None else pin.quantity
            ):
                yield fault(f"That period is past, and the baseline made {made:,} of the order in it.", "pins", index)

    def _baseline_faults(self) -> Iterator[Fault]:
        """Rows past the longest horizon are harmless if their order is cancelled, or is set aside as a whole."""
        horizon, most = self.horizon, self.most_periods
        booked = {order.id for order in self.orders}
        in_reach = {order.id for order in self.orders if horizon.by(order.due) <= most}
        in_reach |= booked & {part.order for part in self.running_parts if self.first_period <= part.period <= most}
        for index, (row, part) in enumerate(zip(self.baseline or (), self.running_parts, strict=True)):
            when = self._when(row)
            field = "date" if when == row.date else "period"
            yield from horizon.date_faults(row.period, "baseline", index, "period")
            if horizon.start and row.date and not is_date(row.date):
                yield fault(f"'{row.date}' is not a date such as 2027-03-01.", "baseline", index, "date")
            elif part.period > most and row.order in in_reach:
                detail = f"{when} lies past period {most}, the most that the horizon may grow to."
                yield fault(detail, "baseline", index, field)

    def warnings(self) -> Iterator[Note]:
        yield from super().warnings()
        pairs = zip(self._as_ordered(), self.orders, strict=True)
        surplus = [demand for demand, order in pairs if sum(self.done[order.id].values()) > order.quantity]
        yield from warning_about(surplus, "already_made", "More is already made than is now ordered")

    def rules(self) -> Iterator[tuple[str, str]]:
        yield from super().rules()
        if self.policy != "all":
            yield pointer("policy"), f"the policy '{self.policy}'"
        if self.earliness_limit is not None and self.policy != "awaiting-material":
            yield pointer("earliness_limit"), f"the earliness limit of {self.earliness_limit}"
