"""Says where an order book's bottleneck is, and why each order is late or left out."""

import math
from collections.abc import Callable, Iterator
from functools import cached_property

from app.kinds.orders.order_book.check import Parts, Reading
from app.kinds.orders.order_book.placing import unit_too_long
from app.kinds.orders.order_book.plan import BookPlan, Shortfall
from app.kinds.orders.order_book.problem import Demand
from app.kinds.orders.order_book.shortfalls import MOST_ORDERS, best_place, missed, wanted_periods
from app.schema.faults import pointer
from app.schema.result import Note, note
from app.schema.values import counted, exceeds, figure, listing

EASED_BY_PUNCTUALITY = frozenset(
    {
        "tardy_orders",
        "total_tardiness",
        "max_tardiness",
        "unscheduled_orders",
        "tardy_units",
        "lost_revenue",
        "rejected_orders",
        "delayed_orders",
        "total_delay",
        "delayed_units",
        "max_delay",
        "revenue",
        "service_level",
        "max_earliness",
    }
)
"""The measures whose limits still hold once one more order is on time in its `wanted_periods`."""


def bottleneck(reading: Reading) -> Iterator[Note]:
    problem, shares = reading.problem, {}
    for index, stage in enumerate(problem.stages):
        if time := sum(problem.capacity[stage.id][period] for period in reading.periods):
            shares[index] = sum(reading.loads[stage.id]) / time
    if any(shares.values()):
        index = max(shares, key=shares.__getitem__)
        name = problem.stages[index].id
        full = sum(reading.loads[name][at] > 0.95 * problem.capacity[name][at] for at in reading.periods)
        message = f"The bottleneck is {name}: it works {shares[index]:.1%} of its time"
        message += f", and over 95% in {counted(full, 'period')}." if full else "."
        yield note("bottleneck", message, pointer("problem", "stages", index))


