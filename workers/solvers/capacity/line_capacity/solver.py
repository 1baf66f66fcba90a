"""Splits the problem into blocks, gives each its turns, and adds up their plans and bounds."""

from collections.abc import Callable
from fractions import Fraction
from functools import partial
from threading import Lock
from typing import Any

import numpy as np

from app.kinds.capacity.line_capacity.problem import Case, LineCapacityProblem
from app.schema.request import Options
from app.schema.result import Note, note
from workers.engine.candidate import on_caps
from workers.engine.goals import trial_step
from workers.engine.grid import exact
from workers.engine.step import Step
from workers.kernels import Floats
from workers.solvers.capacity.line_capacity.bilinear import Branching, by_scip
from workers.solvers.capacity.line_capacity.block import Block, Works
from workers.solvers.capacity.line_capacity.model import RateModel, cut_up
from workers.solvers.capacity.line_capacity.search import Search
from workers.solvers.capacity.line_capacity.starts import start_of
from workers.solvers.capacity.line_capacity.study import Study

MOST_ROUNDS = 12
SCIP_PAIRS = 12
"""The most lines with a slope, over all cells of a block, that SCIP is tried on."""
GIVEN_LINES_SHARE = 0.2
"""The share of the time for running lines that are given, such as those for the mean demand, in all scenarios."""
SEARCH_DRAW_SHARE = 0.6
FIRST_PLAN_SHARE = 0.1
TRIVIAL_SIZE = 30
"""With no more cells times lines, the MIPs work alone."""
PROVABLE_SIZE, SMALL_SEARCH_SHARE = 1000, 0.4
"""With no more cells times lines, the search leaves the MIPs the rest of the time, even if it still gains."""
SLOPED_SECONDS, STEPPED_SECONDS = 5e-3, 4e-4
"""It then also takes no more for each cell and line. With stepped costs and nothing to build, the MIPs are quick."""


def _search_seconds(study: Study, seconds: float) -> float:
    if study.size > PROVABLE_SIZE:
        return seconds
    is_sloped = any(map(study.whole.is_sloped, range(len(study.whole.tops))))
    is_hard = is_sloped or study.whole.builds
    return min(SMALL_SEARCH_SHARE * seconds, study.size * (SLOPED_SECONDS if is_hard else STEPPED_SECONDS))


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


def _turn(block: Block, number: int, step: Step, seconds: float, gap: float) -> None:
    """Each turn on a block with slopes uses a finer grid."""
    over, sloped = step.until(seconds), sum(map(block.is_sloped, range(len(block.tops)))) * len(block.periods)
    marks = [top * np.linspace(0, 1, 4 + 2 * number + 1)[1:] for top in block.tops]

    def grid(as_points: bool) -> RateModel:
        return RateModel(
            block, lambda cell, line: cut_up(block, line, [*marks[line], block.best.rates[cell, line]], as_points)
        )

    if not sloped:
        block.bound = min(block.bound, -grid(True).solve(over, seconds, gap=max(2e-7, gap)).bound)
        return
    grid(True).solve(over, 0.3 * seconds, gap=1e-3)
    if sloped <= SCIP_PAIRS and not over():
        by_scip(block, 0.5 * seconds)
    if not block.is_closed():
        _refine(block, over, 0.3 * seconds)
        block.bound = min(block.bound, -grid(False).solve(over, seconds).bound)


