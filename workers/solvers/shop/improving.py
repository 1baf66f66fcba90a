"""Improves an instance's best plan on all of a step's threads, for any aim."""

from collections.abc import Callable
from dataclasses import dataclass, field
from functools import partial
from threading import Lock

import numpy as np

from workers.engine.slices import Sparing, between
from workers.engine.step import Step
from workers.solvers.shop import windows, work
from workers.solvers.shop.annealing import Annealer, AnnealingParameters
from workers.solvers.shop.dispatching import Dispatcher
from workers.solvers.shop.goal import GoalMaker, Shaping
from workers.solvers.shop.kernels import energy
from workers.solvers.shop.listing import Wishes
from workers.solvers.shop.plans import Plans
from workers.solvers.shop.rule_search import Dispatched, RuleSearch, RuleSearchParameters
from workers.solvers.shop.schedule import Schedule
from workers.solvers.shop.special.job_shop.search import JobShopSearch
from workers.solvers.shop.windows import WindowParameters, Windows


@dataclass(frozen=True)
class SearchParameters:
    rule_share: float = 0.2
    """Of a step's first search, the part that goes to dispatching rules."""
    parameter_share: float = 0.4
    """Of that, the part that goes to the rule's parameters before orders' urgencies change too."""
    rule_trials_per_order: int = 10
    """Without a better plan, the search among rules ends after this many trials for each order."""
    moves_per_operation: int = 3000
    """One cooling tries at most this many."""
    coldest: float = 0.06
    frozen: float = 0.001
    """A cooling that has the time to start at the hottest ends here, where even the smallest losses are refused."""
    hottest: float = 3.0
    heat_per_sweep: float = 0.13
    """A cooling starts at this, times the root of the moves that it has for each operation."""
    meetings: int = 10
    """How often in a cooling the threads go on from the best plan of all."""
    window_share: float = 0.2
    """Of a cooling's time, what CP-SAT's windows get after one that found nothing better."""
    shaping: Shaping = field(default_factory=Shaping)
    annealing: AnnealingParameters = field(default_factory=AnnealingParameters)
    rules: RuleSearchParameters = field(default_factory=RuleSearchParameters)
    windows: WindowParameters = field(default_factory=WindowParameters)


