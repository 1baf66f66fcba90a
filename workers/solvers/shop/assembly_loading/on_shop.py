"""States the visits of a loading in the shop model, where nothing can block, and searches them there."""

import math
from collections.abc import Sequence

import numpy as np

from workers.engine.candidate import Candidate
from workers.engine.step import Step
from workers.solvers.shop.assembly_loading.kernels import board as b
from workers.solvers.shop.assembly_loading.schedule import from_plan
from workers.solvers.shop.assembly_loading.work import Work
from workers.solvers.shop.builder import ShopBuilder
from workers.solvers.shop.dispatching import Priority, Rule
from workers.solvers.shop.improving import Improver
from workers.solvers.shop.instance import Units
from workers.solvers.shop.kernels import energy
from workers.solvers.shop.kernels.records import NEVER, NONE, Machine, Operation, Way
from workers.solvers.shop.listing import Wishes
from workers.solvers.shop.plans import Plans

MOST_WAYS = 2_000_000
"""Past this, each visit keeps only some of its machines."""


class ShopSearch:
    is_strong = True

    def __init__(self, work: Work, step: Step, entries: Sequence[dict[str, float]]) -> None:
        """`entries` says when each order began in earlier plans."""
        self.work, self.step, self._builder = work, step, ShopBuilder()
        self._operations: list[int] = []
        """By visit."""
        self._options: list[int] = []
        """By way."""
        self._orders: list[int] = []
        """By order of the shop model, the problem's."""
        self.plans = self._translate(minds_due_dates="total_tardiness" in step.aim.measures)
        self._part = step.part(math.inf, {"max_workload": work.workload()}, self._lift)
        for began in entries:
            dues = np.array([began.get(order.id, np.inf) for order in work.system.orders], np.float64)[self._orders]
            self.plans.dispatch(self._part, Rule(Priority.DUE_DATE), self.plans.alone.is_possible, dues)
        self.plans.dispatch_by_all_rules(self._part)
        self._improver: Improver | None = None

    def _kept_options(self, unit: int, first: int, end: int) -> Sequence[int]:
        """All of a visit's options; or the quickest, and others that differ from unit to unit."""
        most = max(2, MOST_WAYS // len(self.work.steps))
        if end - first <= most:
            return range(first, end)
        quickest = first + int(self.work.board.option[first:end, b.TIME].argmin())
        return sorted({quickest, *(first + (unit * most + more) % (end - first) for more in range(most))})

    def _add_unit(self, unit: int) -> None:
        builder, work = self._builder, self.work
        _, release, first_visit, end_visit = work.board.unit[unit].tolist()
        for visit, (_, first, end) in enumerate(work.board.visit[first_visit:end_visit].tolist()):
            operation = builder.add_operation(Operation(order=builder.order_count, release=release))
            if visit > 0:
                builder.link(operation - 1, operation)
            self._operations.append(operation)
            for option in self._kept_options(unit, first, end):
                machine, time = work.options[option]
                builder.add_way(Way(operation, machine, run=time, site=work.system.station_of[machine]))
                self._options.append(option)

    def _translate(self, minds_due_dates: bool) -> Plans:
        """Where due dates do not matter, each unit is an order of its own, so that rules can rank units one by one."""
        builder, system = self._builder, self.work.system
        for station in system.station_of:
            builder.add_machine(Machine(center=station))
        for unit, order in enumerate(system.order_of):
            self._add_unit(unit)
            if minds_due_dates and system.order_of[unit + 1 : unit + 2] == [order]:
                continue
            if minds_due_dates and system.dues[order] < b.NEVER and system.weights[order]:
                builder.end_order(system.dues[order], system.weights[order])
            else:
                builder.end_order(NEVER, weight=1)
            self._options.append(NONE)
            self._orders.append(order)
        tick = system.grid.step
        units = Units(tick, weight=system.scales.units["total_tardiness"] / tick)
        cells = {"makespan": energy.MAKESPAN, "total_tardiness": energy.TOTAL_TARDINESS}
        return Plans(builder.build(units, cells, travel=system.travel))

    def _lift(self, found: Candidate) -> Candidate:
        its = found.state.timing[self._operations]
        timing = np.full((len(its), 7), NONE, np.int64)
        timing[:, b.OPTION] = np.array(self._options)[its["way"]]
        timing[:, b.ARRIVE] = timing[:, b.START] = its["start"]
        timing[:, b.LEAVE] = timing[:, b.DEPART] = its["end"]
        return self.work.schedule(timing).candidate()

    def _adopt_best(self) -> None:
        """Goes on from the step's best plan if something else has found it, and it has these very visits."""
        best, shop = self.step.best, self.plans.instance.shop
        if best is None or self.step.value == self._part.value:
            return
        timing = self.work.timing_of(best.state or from_plan(self.work.system, best.plan()))
        if timing is None:
            return
        options, starts = np.full(len(shop.operation), NONE), np.zeros(len(shop.operation))
        options[self._operations], starts[self._operations] = timing[:, b.OPTION], timing[:, b.START]
        ways, taken = (
            shop.operation["first_way"].copy(),
            np.flatnonzero(self._options == options[shop.way["operation"]]),
        )
        ways[shop.way["operation"][taken]] = taken
        self.plans.add_followed(self._part, [Wishes(starts, ways)], self.plans.alone.is_possible)

    def run(self, seconds: float) -> None:
        self._adopt_best()
        self._improver = self._improver or Improver(self.plans, self._part)
        self._improver.run(seconds)
