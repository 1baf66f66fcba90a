"""Searches for machines on the scenarios that suit a step, and scores what it finds on those of the checker.

With `samples`, these are two different draws. The search's draw then proves nothing about the profit.
"""

import math
import time
from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np

from app.kinds.capacity.network_capacity.problem import NetworkCapacityProblem
from app.kinds.capacity.network_capacity.scenarios import drawn_scenarios, own_scenario
from app.schema.faults import pointer
from app.schema.request import Options
from app.schema.result import Kpis, Note, note
from app.schema.values import counted, figure
from workers.engine.aim import Aim, Row
from workers.engine.candidate import on_caps
from workers.engine.step import Step
from workers.solvers.capacity.network_capacity.annealing import Annealing
from workers.solvers.capacity.network_capacity.flows import Cases, Flows
from workers.solvers.capacity.network_capacity.network import Design, Network
from workers.solvers.capacity.network_capacity.offers import best_design, offer, with_profit_raised
from workers.solvers.capacity.network_capacity.scoring import Scorer
from workers.solvers.capacity.network_capacity.search import STARTS_SHARE, Search
from workers.solvers.capacity.network_capacity.starts import start_of

PILOT_SAMPLES = (3, 10, 30, 100, 300, 1000)
PILOT_SHARE = 0.25
"""A first plan is made from the most of these samples that this share of the time allows."""
PILOT_GROWTH = 4
"""The next of them takes at least so many times as long."""
CORRECTIONS = 4
"""How often the search's profit is corrected by its last error, where a cap or a reference makes its level matter."""
SCORING_PAUSE = 4
"""While a search runs, its plans are scored no more often than once in so many times what scoring takes."""
LEAST_PAUSE_SECONDS = 2
FIRST_PAUSE_SECONDS = 0.3
CAP_MARGIN = Fraction(3, 10**6)
"""The share by which a cap is tightened so that HiGHS's tolerance cannot reach past it."""
MOST_MODEL_FLOWS = 1_000_000


def _aims_for_any_plan(aim: Aim) -> Iterator[Aim]:
    """Ways to a plan within caps that a search has missed: keep clear of them, or aim at the capped measures."""
    loose = [cap for cap in aim.caps if "investment" not in cap.weights]
    if loose:
        clear = (cap.at_most(-CAP_MARGIN * (1 + abs(cap.constant))) if cap in loose else cap for cap in aim.caps)
        yield Aim(aim.rows, tuple(clear))
    for cap in aim.caps:
        rows = (Row(cap.weights),)
        yield Aim(rows)
        if others := tuple(other for other in aim.caps if other.weights != cap.weights):
            yield Aim(rows, others)


