"""Splits the problem into blocks, gives each its turns, and adds up their plans and bounds."""

from collections.abc import Callable
from fractions import Fraction
from functools import partial
from threading import Lock
from typing import Any

import numpy as np

from app.kinds.line_capacity.problem import Case, LineCapacityProblem
from app.kinds.request import Options
from app.kinds.result import Note
from workers.engine.candidate import Candidate
from workers.engine.grid import exact
from workers.engine.step import Step
from workers.kernels import Floats
from workers.solvers.line_capacity.bilinear import Branching, by_scip
from workers.solvers.line_capacity.block import Block, Works
from workers.solvers.line_capacity.model import RateModel, cut_up

MOST_ROUNDS = 12
SCIP_PAIRS = 12
"""The most lines with a slope, over all cells of a block, that SCIP is tried on."""


class Study:
    """A set of scenarios. Unless the top rates are given or nothing is built, all its cells form one block."""

    def __init__(self, works: Works, cases: list[Case], tops: Floats | None = None) -> None:
        self.works, periods = works, works.problem.horizon.periods
        demand = np.array([case.demand for case in cases], float).reshape(len(cases), -1, periods).transpose(0, 2, 1)
        chances = np.array([case.probability for case in cases])
        self.penalties = float((demand * works.penalty.T * chances[:, None, None]).sum())
        self.shape, cells = (len(cases), periods), demand.reshape(len(cases) * periods, -1)
        weights, period = np.repeat(chances, periods), np.tile(np.arange(periods), len(cases))
        is_joint = tops is None and bool(works.builds)
        groups = [np.arange(len(cells))] if is_joint else np.arange(len(cells))[:, None]
        self.blocks = [
            Block(works, weights[at], period[at], cells[at], works.tops if tops is None else tops, is_joint)
            for at in groups
        ]

    @property
    def rates(self) -> Floats:
        return np.concatenate([block.best.rates for block in self.blocks])

    def tops(self) -> Floats:
        tops, fastest = self.works.tops.copy(), self.rates.max(0)
        for line, curve in self.works.builds.items():
            cost, _ = self.works.cheapest_build(line, fastest[line])
            as_cheap = (high for _, high, fixed, slope in curve if fastest[line] and fixed + slope * high <= cost)
            tops[line] = min(tops[line], max([fastest[line], *as_cheap]))
        return tops

    def profit(self) -> float:
        fastest = self.rates.max(0)
        building = (
            0
            if self.blocks[0].builds
            else sum(self.works.cheapest_build(line, fastest[line])[0] for line in self.works.builds)
        )
        return sum(block.best.gain for block in self.blocks) - building - self.penalties

    def candidate(self, naive: float | None) -> Candidate:
        works = self.works
        rates = self.rates
        hours = np.concatenate([block.best.hours for block in self.blocks])
        profit = self.profit()
        lines = [{"plant": line.plant, "product": line.product} for line in works.problem.lines]

        def draft() -> dict[str, Any]:
            return {
                "builds": [
                    {**lines[at], "rate": float(works.cheapest_build(at, rates[:, at].max())[1])} for at in works.builds
                ],
                "runs": [
                    {
                        "scenario": cell // self.shape[1] + 1,
                        "period": cell % self.shape[1] + 1,
                        **lines[at],
                        "rate": float(rates[cell, at]),
                    }
                    | dict(zip(("normal_hours", "overtime_hours"), np.round(hours[cell, at], 12).tolist(), strict=True))
                    for cell, at in np.argwhere(rates).tolist()
                ],
                "uncertainty": {"mean_demand_profit": naive if works.builds else round(profit, 6)},
            }

        return Candidate({"profit": exact(round(profit, 9))}, draft, self)


def _refine(block: Block, over: Callable[[], bool], seconds: float) -> None:
    """Ever finer grids around the best plan's rates, for the lines that it runs."""
    for width in 0.15 * 0.35 ** np.arange(9):
        rates = block.best.rates

        def near(cell: int, line: int, rates: Floats = rates, width: float = width) -> Any:
            marks = [
                rate * (1 + step * width)
                for rate in {rates[cell, line], *[rates[:, line].max()] * block.builds}
                for step in (-2, -1, 0, 1, 2)
            ]
            return [
                one
                for one in cut_up(block, line, marks, as_points=True)
                if rates[cell, line] and (one[0] in marks or abs(one[0] / rates[cell, line] - 1) <= 2 * width)
            ]

        if not over():
            RateModel(block, near).solve(over, seconds / 4)


