"""The visits that a loading calls for, as the searches take them, and the schedules that their timings stand for."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import groupby

import numpy as np

from workers.kernels import Ints
from workers.solvers.shop.assembly_loading.kernels import board as b
from workers.solvers.shop.assembly_loading.kernels.board import Board
from workers.solvers.shop.assembly_loading.routes import widest_tooling
from workers.solvers.shop.assembly_loading.schedule import Schedule, Stay
from workers.solvers.shop.assembly_loading.system import Recipe, Route, System


class Work:
    """The visits of given routes. With `reroutes`, and where nothing speaks against it, a step may use any station
    that can be tooled for it; otherwise it keeps its station, and the workload stays as it is."""

    def __init__(self, system: System, routes: Sequence[Route], reroutes: bool) -> None:
        self.system, self.routes, problem = system, routes, system.problem
        self.reroutes = reroutes
        self.by_step = problem.may_revisit and not system.blocks
        self.tooling = widest_tooling(system, routes) if reroutes and self.by_step else None
        self.options: list[tuple[int, int]] = []
        self.steps: list[tuple[int, ...]] = []
        known: dict[tuple[int, Route], list[tuple[tuple[int, ...], int, int]]] = {}
        units, visits = [], list[tuple[int, int, int]]()
        for unit, (order, recipe, route) in enumerate(zip(system.order_of, system.recipes, routes, strict=True)):
            own = known.get((id(recipe), route)) or known.setdefault((id(recipe), route), self._visits(recipe, route))
            units.append((order, system.releases[order], len(visits), len(visits) + len(own)))
            visits += [(unit, low, high) for _, low, high in own]
            self.steps += [steps for steps, _, _ in own]
        orders = np.column_stack([system.dues, system.weights]).astype(np.int64)
        unit_rows, visit_rows, option_rows = (np.array(rows, np.int64) for rows in (units, visits, self.options))
        fills_gaps = problem.overtaking == "anywhere" and not system.blocks
        self.board = Board(
            unit_rows,
            visit_rows,
            option_rows,
            system.machine_table,
            system.place_table,
            orders,
            system.travel,
            system.pad,
            problem.sequencing == "batch",
            fills_gaps,
        )

    @property
    def flows_freely(self) -> bool:
        """Whether units meet only at machines: no buffer can fill, and no rule ties one unit's turn to another's."""
        return self.board.fills_gaps and not self.board.batch

    def _visits(self, recipe: Recipe, route: Route) -> list[tuple[tuple[int, ...], int, int]]:
        visits = []
        for _, run in groupby(route, lambda pair: pair if self.by_step else pair[1]):
            steps, (station, *_) = zip(*run, strict=True)
            able = (
                self.tooling.stations[recipe.tasks[steps[0]]] & recipe.times[steps[0]].keys()
                if self.tooling
                else {station}
            )
            low = len(self.options)
            for at in sorted(able):
                self.options += [
                    (machine, sum(recipe.times[step][at] for step in steps)) for machine in self.system.machines[at]
                ]
            visits.append((steps, low, len(self.options)))
        return visits

    def workload(self) -> Fraction:
        board = self.board
        first = board.option[board.visit[:, b.FIRST_OPTION]]
        work = np.zeros(len(self.system.machines), np.int64)
        np.add.at(work, board.machine[first[:, b.MACHINE], b.STATION], first[:, b.TIME])
        return max(map(Fraction, work.tolist(), map(len, self.system.machines))) * self.system.grid.step

    def schedule(self, timing: Ints) -> Schedule:
        rows = timing.copy()
        rows[:, b.OPTION] = self.board.option[timing[:, b.OPTION], b.MACHINE]
        stays = [Stay(steps, *row) for steps, row in zip(self.steps, rows.tolist(), strict=True)]
        return Schedule(self.system, [stays[low:high] for low, high in self.board.unit[:, b.FIRST_VISIT :].tolist()])

    def holds(self, schedule: Schedule) -> bool:
        """Whether a schedule's loading is one that this work allows."""
        return sorted(schedule.routes()) == sorted(self.routes) or self.timing_of(schedule) is not None

    def timing_of(self, schedule: Schedule) -> Ints | None:
        """A schedule's options and starts, if it has these very visits."""
        stays = [stay for own in schedule.stays for stay in own]
        if [stay.steps for stay in stays] != self.steps:
            return None
        timing = np.zeros((len(stays), 7), np.int64)
        for visit, (stay, (_, low, high)) in enumerate(zip(stays, self.board.visit.tolist(), strict=True)):
            options = [option for option in range(low, high) if self.options[option][0] == stay.machine]
            if not options:
                return None
            timing[visit, [b.OPTION, b.START]] = options[0], stay.start
        return timing
