"""Balances the feeders, schedules the line that they make, and then improves both together."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from typing import Any

from app.kinds.shop.feeder_balancing.problem import FeederBalancingProblem
from app.schema.request import Options
from workers.engine import cp
from workers.engine.goals import trial_step
from workers.engine.grid import rounding_warnings
from workers.engine.step import Step
from workers.kernels import Ints
from workers.solvers.shop.feeder_balancing.evening import Evening
from workers.solvers.shop.feeder_balancing.feeders import Feeders, Setting
from workers.solvers.shop.feeder_balancing.model import FeederModel
from workers.solvers.shop.feeder_balancing.search import JointSearch
from workers.solvers.shop.flow_shop.bounds import floors, obstacles
from workers.solvers.shop.flow_shop.limits import reach_limits
from workers.solvers.shop.flow_shop.model import LineModel, model_size
from workers.solvers.shop.flow_shop.portfolio import FEW_UNITS, SMALL_MODEL, Portfolio
from workers.solvers.shop.flow_shop.relaxation import solve_over_pauses
from workers.solvers.shop.flow_shop.rules import by_rules
from workers.solvers.shop.flow_shop.schedule import Schedule
from workers.solvers.shop.flow_shop.sequences import decode
from workers.solvers.shop.flow_shop.shop import Shop
from workers.solvers.shop.special.lines.line import MEASURES

POLISHED_MODEL = 60_000


@dataclass(frozen=True)
class Turns:
    """Shares are of the time that is left."""

    couplings: tuple[float, ...] = (0.3, 0.9, 0.05, 0.6)
    """Of the estimates for which feeders are evened out."""
    evening_share: float = 0.15
    schedule_shares: tuple[float, ...] = (0.2, 0.35)
    """Before each of these searches for a sequence, the best sequence so far picks among the evened feeders."""
    joint_share: float = 0.6
    joint_warmth: float = 0.2
    seconds_per_squared_unit: float = 0.0003
    """On a short line, no turn lasts longer, so that CP-SAT gets its time."""


TURNS = Turns()


class Solver:
    def __init__(self, problem: FeederBalancingProblem, options: Options, starts: list[Any]) -> None:
        self.feeders = feeders = Feeders(problem)
        self.method, self.starts, self.streams = options.method, starts, 0
        self.warnings = rounding_warnings(feeders.grid, feeders.is_exact)
        self.obstacles, self.floors = list(feeders.obstacles()), dict.fromkeys([*MEASURES, "max_workload"], Fraction(0))
        if feeders.bare and feeders.is_exact:
            lightest = feeders.shop_with(feeders.least_placing())
            self.obstacles += obstacles(lightest)
            self.floors |= floors(lightest, feeders.placing_bottlenecks())
        wishes = [{row["component"]: row["stage"] for row in plan["feeders"]} for plan in starts]
        self.assignments = [found for wished in [*wishes[:1], {}] if (found := feeders.greedy(wished)) is not None]
        self.balanced: Ints | None = None

    def resolution(self, measure: str) -> Fraction | None:
        exact = self.feeders.is_exact and measure != "max_flow_time"
        return self.feeders.scales.units.get(measure, Fraction(1)) if exact else None

    def improve(self, step: Step) -> None:
        if self.obstacles:
            step.prove_none(*self.obstacles)
            return
        self.streams += 2 * step.threads
        if self.method == "hierarchical":
            self._in_two_levels(step)
        else:
            self._together(step)

    def _balance(self, step: Step, name: str, seconds: float) -> Ints | None:
        """The assignment with the least workload, or with the least bound on the makespan; proves that floor."""
        feeders, racks = self.feeders, FeederModel(self.feeders)
        workload, cap = racks.workload(), step.aim.cap_on("max_workload")
        if cap is not None:
            racks.model.add(workload <= max(-1, min(math.floor(cap / feeders.scales.units["max_workload"]), 2**60)))
        racks.model.minimize(workload if name == "max_workload" else racks.least_makespan(racks.placing()))
        if self.assignments:
            racks.hint(self.assignments[-1])
        found = cp.solve_aside(step, racks.model, seconds, need_one=not self.assignments)
        if found.infeasible and feeders.is_exact:
            step.prove_none()
        if found.value is None:
            return None
        # Under a cap the floor holds for this step alone.
        least = {
            **self.floors,
            name: max(self.floors[name], found.bound * feeders.scales.units[name] * feeders.is_exact),
        }
        self.floors = least if cap is None else self.floors
        step.prove_floors(least)
        self.assignments.append(racks.read(found.value))
        return self.assignments[-1]

    def _portfolio(self, step: Step, assignment: Ints, seconds: float) -> Portfolio | None:
        """For the flow shop of one assignment. What is proven there says nothing of other assignments.

        Making it offers the plans of the rules, and the best schedule so far with these feeders.
        """
        feeders = self.feeders
        if feeders.bare is None:
            step.offer(Setting(feeders, assignment, None).candidate())
            return None
        shop, fixed = feeders.shop_with(feeders.placing_of(assignment)), {"max_workload": feeders.workload(assignment)}
        if list(obstacles(shop)):
            return None
        part = step.part(seconds, fixed, lambda found: Setting(feeders, assignment, found.state).candidate())
        known = step.best and step.best.state
        if isinstance(known, Setting) and (schedule := known.schedule):
            if (known.assignment == assignment).all():
                part.consider(schedule.candidate())
            elif schedule.genes and (retimed := decode(shop, schedule.genes, lots=schedule.lots)):
                part.offer(retimed.candidate())
        part.prove_floors(floors(shop))
        self.streams += step.threads
        return Portfolio(shop, part, self.streams, self.starts)

    def _try_rules(self, step: Step, assignment: Ints) -> None:
        self._portfolio(step, assignment, math.inf)

    def _schedule(self, step: Step, assignment: Ints, seconds: float) -> None:
        if portfolio := self._portfolio(step, assignment, seconds):
            portfolio.run("auto")

    def _in_two_levels(self, step: Step) -> None:
        step.prove_floors(self.floors)
        if self.balanced is None:
            self.balanced = self._balance(step, "max_workload", 0.4 * step.left)
        if self.balanced is not None or self.assignments:
            self._schedule(step, self.assignments[-1] if self.balanced is None else self.balanced, step.left)

    def _together(self, step: Step) -> None:
        feeders, measures = self.feeders, step.aim.measures
        for assignment in self.assignments[:2]:
            self._try_rules(step, assignment)
        step.prove_floors(self.floors)
        if feeders.bare:
            reach_limits(feeders.bare, step, self._together)
        names = ["max_workload"] if "max_workload" in measures or feeders.bare is None else []
        for name in names + ["makespan"] * (feeders.bare is not None and measures != {"max_workload"}):
            share = 1 if step.aim.is_only("max_workload") else 0.3 if name in step.aim.aimed_at - {"makespan"} else 0.1
            if not step.over and (found := self._balance(step, name, share * step.left)) is not None:
                self._try_rules(step, found)
        if feeders.bare is None or not self.assignments or step.over:
            return
        units = feeders.bare.units
        size = model_size(feeders.bare)
        if size > POLISHED_MODEL or (len(feeders.bare.line.setup) and units > FEW_UNITS):
            self._in_turns(step, units, ends_step=size > POLISHED_MODEL)
        else:
            self._schedule(step, self.assignments[-1], min(0.05 * step.left, 0.0002 * units**2))
        self._anneal_and_polish(step, units, size)

    def _best_assignment(self, step: Step) -> Ints:
        best = step.best and step.best.state
        return best.assignment if isinstance(best, Setting) else self.assignments[-1]

    def _even_out(self, step: Step, seconds: float) -> list[Ints]:
        """Assignments for lines whose stages are closely and loosely coupled."""
        if not len(self.feeders.slots):
            return []
        start = self._best_assignment(step)
        evenings = [
            Evening(self.feeders, start, step, coupling, self.streams + index)
            for index, coupling in enumerate(TURNS.couplings)
        ]
        for first in range(0, len(evenings), step.threads):
            share = seconds / math.ceil(len(evenings) / step.threads)
            step.side_by_side(*(partial(evening.run, share) for evening in evenings[first : first + step.threads]))
        return [evening.assignment for evening in evenings]

    def _in_turns(self, step: Step, units: int, ends_step: bool) -> None:
        """Feeders and sequence are searched apart, since moving both at once is too slow on a long line."""
        most = math.inf if ends_step else TURNS.seconds_per_squared_unit * units**2
        evened = self._even_out(step, min(most, TURNS.evening_share * step.left))
        if step.best is None:
            self.assignments += evened[:1]
        for share in TURNS.schedule_shares:
            for assignment in evened:
                if not step.over:
                    self._try_rules(step, assignment)
            self._schedule(step, self._best_assignment(step), min(most, share * step.left))
        while ends_step and not step.over:
            seconds = TURNS.joint_share * step.left
            step.side_by_side(
                *(partial(one.run, step.until(seconds), seconds, TURNS.joint_warmth) for one in self._searches(step))
            )
            self._schedule(step, self._best_assignment(step), step.left)

    def _anneal_and_polish(self, step: Step, units: int, size: int) -> None:
        """Feeders come to suit one sequence, so once CP-SAT has found the best for it, the search begins afresh."""
        trial, first = step, min(0.1 * step.left, 0.003 * units**2)
        if step.over:
            return
        searches, seconds = self._searches(trial), first
        while not step.over:
            step.side_by_side(*(partial(one.run, step.until(seconds), seconds) for one in searches))
            is_spent = size <= POLISHED_MODEL and units > 10 and self._polish(step, trial, max(first, seconds / 2))
            if size <= SMALL_MODEL and self._solve_model(step, seconds * (20 if units <= 10 else 0.5)):
                return
            seconds = first / 3 if is_spent else max(seconds, 0.2 * step.left)
            if is_spent:
                trial = step.aside(step.aim, math.inf, passes_on=True)
                searches = self._searches(trial)

    def _searches(self, step: Step) -> list[JointSearch]:
        return [self._search(step) for _ in range(step.threads)]

    def _search(self, step: Step) -> JointSearch:
        self.streams += 1
        search = JointSearch(self.feeders, self.assignments[-1], step, self.streams + step.threads)
        for orders in by_rules(search.shop):
            search.consider_sequence(orders)
        return search

    def _polish(self, step: Step, trial: Step, seconds: float) -> bool:
        """Feeders and times alone, under the sequence and machines of the trial's best plan."""
        best = trial.best and trial.best.state
        return isinstance(best, Setting) and self._solve_model(step, seconds, kept=best)

    def _solve_model(self, step: Step, seconds: float, kept: Setting | None = None) -> bool:
        """Returns whether CP-SAT came to the end."""
        assert self.feeders.bare
        solve = partial(self._solve_line, over=step.until(seconds), kept=kept)
        return not step.over and solve_over_pauses(self.feeders.bare, step, solve)

    def _solve_line(self, bare: Shop, step: Step, over: Callable[[], bool], kept: Setting | None) -> bool:
        """`bare` is the line without any placing, and may hold only the first of its pauses."""
        feeders, best = self.feeders, kept or (step.best and step.best.state)
        scales = feeders.scales_for(bare.line.pause)
        if not scales.fit(step):
            return False
        racks = FeederModel(feeders)
        placing = racks.placing()
        line = LineModel(bare, placing, scales)
        line.build(racks.model)
        measures = {**line.measures(step.aim.measures), "max_workload": racks.workload()}
        if "makespan" in measures:
            racks.model.add(measures["makespan"] >= racks.least_makespan(placing))
        if isinstance(best, Setting) and best.schedule:
            racks.hint(best.assignment)
            line.hint(best.schedule, binding=kept is not None)

        def setting(value: cp.Read) -> Setting:
            assignment = racks.read(value)
            return Setting(
                feeders, assignment, Schedule(feeders.shop_with(feeders.placing_of(assignment)), *line.read(value))
            )

        slack = None if kept or not feeders.is_exact else bare.slack(step.aim)
        return cp.minimise(
            step,
            racks.model,
            measures,
            scales,
            lambda value: setting(value).candidate(),
            slack=slack,
            over=over,
        )


def warm() -> None:
    problem = FeederBalancingProblem.model_validate(
        {
            "stages": [{"id": "a", "feeder_slots": 1}],
            "components": [{"id": "c"}],
            "products": [{"id": "A", "placements": {"c": 1}}],
            "orders": [{"id": "A", "product": "A"}],
        }
    )
    solver = Solver(problem, Options(), [])
    step = trial_step(problem)
    solver._search(step)._advance(0.0, 1)
    Evening(solver.feeders, solver.assignments[0], step, 1.0, 0).advance(0, 1)
