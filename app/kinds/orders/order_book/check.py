"""Reads a schedule, and checks the rules that hold for every order book."""

from collections.abc import Iterable, Iterator
from functools import cached_property
from itertools import accumulate

from app.kinds.orders.order_book.plan import OrderPart
from app.kinds.orders.order_book.problem import BookProblem, Demand
from app.schema.faults import pointer
from app.schema.result import Note, note
from app.schema.rows import out_of_range, stray_row
from app.schema.values import counted, exceeds, figure

Parts = dict[int, int]


class Reading:
    """A schedule by order and by stage. Lists by period start at 0, which is unused."""

    def __init__(self, problem: BookProblem, rows: Iterable[OrderPart]) -> None:
        self.problem, self.strays = problem, list[Note]()
        self.parts: dict[str, Parts] = {demand.id: {} for demand in problem.demands}
        self.place: dict[str, str] = {}
        for index, row in enumerate(rows):
            order, period, place = row["order"], row["period"], f"/plan/schedule/{index}"
            if not row["quantity"] or problem.done.get(order, {}).get(period) == row["quantity"]:
                continue
            if order not in self.parts:
                self.strays.append(stray_row("names no order with units to make in the horizon", "schedule", index))
            elif flaw := out_of_range(row, problem.most_periods, problem.first_period):
                self.strays.append(stray_row(flaw, "schedule", index))
            else:
                self.parts[order][period] = self.parts[order].get(period, 0) + row["quantity"]
                self.place.setdefault(order, place)
        self.made = [(demand, parts) for demand in problem.demands if (parts := self.parts[demand.id])]
        self.last_period = max([problem.fewest_periods, *(max(parts) for _, parts in self.made)])
        self.periods = range(problem.first_period, self.last_period + 1)

    def loads_of(self, made: Iterable[tuple[Demand, Parts]]) -> dict[str, list[float]]:
        units: dict[tuple[str, int], int] = {}
        for demand, parts in made:
            for period, quantity in parts.items():
                units[demand.product.id, period] = units.get((demand.product.id, period), 0) + quantity
        loads: dict[str, list[float]] = {stage.id: [0] * (self.last_period + 1) for stage in self.problem.stages}
        times = {product.id: product.times for product in self.problem.products}
        for (product, period), quantity in units.items():
            for stage, time in times[product].items():
                loads[stage][period] += time * quantity
        return loads

    @cached_property
    def loads(self) -> dict[str, list[float]]:
        return self.loads_of(self.made)

    @cached_property
    def machines(self) -> dict[str, list[int]]:
        fewest = {}
        for stage in self.problem.stages:
            held = [0, *accumulate(stage.slots.values())]
            fewest[stage.id] = [
                next((count for count, slots in enumerate(held) if not exceeds(load, slots * time)), len(held) - 1)
                for load, time in zip(self.loads[stage.id], self.problem.machine_time[stage.id], strict=False)
            ]
        return fewest

    def running(self, changes: Iterable[tuple[int, float]]) -> list[float]:
        """The level at each period's end, from what is added in which period."""
        steps: list[float] = [0] * (self.last_period + 2)
        for period, amount in changes:
            steps[min(max(period, 0), self.last_period + 1)] += amount
        return list(accumulate(steps))[:-1]

    @cached_property
    def production(self) -> list[int]:
        units = [0] * (self.last_period + 1)
        for _, parts in self.made:
            for period, quantity in parts.items():
                units[period] += quantity
        return units

    @cached_property
    def output_stock(self) -> list[float]:
        waiting = [(period, units, demand.due) for demand, parts in self.made for period, units in parts.items()]
        waiting += [(0, units, due) for units, due in self.problem.finished_stock]
        return self.running(
            change for period, units, due in waiting if period < due for change in ((period, units), (due, -units))
        )

    def input_stock(self, earliness: int | None = None) -> list[float]:
        """Material arrives on release, or `earliness` periods before the due date if that is later."""
        arrivals = [
            (demand.release if earliness is None else max(demand.release, demand.due - earliness), demand.quantity)
            for demand in self.problem.demands
        ]
        return self.running([*arrivals, *((period, -units) for period, units in enumerate(self.production))])

    @property
    def max_earliness(self) -> int:
        return max([0, *(demand.due - min(parts) for demand, parts in self.made)])

    def violations(self) -> Iterator[Note]:
        yield from self.strays
        for demand in self.problem.demands:
            yield from self._order_violations(demand, self.parts[demand.id])
        for index, stage in enumerate(self.problem.stages):
            for period in self.periods:
                load, capacity = self.loads[stage.id][period], self.problem.capacity[stage.id][period]
                if exceeds(load, capacity):
                    when = self.problem.horizon.words(period)
                    message = f"{stage.id} has {figure(load)} of work in {when}, but time for {figure(capacity)}."
                    yield note("capacity", message, pointer("problem", "stages", index))

    def _order_violations(self, demand: Demand, parts: Parts) -> Iterator[Note]:
        def broken(code: str, words: str) -> Note:
            return note(code, f"{demand.id} {words}.", self.place.get(demand.id, "/plan/schedule"), demand.pointer)

        for period, quantity in demand.pins.items():
            if parts.get(period, 0) != quantity:
                made = f"makes {counted(parts.get(period, 0), 'unit')} in period {period}"
                yield broken("pin", f"{made}, but {demand.held_by} holds it to {quantity:,}")
        if sum(parts.values()) != demand.quantity and (parts or not demand.optional):
            yield broken("quantity", f"gets {counted(sum(parts.values()), 'unit')}, not {demand.quantity:,}")
        if not parts:
            return
        first, last = min(parts), max(parts)
        if first < demand.release:
            yield broken("release", f"starts in period {first}, before its release in period {demand.release}")
        if demand.deadline is not None and last > demand.deadline:
            yield broken("deadline", f"ends in period {last}, but must by period {demand.deadline}")
        if self.problem.fits_no_period(demand.product):
            yield broken("capacity", "is made, but one unit takes longer to pass its stages than any period lasts")
        spanned = self.periods_spanned(demand)
        if len(spanned) > demand.max_periods:
            yield broken("split", f"spans {len(spanned)} periods, but may span {demand.max_periods}")
        elif first < last and (smallest := min(parts.get(at, 0) for at in spanned)) < demand.lot:
            yield broken("split", f"has a part of {smallest:,}, less than a lot of {demand.lot:,}")

    def periods_spanned(self, demand: Demand) -> list[int]:
        """From the order's first part to its last, without the closed periods that it passes over."""
        parts = self.parts[demand.id]
        between = range(min(parts), max(parts) + 1)
        return [at for at in between if at in parts or not self.problem.is_closed(demand.product, at)]