class Solver:
    def __init__(self, problem: LineCapacityProblem, options: Options, starts: list[Any]) -> None:
        self.problem = problem
        self.works = Works(problem)
        self.method = options.method
        self.warnings: list[Note] = []
        self.lock = Lock()
        self.starts = [start_of(self.works, plan) for plan in starts]
        self.mean_demand_profit: float | None = None
        self.trees: dict[Block, Branching] = {}

    def resolution(self, measure: str) -> Fraction | None:
        return None

    def _is_searched(self, study: Study) -> bool:
        return self.method == "auto" and study.size > TRIVIAL_SIZE

    def _work(self, study: Study, step: Step, seconds: float, heard: Callable[[], None] = lambda: None) -> Study:
        """After the search, the blocks that are still open share the time, in rounds of MIPs.

        No gap is small enough while a limit is missed.
        """
        end = step.left - seconds
        if self._is_searched(study):
            for_mips = step.left - _search_seconds(study, seconds)
            search = Search(study, step, heard)
            search.begin(step.left - for_mips)
            search.run(step.left - for_mips)

        def gap() -> float:
            return step.run.options.gap / 2 if step.best else 0

        def serve(waiting: list[Block], number: int) -> None:
            while not step.over and step.left > end:
                with self.lock:
                    if not waiting:
                        return
                    turns, block = -(-len(waiting) // step.threads), waiting.pop()
                share = (step.left - end) / turns * (0.15 if number == 0 else 1)
                if self.method == "rlt":
                    self.trees.setdefault(block, Branching(block)).run(step.until(share), share, gap())
                else:
                    _turn(block, number, step, max(share, 0.02), gap())
                heard()

        for number in range(MOST_ROUNDS):
            if waiting := [block for block in study.blocks if not block.is_closed(gap())]:
                step.side_by_side(*[partial(serve, waiting, number)] * step.threads)
        return study

    def _started(self, cases: list[Case], tops: Floats | None = None) -> Study:
        study = Study(self.works, cases, tops)
        for start in self.starts:
            study.offer(start.rates, start.quantities)
        return study

    def _with_lines(self, cases: list[Case], tops: Floats, step: Step) -> Study:
        return self._work(self._started(cases, tops), step, GIVEN_LINES_SHARE * step.left)

    def _for_the_mean(self, cases: list[Case], step: Step) -> Study:
        """Lines built for the mean demand of these cases, and run as well as they can be in those that are scored."""
        mean = sum(case.probability * np.array(case.demand) for case in cases)
        tops = self._work(Study(self.works, [Case(1, np.asarray(mean).tolist())]), step, 0.05 * step.left).tops()
        study = self._with_lines(self.problem.cases, tops, step)
        self.mean_demand_profit = None if step.left <= 0 else round(study.profit(), 6)
        return study

    def _offer(self, study: Study, step: Step) -> None:
        step.offer(on_caps(step.aim, study.candidate(self.mean_demand_profit)))

    def _prove(self, study: Study, step: Step) -> None:
        """A gap that is too small to count is closed, unless a limit lies within it."""
        gain = sum(block.best.gain for block in study.blocks)
        bound = min(sum(max(block.bound, block.best.gain) for block in study.blocks), max(study.whole.bound, gain))
        is_small = bound - gain < 1e-6 * max(1, abs(study.profit()))
        is_closed = step.best and is_small and all(block.is_closed() for block in study.blocks)
        most = study.profit() if is_closed else bound - study.penalties
        step.only("profit", maximised=True).prove(-exact(round(most, 9)))

    def improve(self, step: Step) -> None:
        if self.problem.is_sampled and self.works.builds:
            self._build_for_a_draw(step)
        else:
            self._on_scored_cases(step)

    def _on_scored_cases(self, step: Step) -> None:
        cases = self.problem.cases
        study = self._started(cases)

        def heard() -> None:
            self._offer(study, step)
            if not self.problem.is_sampled:
                self._prove(study, step)

        self._offer(study, step)
        if self.works.builds:
            if self._is_searched(study) and len(cases) > 1:
                Search(study, step, heard).begin(FIRST_PLAN_SHARE * step.left)
            given = [self._with_lines(cases, start.tops, step) for start in self.starts]
            if len(cases) > 1 and self.mean_demand_profit is None:
                given.append(self._for_the_mean(cases, step))
            for other in given:
                study.offer(other.rates, other.quantities)
        heard()
        self._work(study, step, step.left, heard)

    def _build_for_a_draw(self, step: Step) -> None:
        """The lines are chosen on a draw of the search's own, and are paid for in full on the one that is scored."""
        problem, works = self.problem, self.works
        drawn = problem.drawn(f"search/{step.seed}")
        search = self._started(drawn)
        given = [Study(works, problem.cases)]
        given += [self._started(problem.cases, start.tops) for start in self.starts]
        for study in given:
            self._offer(study, step)
        if self._is_searched(search):
            Search(search, step, lambda: None).begin(FIRST_PLAN_SHARE * step.left)
            given[0] = Study(works, problem.cases, search.tops())
            Search(given[0], step, partial(self._offer, given[0], step)).by_rule(lambda: step.over)
        for study in given[1:]:
            self._work(study, step, GIVEN_LINES_SHARE * step.left)
        # The earlier ones are offered again, since each can now be compared with the lines for the mean demand.
        for study in [self._for_the_mean(drawn, step), *given]:
            self._offer(study, step)
        for start in self.starts:
            rerun = self._with_lines(drawn, start.tops, step)
            search.offer(rerun.rates, rerun.quantities)
        scored = self._started(problem.cases, self._work(search, step, SEARCH_DRAW_SHARE * step.left).tops())
        self._work(scored, step, step.left, partial(self._offer, scored, step))
        if not step.best and not step.over:
            self._on_scored_cases(step)
            if step.best:
                message = (
                    "No lines built for the search's sample keep the limit on profit, so they were chosen on the "
                    "sample that is scored. The profit leans high."
                )
                self.warnings.append(note("sampled", message, "/problem/limits/profit"))


def warm() -> None:
    document = {
        "horizon": {"periods": 1},
        "plants": [{"id": "P", "normal_hours": 1}],
        "products": [{"id": "A", "price": 1, "demand": 1}],
        "lines": [{"plant": "P", "product": "A", "max_rate": 1}],
    }
    problem = LineCapacityProblem.model_validate(document)
    Search(Study(Works(problem), problem.cases), trial_step(problem), lambda: None).begin(0)