class Improver:
    """It serves one step, and may be run several times within it."""

    def __init__(self, plans: Plans, step: Step, parameters: SearchParameters | None = None) -> None:
        self.plans, self.step, self.instance = plans, step, plans.instance
        self.parameters = parameters or SearchParameters()
        self.goals = GoalMaker(self.instance, step.aim, self.parameters.shaping)
        self.special = JobShopSearch.for_step(plans, step)
        self._has_searched_rules = False
        self._streams = iter(range(1, 2**31))
        self._lock = Lock()

    def run(self, seconds: float) -> None:
        end, over = self.step.clock.now() + seconds, self.step.until(seconds)
        if self.step.over or not len(self.plans.best_start(self.step, self.goals).sequence):
            return
        if not self._has_searched_rules and (not self.special or self.special.needs_a_good_start):
            self._has_searched_rules = True
            if self.special:
                self.special.dive_for_the_bound(self.plans.best_start(self.step, self.goals))
            self._search_rules(self.parameters.rule_share * (end - self.step.clock.now()))
        if self.special:
            self.special.run(self.plans.best_start(self.step, self.goals), over)
            return
        while not over():
            before, began = self.step.value, self.step.clock.now()
            self._cool(end - began, over)
            if self.step.value == before and self.instance.features <= windows.SUPPORTED:
                self._solve_windows(
                    self.step.until(self.parameters.window_share * (self.step.clock.now() - began)), over
                )

    def _rule_start(self) -> Dispatched | None:
        """None if rules have no chance: they know no baseline, and seldom keep a cap that a search has set."""
        goals, start = self.goals, self.plans.best_start(self.step, self.goals)
        left_out = start.totals[energy.UNSCHEDULED_ORDERS]
        rivals = [one for one in self.plans.dispatched if one.schedule.totals[energy.UNSCHEDULED_ORDERS] == left_out]
        if not rivals or (goals.weighs(energy.MOVED_OPERATIONS) and self.plans.has_baseline):
            return None
        best = min(rivals, key=lambda one: goals.marks(one.schedule))
        return best if goals.marks(best.schedule).fine == 0 or goals.marks(start).fine > 0 else None

    def _search_rules(self, seconds: float) -> None:
        if (first := self._rule_start()) is None:
            return
        plans, step, goals, parameters = self.plans, self.step, self.goals, self.parameters
        over, are_parameters_set = step.until(seconds), step.until(parameters.parameter_share * seconds)
        best, trials_left = first, (patience := parameters.rule_trials_per_order * len(self.instance.weights))

        def search(stream: int) -> None:
            nonlocal best, trials_left
            trials = RuleSearch(Dispatcher(plans.alone, plans.pegging), goals, parameters.rules, step.seed, stream)
            offer_soon = Sparing(lambda: plans.offer(step, best.schedule), step.clock.now)
            while trials_left > 0 and not over():
                changes_dues = are_parameters_set() or trials_left < patience / 2
                found = trials.with_other_dues(best) if changes_dues else trials.with_other_rule(best)
                step.clock.spend(work.of_dispatching(self.instance))
                with self._lock:
                    gain = found and goals.marks(found.schedule) < goals.marks(best.schedule)
                    trials_left = patience if gain else trials_left - 1
                    if found and goals.marks(found.schedule) <= goals.marks(best.schedule):
                        best = found
                offer_soon(bool(gain))

        step.side_by_side(*(partial(search, next(self._streams)) for _ in range(step.threads)))
        plans.add_dispatched(step, best)

    def _cool(self, most_seconds: float, over: Callable[[], bool]) -> None:
        """One cooling from the best plan."""
        start = self.plans.best_start(self.step, self.goals)
        leader = _Leader(start)
        chains = [
            partial(self._anneal, leader, next(self._streams), most_seconds, over) for _ in range(self.step.threads)
        ]
        self.step.side_by_side(*chains)

    def _anneal(self, leader: "_Leader", stream: int, most_seconds: float, over: Callable[[], bool]) -> None:
        parameters, began = self.parameters, self.step.clock.now()
        usable = self.plans.ways_to_search(self.step)
        annealer = Annealer(leader.schedule, usable, self.goals, parameters.annealing, self.step.seed, stream)
        offer_soon = Sparing(lambda: self.plans.offer(self.step, annealer.best()), self.step.clock.now)
        offered, meetings, progress, temperature = 0, 0, 0.0, parameters.coldest
        while progress < 1 and not over():
            annealer.run_round(temperature, self.step.clock, over, progress)
            offer_soon(annealer.improvements > offered)
            offered = annealer.improvements
            spent = self.step.clock.now() - began
            sweeps = min(annealer.moves / spent * most_seconds / self.instance.size, parameters.moves_per_operation)
            progress = annealer.moves / (sweeps * self.instance.size) if annealer.moves else 0
            hottest = np.clip(parameters.heat_per_sweep * np.sqrt(sweeps), parameters.coldest, parameters.hottest)
            is_long = hottest == parameters.hottest
            temperature = between((hottest, parameters.frozen if is_long else parameters.coldest), min(progress, 1))
            if progress * parameters.meetings > meetings + 1 and not is_long and not parameters.shaping.is_calm:
                meetings += 1
                leader.meet(annealer)
        offer_soon(now=True)

    def _solve_windows(self, is_time_up: Callable[[], bool], over: Callable[[], bool]) -> None:
        plans, goals = self.plans, self.goals
        solver = Windows(self.instance, plans.alone.is_usable, self.parameters.windows, next(self._streams))
        start = plans.best_start(self.step, goals)
        best = start if start.has_sequence_times else plans.follow(Wishes.of(start), start.is_planned)
        while best and not (is_time_up() or over()):
            found = solver.solve_one(self.step, best, goals)
            if found and goals.marks(found) <= goals.marks(best):
                best = found
                plans.offer(self.step, found)


class _Leader:
    """The best schedule that the threads of one cooling have shown each other."""

    def __init__(self, schedule: Schedule) -> None:
        self.schedule, self._marks, self._lock = schedule, (np.inf, np.inf), Lock()

    def meet(self, annealer: Annealer) -> None:
        with self._lock:
            if annealer.best_marks <= self._marks:
                self.schedule, self._marks = annealer.best(), annealer.best_marks
            else:
                annealer.continue_from(self.schedule)
