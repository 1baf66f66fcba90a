"""Drives the two searches on one thread, for one loading."""

import time
from collections.abc import Callable, Sequence
from fractions import Fraction
from functools import partial
from itertools import groupby
from typing import Any

import numpy as np

from workers.engine.aim import as_matrix
from workers.engine.run import Step
from workers.engine.slices import Slices, Sparing
from workers.kernels import Ints, generator
from workers.solvers.assembly_loading.kernels import board as b
from workers.solvers.assembly_loading.kernels import tabu, turns
from workers.solvers.assembly_loading.kernels.board import NEVER, NONE, Board
from workers.solvers.assembly_loading.routes import widest_tooling
from workers.solvers.assembly_loading.schedule import Schedule, Stay, from_plan
from workers.solvers.assembly_loading.system import Recipe, Route, System

TIMED = ("makespan", "total_tardiness")
HOT, COLD = 0.2, 0.01


class Work:
    """The visits of given routes. With `reroutes`, and where nothing speaks against it, a step may use any station
    that can be tooled for it; otherwise it keeps its station, and the workload stays as it is."""

    def __init__(self, system: System, routes: Sequence[Route], reroutes: bool) -> None:
        self.system, self.routes, problem = system, routes, system.problem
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


class Search:
    def __init__(self, work: Work, step: Step, stream: int) -> None:
        self.work, self.step, self.offer_soon = work, step, Sparing(self._offer)
        board, system = work.board, work.system
        aim = step.aim.given({"max_workload": work.workload()}).whole(system.scales.units)
        machines, visits, units = len(board.machine), len(board.visit), len(board.unit)
        self.turns = turns.Turns(
            np.arange(units),
            np.full(visits, NONE, np.int64),
            np.zeros((visits, 7), np.int64),
            np.zeros((visits, 7), np.int64),
            np.zeros(units, np.int64),
            np.zeros(machines + len(system.place_ids), np.int64),
            np.zeros((machines, turns.REMEMBERED, 2), np.int64),
            np.zeros(machines, np.int64),
            np.zeros(len(board.order), np.int64),
            as_matrix(aim.rows, TIMED),
            as_matrix(aim.caps, TIMED),
            np.array([np.inf, np.inf, np.inf, np.inf, 0]),
            generator(step.seed, stream),
        )
        on_path = board.fills_gaps and not board.batch and board.option[:, b.TIME].all()
        self.graph: tabu.Graph | None = None
        self.uses_tabu = bool(on_path and step.aim.measures - {"max_workload"} == {"makespan"})

    def start(self, entries: Sequence[dict[str, float]] = ()) -> None:
        """Tries orders by rule, and by when they began in earlier plans."""
        board, system = self.work.board, self.work.system
        order, release = board.unit[:, b.ORDER], board.unit[:, b.RELEASE]
        work = np.array([sum(min(times.values()) for times in recipe.times) for recipe in system.recipes])
        by_order = np.zeros(len(board.order))
        by_order[order] = work
        keys: list[tuple[Any, ...]] = [(-by_order[order], release), (release, board.order[order, b.DUE])]
        keys += [(np.array([began.get(one.id, np.inf) for one in system.orders])[order],) for began in entries]
        if not board.batch:
            share = np.concatenate([(np.arange(one.quantity) + 0.5) / one.quantity for one in system.orders])
            keys.append((-work, share, release))
        best = self.turns.units.copy()
        for key in keys:
            self.turns.units[:] = np.lexsort((order, *key))
            if turns.anneal(board, self.turns, 0, 0.0):
                best = self.turns.units.copy()
        self.turns.units[:] = best
        self._offer()

    def _offer(self) -> None:
        self.step.offer(
            self.work.schedule(self._graph_timing(self.graph) if self.graph else self.turns.best).candidate()
        )

    def _anneal(self, heat: float, tries: int) -> None:
        self.offer_soon(turns.anneal(self.work.board, self.turns, tries, heat))

    def _load_graph(self, timing: Ints) -> tabu.Graph:
        board, visits = self.work.board, len(timing)
        machine = board.option[timing[:, b.OPTION], b.MACHINE]
        turn = np.lexsort((timing[:, b.START], machine))
        linked = np.flatnonzero(np.diff(machine[turn]) == 0)
        best = np.full((4, visits), NONE, np.int64)
        best[tabu.CHOICE] = timing[:, b.OPTION]
        best[tabu.BEFORE, turn[linked + 1]], best[tabu.BEHIND, turn[linked]] = turn[linked], turn[linked + 1]

        def zeros(shape: int | tuple[int, int]) -> Ints:
            return np.zeros(shape, np.int64)

        counts = np.array([0, NEVER, 0], np.int64)
        graph = tabu.Graph(
            zeros((10, visits)), zeros(len(board.machine)), best, zeros(tabu.SLOTS), counts, zeros(9), self.turns.seed
        )
        tabu.restore(board, graph)
        return graph

    def _tabu(self, rounds: int) -> None:
        board, graph = self.work.board, self.graph
        assert graph
        tenure = 4 + min(len(board.unit) // len(board.machine), 10)
        self.offer_soon(tabu.search(board, graph, rounds, tenure, 20_000))

    def _graph_timing(self, graph: tabu.Graph) -> Ints:
        board = self.work.board
        timing = np.full((len(board.visit), 7), NONE, np.int64)
        timing[:, b.OPTION] = graph.best[tabu.CHOICE]
        timing[:, b.ARRIVE] = timing[:, b.START] = graph.best[tabu.HEAD]
        timing[:, b.LEAVE] = timing[:, b.DEPART] = timing[:, b.START] + board.option[timing[:, b.OPTION], b.TIME]
        return timing

    def _adopt_best(self) -> None:
        best = self.step.best
        if best and (schedule := best.state or from_plan(self.work.system, best.plan())):
            own = self.graph.counts[tabu.BEST] if self.graph else NEVER
            if (
                best.values["makespan"] < int(own) * self.work.system.grid.step
                and (timing := self.work.timing_of(schedule)) is not None
            ):
                self.graph = self._load_graph(timing)
        self.graph = self.graph or self._load_graph(self.turns.best)

    def run(self, over: Callable[[], bool], seconds: float) -> None:
        slices, began = Slices(), time.monotonic()
        if self.uses_tabu:
            self._adopt_best()
        while not over():
            if self.uses_tabu:
                slices.run(self._tabu)
                continue
            wanted = 30 * (len(self.turns.units) + 3) ** 2 / slices.rate
            hot = HOT * min(1.0, (seconds / wanted) ** 0.5)
            progress = (time.monotonic() - began) / max(min(seconds, 2 * wanted), 1e-3) % 1
            slices.run(partial(self._anneal, hot * (COLD / HOT) ** progress))
        self.offer_soon(now=True)