class Solver:
    def __init__(self, problem: NetworkCapacityProblem, options: Options, starts: list[Any]) -> None:
        self.problem = problem
        self.options = options
        self.warnings: list[Note] = []
        self.nominal = Cases(problem, problem.nominal) if problem.nominal else None
        free = Cases(problem, problem.free_scenarios) if problem.free_scenarios else None
        self.network = Network(problem, self.nominal, free)
        self.starts = [start_of(self.network, plan) for plan in starts]
        self.scorer = Scorer(self.network)
        self.on_scored = Search(self.network, options.method, self.starts)
        self.without_profit = Search(Network(problem, self.nominal, None), options.method, self.starts)
        self.last_scored: Design | None = None

    def _on_draw(self, count: int) -> Search:
        drawn = Cases(self.problem, drawn_scenarios(self.problem, count, f"search/{self.options.seed}"))
        return Search(Network(self.problem, self.nominal, drawn), self.options.method, self.starts)

    @cached_property
    def on_samples(self) -> Search:
        return self._on_draw(self.problem.samples or 1)

    def resolution(self, measure: str) -> Fraction | None:
        return self.network.units.get(measure)

    def _obstacles(self) -> Iterator[Note]:
        """From the work that only one work center can do."""
        if not (cases := self.nominal):
            return
        network = self.network
        queues = network.queues(Flows(cases, cases.demand, np.zeros(cases.way_cost.shape)))
        is_barred = (queues.busy > 0) & (network.max_utilization == 0)
        for at in np.flatnonzero((queues.fewest > network.most) | is_barred).tolist():
            message = f"{self.problem.work_centers[at].id} has work for {figure(round(queues.busy[at], 2))} machines. "
            if is_barred[at]:
                message += "Its max_utilization of 0 allows none."
            else:
                needed = counted(queues.fewest[at], "machine")
                message += f"To stay below 100% and within its max_utilization, it needs at least {needed}, "
                message += f"but its max_machines is {figure(network.most[at])}."
            yield note("overload", message, pointer("problem", "work_centers", at))

    def improve(self, step: Step) -> None:
        if causes := list(self._obstacles()):
            step.prove_none(*causes)
            return
        self._choose(step)
        if not step.best and not step.over:
            self._find_any_plan(step)

    def _choose(self, step: Step) -> None:
        aim = step.aim
        if not self.network.free:
            self.on_scored.improve(step)
        elif "profit" not in aim.measures:
            self._prove_and_score(step, self.without_profit)
        elif self.problem.samples:
            self._fit_and_score(step)
        elif "profit" in aim.aimed_at and len(aim.rows) == 1:
            self.on_scored.improve(step)
        else:
            # Flows that just keep a cap on profit would understate what the machines earn.
            self._prove_and_score(step, self.on_scored)

    def _score(self, step: Step, design: Design, is_dropped: Callable[[], bool] = lambda: False) -> Design | None:
        is_fitted = self.problem.samples and "profit" in step.aim.measures
        machines = self.scorer.with_free_machines(design) if is_fitted else design.machines
        if scored := self.scorer.score(machines, design.nominal, step.run, is_dropped):
            self.last_scored = scored
            offer(step, scored)
        return scored

    def _trial(self, step: Step, aim: Aim, share: float = 1.0) -> Step:
        """A step for a search, which leaves the time to score its plan."""
        reserve = max(1.3 * self.scorer.seconds, 0.05 * step.left)
        if self.problem.samples and not self.scorer.designs:
            reserve = 0.5 * step.left
        return step.aside(aim, min(share * step.left, max(step.left - reserve, 0.25 * step.left)))

    def _run(self, step: Step, search: Search, trial: Step) -> Design | None:
        """Runs the search in the trial, and scores its plan for the step: now and then, and at the end."""
        scored, scored_at = step.best, time.monotonic()

        def score_now_and_then(has_ended: Callable[[], bool]) -> None:
            nonlocal scored, scored_at
            found = trial.best
            pause = max(LEAST_PAUSE_SECONDS, SCORING_PAUSE * self.scorer.seconds)
            if not step.run.plans and not self.last_scored:
                pause = FIRST_PAUSE_SECONDS
            if found and found is not scored and found.state and time.monotonic() > scored_at + pause:
                self._score(step, found.state, lambda: has_ended() and trial.best is not found)
                scored, scored_at = found, time.monotonic()

        step.lead(lambda: search.improve(trial), [score_now_and_then])
        if trial.reason == "time_limit" and not step.over:
            step.run.reasons.add("time_limit")
        design = best_design(trial)
        return self._score(step, design) if design and trial.best is not step.best else None

    def _prove_and_score(self, step: Step, search: Search) -> None:
        """For a search whose model agrees with the checker on all measures of the step."""
        trial = self._trial(step, step.aim)
        if step.best:
            trial.consider(step.best)
        self._run(step, search, trial)
        if trial.best and search is self.on_scored:
            step.offer(trial.best)
        if trial.infeasible:
            step.prove_none()
        elif trial.bound is not None:
            step.prove(trial.bound)

    def _first_plans(self, step: Step) -> None:
        """No machines, those of the plans to start from, and those for a few of the samples."""
        network = self.network
        if network.free and not network.nominal and "profit" in step.aim.aimed_at:
            offer(step, Design(network, 0 * network.useful, None, network.free.idle()))
        over = step.until(STARTS_SHARE * step.left)
        for start in self.starts:
            if not over():
                self._score(step, Design(network, start.machines, start.nominal, None))
        if pilot := self._pilot(step):
            self._score(step, pilot)

    def _pilot(self, step: Step) -> Design | None:
        """The time of a model grows much faster than its scenarios, so a few of them give a fair plan far sooner."""
        design = None
        end = time.monotonic() + PILOT_SHARE * step.left
        for count in PILOT_SAMPLES:
            began = time.monotonic()
            if count >= (self.problem.samples or 0):
                break
            trial = step.aside(step.aim, end - began)
            self._on_draw(count).sketch(trial)
            design = best_design(trial) or design
            if end - time.monotonic() < PILOT_GROWTH * (time.monotonic() - began):
                break
        return design

    def _fit_and_score(self, step: Step) -> None:
        """Where the level of the profit matters, the search's is corrected by its error on the last plan scored."""
        if not self.last_scored:
            self._first_plans(step)
        level_matters = len(step.aim.rows) > 1 or any("profit" in cap.weights for cap in step.aim.caps)
        known = best_design(step) or self.last_scored
        tried = set[bytes]()
        for _ in range(CORRECTIONS if level_matters else 1):
            if step.over:
                return
            error = Fraction(0)
            refitted = known and self.on_samples.network.design(known.machines, known.nominal, lambda: step.over)
            if known and refitted:
                tried.add(known.machines.tobytes())
                error = Fraction(known.values["profit"] - refitted.values["profit"])
            trial = self._trial(step, with_profit_raised(step.aim, error), 0.5 if level_matters else 1)
            if refitted:
                offer(trial, refitted)
            known = self._run(step, self.on_samples, trial)
            if not known or known.machines.tobytes() in tried:
                return

    def _find_any_plan(self, step: Step) -> None:
        """For caps that the search has neither kept nor shown to be impossible."""
        is_estimated = bool(self.problem.samples) and "profit" in step.aim.measures
        if is_estimated and self._is_impossible_whatever_the_profit(step):
            step.prove_none()
        for aim in _aims_for_any_plan(step.aim):
            if step.best or step.over:
                break
            self._choose(easier := step.aside(aim, step.left / 2, passes_on=True))
            if easier.best:
                step.offer(on_caps(step.aim, easier.best))
        if step.best and self.network.has_choice and not step.over:
            self._choose(step)
        if is_estimated and not step.run.plans and not step.over:
            self._fit_to_scored_draw(step)

    def _is_impossible_whatever_the_profit(self, step: Step) -> bool:
        caps = tuple(cap for cap in step.aim.caps if "profit" not in cap.weights)
        trial = step.aside(Aim((Row({}),), caps), step.left / 4)
        self.without_profit.improve(trial)
        return trial.infeasible

    def _fit_to_scored_draw(self, step: Step) -> None:
        """The last resort for a limit on profit that no plan for the samples keeps."""
        if "profit" in self.problem.limits and self.problem.sizes()["scored_flows"].count <= MOST_MODEL_FLOWS:
            self._run(step, self.on_scored, self._trial(step, step.aim))
            if step.best:
                message = (
                    "No plan made from the samples keeps the limit on profit, so the machines were chosen on the draw "
                    "that is scored. The profit leans a little high."
                )
                self.warnings.append(note("sampled", message, "/problem/limits/profit"))

    def explain(self, kpis: Kpis) -> Iterator[Note]:
        for design in self.scorer.unfinished:
            if self.problem.samples and math.isclose(design.values["profit"], kpis["profit"], rel_tol=1e-9):
                message = (
                    f"Time ran out before the best flows were found in {counted(design.unsolved, 'drawn scenario')}. "
                    "Simpler flows count there, so the profit leans low."
                )
                yield note("sampled", message, "/options/time_limit")
                return


def warm() -> None:
    document = {
        "work_centers": [{"id": name, "available_time": 2} for name in "VW"],
        "products": [{"id": "A", "demand": 1, "operations": [{"times": {"V": 1, "W": 1}}]}],
        "objectives": ["cycle_time"],
    }
    problem = NetworkCapacityProblem.model_validate(document)
    cases = Cases(problem, own_scenario(problem))
    network = Network(problem, cases, None)
    annealing = Annealing(network, cases, 0, 0)
    annealing.anneal(Aim((Row({}),)), cases.flows(cases.demand), 0, 1, lambda: True)