class Reasons:
    def __init__(self, reading: Reading, plan: BookPlan, unsettles: Callable[[int], bool] = lambda _: False) -> None:
        """`unsettles` tells whether more time in a period changes what the kind asks of other orders."""
        self.reading, self.problem, self.unsettles = reading, reading.problem, unsettles
        self.lacks: dict[str, list[Shortfall]] = {}
        for row in plan["shortfalls"]:
            self.lacks.setdefault(row["order"], []).append(row)
        self.made_in: dict[int, list[tuple[Demand, int]]] = {}
        for demand, parts in reading.made:
            for period, units in parts.items():
                self.made_in.setdefault(period, []).append((demand, units))

    def notes(
        self,
        fate: Callable[[Demand, int | None], tuple[str, str]],
        why: Callable[[Demand], str | None] = lambda _: None,
    ) -> Iterator[Note]:
        """`fate` gives the code and the words for an order's last period; `why` a reason that comes before others."""
        late = missed(self.reading)
        for demand in late[:MOST_ORDERS]:
            code, words = fate(demand, max(self.reading.parts[demand.id], default=None))
            reason, rivals = self._reason(demand, why)
            yield note(code, f"{demand.id} {words}. {reason}", demand.pointer, *(one.pointer for one in rivals[:6]))
        if len(late) > MOST_ORDERS:
            yield note(
                "more_orders", f"{len(late) - MOST_ORDERS:,} more orders are late or left out.", "/problem/orders"
            )

    def _fixed_reason(self, demand: Demand) -> str | None:
        """A reason that no other order has a part in."""
        words = self.problem.horizon.words
        if self.problem.fits_no_period(demand.product):
            return unit_too_long(self.problem, demand)
        if any(units and period > demand.due for period, units in demand.pins.items()):
            return f"It is held there by {demand.held_by}."
        if demand.pins:
            return f"It has a pin in {listing([words(at) for at in sorted(demand.pins)])}, which narrows its choice."
        if wanted_periods(self.reading, demand):
            return None
        if demand.due < self.problem.first_period:
            return f"It was due in {words(demand.due)}, before the plan begins."
        return f"It is due in {words(demand.due)}, but not released until {words(demand.release)}."

    def _reason(self, demand: Demand, why: Callable[[Demand], str | None]) -> tuple[str, list[Demand]]:
        if reason := self._fixed_reason(demand):
            return reason, []
        rows, own = self.lacks.get(demand.id, []), why(demand)
        parts = best_place(self.reading, demand)
        is_enough = self._is_enough(demand, parts, rows)
        lacks = [self._lack_of_time(row, is_enough) for row in rows]
        lacks += self._lack_of_room(demand, parts)
        if not lacks:
            return own or "The stages have time for it: it gives way to the objectives or limits.", []
        if is_enough:
            aim = "made" if max(parts) > demand.due else "on time"
            text = f"To be {aim} with no other order moved, {'; '.join(lacks)}."
        else:
            text = f"With the other orders where they are, {'; '.join(lacks)}."
        rivals = self._rivals(demand, rows)
        text += f" It competes there with {listing([one.id for one in rivals], 4)}." if rivals else ""
        return f"{own} {text}" if own else text, rivals

    def _lack_of_time(self, row: Shortfall, is_enough: bool) -> str:
        lack = f"{row['stage']} lacks {figure(row['time'])} in {self.problem.horizon.words(row['period'])}"
        return f"{lack}, where an available_time of {figure(row['available_time'])} would do" if is_enough else lack

    def _lack_of_room(self, demand: Demand, parts: Parts) -> Iterator[str]:
        """Moving an order leaves the central stock before its due date as it is, and lowers it from then on."""
        own, rooms = self.reading.parts[demand.id], self.problem.rooms
        if not rooms:
            return
        sooner = self.reading.running([*parts.items(), *((period, -units) for period, units in own.items())])
        periods = self.reading.periods
        needs = {
            "input": [self._input_stock[at] - sooner[at] for at in periods],
            "output": [self.reading.output_stock[at] + sooner[at] for at in periods if at < demand.due],
        }
        for name, levels in needs.items():
            if name in rooms and exceeds(needed := max(levels, default=0), rooms[name]):
                yield f"the {name} buffer lacks room for {counted(math.ceil(needed - rooms[name]), 'unit')}"

    @cached_property
    def _input_stock(self) -> list[float]:
        return self.reading.input_stock()

    @cached_property
    def _passed_over(self) -> set[int]:
        """The periods that lie between two parts of an order."""
        return {at for _, parts in self.reading.made for at in range(min(parts), max(parts)) if at not in parts}

    @cached_property
    def _split_by_default(self) -> list[tuple[Demand, int]]:
        """For each product, the order that first loses its right to split as periods grow, and at how many units."""
        first_to_lose: dict[str, tuple[Demand, int]] = {}
        for demand, parts in self.reading.made:
            if demand.splits_by_default and len(parts) > 1:
                units = _units_that_forbid(demand, len(parts))
                if demand.product.id not in first_to_lose or units < first_to_lose[demand.product.id][1]:
                    first_to_lose[demand.product.id] = demand, units
        return list(first_to_lose.values())

    def _is_enough(self, demand: Demand, parts: Parts, rows: list[Shortfall]) -> bool:
        """Whether making up what the order lacks is sure to break no limit, and to leave the other orders be."""
        problem = self.problem
        harmless = EASED_BY_PUNCTUALITY if max(parts) <= demand.due else frozenset()
        if not problem.limits.keys() <= harmless:
            return False
        splits = self._split_by_default
        if demand.splits_by_default and len(parts) > 1:
            splits = [*splits, (demand, _units_that_forbid(demand, len(parts)))]
        slots = {stage.id: stage.all_slots for stage in problem.stages}
        for period in {row["period"] for row in rows}:
            if self.unsettles(period) or (period in self._passed_over and problem.is_closed(demand.product, period)):
                return False
            capacity = {stage: each[period] for stage, each in problem.capacity.items()}
            for row in rows:
                if row["period"] == period:
                    capacity[row["stage"]] = row["available_time"] * slots[row["stage"]]
            if any(split.product.units_in(capacity) >= units for split, units in splits):
                return False
        return True

    def _rivals(self, demand: Demand, rows: list[Shortfall]) -> list[Demand]:
        """Those that take the most of the lacking time come first."""
        work: dict[int, tuple[float, Demand]] = {}
        for row in rows:
            for rival, units in self.made_in.get(row["period"], ()):
                if rival is not demand and (time := rival.product.times.get(row["stage"], 0)):
                    work[rival.index] = work.get(rival.index, (0, rival))[0] + time * units, rival
        return [rival for _, rival in sorted(work.values(), key=lambda pair: -pair[0])]


def _units_that_forbid(demand: Demand, parts: int) -> int:
    """Once a period holds this many units, the default of `max_periods` no longer allows that many parts."""
    return math.ceil(demand.quantity / max(1, parts - 2))


def late_or_unscheduled(demand: Demand, last: int | None) -> tuple[str, str]:
    if last is None:
        return "unscheduled_order", "is left unscheduled"
    return "late_order", f"is {counted(last - demand.due, 'period')} late"
