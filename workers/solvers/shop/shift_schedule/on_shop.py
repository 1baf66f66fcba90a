"""States a shift in the shop model, with a lot as an order and its operators as a way's cost, and searches it there."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from workers.engine.candidate import Candidate
from workers.engine.step import Step
from workers.solvers.shop.builder import ShopBuilder
from workers.solvers.shop.dispatching import Priority, Rule
from workers.solvers.shop.improving import Improver
from workers.solvers.shop.instance import Units
from workers.solvers.shop.kernels import energy, records
from workers.solvers.shop.listing import Wishes
from workers.solvers.shop.plans import Plans
from workers.solvers.shop.shift_schedule.shift import Schedule, Shift, Visit, Way

CELLS = {"makespan": energy.MAKESPAN, "operator_assignments": energy.WAY_COST}
OPERATOR_PRICES = (0, 1e6, 1, 4)
"""How many usual runs later a lot may end to save its operators."""
Entries = dict[tuple[str, int], float]
"""By order and lot, when it started in an earlier plan."""


class ShiftOnShop:
    def __init__(self, shift: Shift, entries: Sequence[Entries]) -> None:
        self.shift, self.entries, self._builder = shift, entries, ShopBuilder()
        self._machines = [
            [self._builder.add_machine(records.Machine(center=pool.stage)) for _ in pool.machines]
            for pool in shift.pools
        ]
        self._operations: list[int] = []
        """By visit."""
        self._ways: list[Way | None] = []
        """By way of the shop model; None for that of an order's end."""
        for route in filter(None, shift.routes):
            self._add_lot(route)
        instance = self._builder.build(Units(tick=shift.grid.step, cost=shift.crew_grid.step), CELLS)
        self.plans = Plans(replace(instance, last_end=records.NEVER if shift.problem.length is None else shift.length))

    def _add_lot(self, route: list[Visit]) -> None:
        builder = self._builder
        for visit in route:
            operation = builder.add_operation(records.Operation(order=builder.order_count))
            if visit is not route[0]:
                builder.link(operation - 1, operation)
            self._operations.append(operation)
            for way in visit.ways:
                for machine in self._machines[way.pool]:
                    builder.add_way(records.Way(operation, machine, run=way.time, cost=way.operators))
                    self._ways.append(way)
        builder.end_order()
        self._ways.append(None)

    def _lift(self, found: Candidate) -> Candidate:
        timing = found.state.timing[self._operations]
        ways = [way for index in timing["way"].tolist() if (way := self._ways[index])]
        return Schedule(self.shift, ways, timing["start"].tolist()).candidate()

    def _wishes(self, schedule: Schedule) -> Wishes:
        operation = self.plans.instance.shop.operation
        ways, starts = operation["first_way"].copy(), np.zeros(len(operation))
        starts[self._operations] = schedule.starts
        for index, way, machine in zip(self._operations, schedule.ways, schedule.machines(), strict=True):
            ways[index] = self._ways.index(way, ways[index]) + machine
        return Wishes(starts, ways)

    def _dispatch(self, step: Step) -> None:
        """With each price of an operator: by rule, and as the lots entered in earlier plans."""
        plans, has_operators = self.plans, self.plans.instance.shop.way["cost"].any()
        lots = [lot for lot, route in zip(self.shift.problem.lots, self.shift.routes, strict=True) if route]
        for price in OPERATOR_PRICES if has_operators else [0]:
            for entry in self.entries:
                dues = np.array([entry.get((lot.order, lot.number), np.inf) for lot in lots], np.float64)
                plans.dispatch(step, Rule(Priority.DUE_DATE, cost_price=price), plans.alone.is_possible, dues)
            plans.dispatch_by_all_rules(step, price)

    def search_for(self, step: Step) -> Callable[[float], None]:
        """Offers the plans known so far. Returns what searches for some seconds, from the step's best plan on."""
        plans, part = self.plans, step.part(math.inf, {}, self._lift)
        if plans.dispatched:
            plans.show_to(part)
        else:
            self._dispatch(part)
        improver = Improver(plans, part)

        def search(seconds: float) -> None:
            best = step.best.state if step.best else None
            if isinstance(best, Schedule) and best.shift is self.shift and step.value != part.value and not step.over:
                plans.add_followed(part, [self._wishes(best)], plans.alone.is_possible)
            improver.run(seconds)

        return search