def _turn(block: Block, number: int, step: Step, seconds: float) -> None:
    """Each turn on a block with slopes uses a finer grid."""
    over, sloped = step.until(seconds), sum(map(block.is_sloped, range(len(block.tops)))) * len(block.periods)
    marks = [top * np.linspace(0, 1, 4 + 2 * number + 1)[1:] for top in block.tops]

    def grid(as_points: bool) -> RateModel:
        return RateModel(
            block, lambda cell, line: cut_up(block, line, [*marks[line], block.best.rates[cell, line]], as_points)
        )

    if not sloped:
        block.bound = min(block.bound, -grid(True).solve(over, seconds, gap=max(2e-7, step.run.options.gap / 2)).bound)
        return
    grid(True).solve(over, 0.3 * seconds, gap=1e-3)
    if sloped <= SCIP_PAIRS and not over():
        by_scip(block, 0.5 * seconds)
    if not block.is_closed():
        _refine(block, over, 0.3 * seconds)
        block.bound = min(block.bound, -grid(False).solve(over, seconds).bound)


class Solver:
    def __init__(self, problem: LineCapacityProblem, options: Options, starts: list[Any]) -> None:
        self.problem, self.works, self.method, self.warnings = problem, Works(problem), options.method, list[Note]()
        self.lock = Lock()
        self.naive: float | None = None
        self.study, self.trees = Study(self.works, problem.cases), dict[Block, Branching]()

    def resolution(self, measure: str) -> Fraction | None:
        return None

    def _work(self, study: Study, step: Step, seconds: float, heard: Callable[[], None] = lambda: None) -> Study:
        """The blocks that are still open share the time, in rounds."""
        end, gap = step.left - seconds, step.run.options.gap / 2

        def serve(waiting: list[Block], number: int) -> None:
            while not step.over and step.left > end:
                with self.lock:
                    if not waiting:
                        return
                    turns, block = -(-len(waiting) // step.threads), waiting.pop()
                share = (step.left - end) / turns * (0.15 if number == 0 else 1)
                if self.method == "rlt":
                    self.trees.setdefault(block, Branching(block)).run(step.until(share), share, gap)
                else:
                    _turn(block, number, step, max(share, 0.02))
                heard()

        for number in range(MOST_ROUNDS):
            if waiting := [block for block in study.blocks if not block.is_closed(gap)]:
                step.side_by_side(*[partial(serve, waiting, number)] * step.threads)
        return study

    def _for_the_mean(self, step: Step) -> Study:
        """Lines built for the mean demand, and run as well as they can be in each scenario."""
        cases = self.problem.cases
        mean = sum(case.probability * np.array(case.demand) for case in cases)
        tops = self._work(Study(self.works, [Case(1, np.asarray(mean).tolist())]), step, 0.05 * step.left).tops()
        study = self._work(Study(self.works, cases, tops), step, 0.2 * step.left)
        unused = sum(
            self.works.cheapest_build(at, tops[at])[0] - self.works.cheapest_build(at, study.rates[:, at].max())[0]
            for at in self.works.builds
        )
        self.naive = round(study.profit() - unused, 6)
        return study

    def improve(self, whole: Step) -> None:
        step, problem, study, works = whole.only("profit", maximised=True), self.problem, self.study, self.works

        def heard(current: Study = study) -> None:
            step.offer(current.candidate(self.naive))
            if not problem.is_sampled and current is study:
                bound, gain = sum(block.bound for block in study.blocks), sum(block.best.gain for block in study.blocks)
                is_closed = all(block.is_closed() for block in study.blocks) and bound - gain < 1e-6 * max(
                    1, abs(study.profit())
                )
                step.prove(-exact(round(study.profit() if is_closed else max(bound, gain) - study.penalties, 9)))

        if works.builds and len(problem.cases) > 1 and self.naive is None:
            heard()
            start = self._for_the_mean(step)
            study.blocks[0].offer(
                start.rates, start.rates[:, :, None] * np.concatenate([block.best.hours for block in start.blocks])
            )
        heard()
        if problem.is_sampled and works.builds:
            tops = self._work(Study(works, problem.drawn(f"search/{step.seed}")), step, 0.6 * step.left).tops()
            scored = Study(works, problem.cases, tops)
            self._work(scored, step, step.left, lambda: heard(scored))
        else:
            self._work(study, step, step.left, heard)


def warm() -> None:
    """It has no kernels."""
