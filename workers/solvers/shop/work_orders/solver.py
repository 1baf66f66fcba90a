"""Dispatches a plant's orders, improves the plan by search, and lets CP-SAT prove what it can."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from app.kinds.shop.work_orders.problem import WorkOrdersProblem
from app.kinds.shop.work_orders.words import Words
from app.schema.request import Options
from app.schema.result import Kpis, Note, note
from workers.engine.candidate import Candidate
from workers.engine.step import Step
from workers.kernels import Floats
from workers.solvers.shop import admitting
from workers.solvers.shop.dispatching import TEXTBOOK_RULES, Rule
from workers.solvers.shop.goal import Shaping
from workers.solvers.shop.improving import Improver, SearchParameters
from workers.solvers.shop.plans import Plans
from workers.solvers.shop.proving import Prover
from workers.solvers.shop.rule_search import BLENDED_RULE
from workers.solvers.shop.schedule import Schedule
from workers.solvers.shop.warming import warm
from workers.solvers.shop.work_orders.earlier_plans import EarlierPlans
from workers.solvers.shop.work_orders.translation import CELLS, Translation

__all__ = ["Solver", "warm"]


@dataclass(frozen=True)
class Turns:
    """How a step's time goes to the search and to CP-SAT's model of the whole plant."""

    small: int = 60
    """Up to this many operations, CP-SAT is likely to finish, and gets most of the time."""
    large: int = 300
    """From this many on, no objective is likely to be proven, and the first that is not gets most of the run."""
    first_objective_share: float = 0.9
    quick_search_seconds: float = 2e-5
    """Times the square of the number of operations: the search that gives CP-SAT a good plan to begin with."""
    search_share: float = 0.5
    model_share_if_small: float = 0.7
    model_share: float = 0.3
    calm_share: float = 0.75
    """Of a replan, what is kept to few moves whether or not that beats the rules."""


class Solver:
    def __init__(self, problem: WorkOrdersProblem, options: Options, starts: list[Any]) -> None:
        self.problem, self.method, self.starts = problem, options.method, starts
        self.rule = TEXTBOOK_RULES.get(options.method)
        self.turns = Turns()
        has_default_aim = not {"objectives", "tradeoff"} & problem.model_fields_set
        self.is_calm = bool(problem.baseline) and has_default_aim
        self.warnings: list[Note] = []
        self._early_makespan: Fraction | None = None
        if problem.work.orders:
            self.translation = Translation(problem)
            self.plans = Plans(self.translation.instance)
            self.prover = Prover(self.plans)
            self.earlier = EarlierPlans(self.translation, self.plans)

    def resolution(self, measure: str) -> Fraction | None:
        return self.plans.instance.measure_units[measure] if self.problem.work.orders else Fraction(1)

    def improve(self, step: Step) -> None:
        if not self.problem.work.orders:
            nothing = dict.fromkeys(CELLS, Fraction(0))
            step.offer(Candidate(nothing, lambda: {"operations": []}))
            step.prove_floors(nothing)
            return
        if not self.plans.dispatched:
            self._make_first_plans(step)
        else:
            self.plans.show_to(step)
        self.prover.prove_bounds(step)
        if step.aim.is_only("unscheduled_orders"):
            self._leave_out_less(step)
        elif not step.over and not self.rule:
            self._search(step)
        if step.run.plans:
            self._early_makespan = step.run.plans[0].values["makespan"]

    def _make_first_plans(self, step: Step) -> None:
        """A plan from `start_from` that fits is replaced by its schedule, so that it is timed as this problem asks."""
        for given in [plan for plan in step.run.plans if plan.state is None]:
            schedule = self.earlier.schedule_of(given.plan())
            with step.run.lock:
                step.run.withdraw(given)
                self.plans.offer(step, schedule)
        self._dispatch(step)

    def _rules(self) -> list[tuple[Rule, Floats | None]]:
        """A calm replan repairs the baseline, and tries only the rules that it must be no worse than."""
        if self.rule:
            return [(self.rule, None)]
        if self.is_calm:
            return [(rule, None) for rule in reversed(TEXTBOOK_RULES.values())]
        return self.plans.all_rules()

    def _dispatch(self, step: Step) -> None:
        """Applies the rules and follows the earlier plans, for the fullest choice of orders that is known."""
        plans = self.plans
        wanted = admitting.fullest(plans).schedule.is_planned if plans.dispatched else plans.alone.is_possible
        first, *others = self._rules()
        dispatched = plans.dispatch(step, first[0], wanted, first[1]).schedule
        if self.rule:
            return
        for rows in [self.earlier.baseline_rows(), *map(self.earlier.rows_of, self.starts)]:
            if rows:
                plans.add_followed(step, self.earlier.wishes(rows, dispatched), dispatched.is_planned)
        step.wait_for_first_check()
        for rule, dues in others:
            if step.run.left > 0:
                plans.dispatch(step, rule, wanted, dues)

    def _leave_out_less(self, step: Step) -> None:
        plans, rule, before = self.plans, self.rule or BLENDED_RULE, step.value
        if not step.over:
            self.prover.least_left_out = max(self.prover.least_left_out, admitting.choose_by_stock(plans, step, rule))
            self.prover.prove_bounds(step)
        if not step.over:
            admitting.dispatch_by_weight(plans, step, rule)
            admitting.take_back(plans, step)
        if step.value != before and step.run.left > 0:
            self._dispatch(step)
        if not step.over and not self.rule and (frame := self.prover.frame(step)):
            self.prover.solve(step, frame, step.left)

    def _search(self, step: Step) -> None:
        """The search and CP-SAT take turns. A plan that CP-SAT finds is the search's next start."""
        turns, size = self.turns, self.plans.instance.size
        is_leading = step.aim.aimed_at <= set(self.problem.leading_objectives)
        improver = Improver(
            self.plans, step, SearchParameters(shaping=Shaping(is_calm=self.is_calm and not is_leading))
        )
        if size >= turns.large and not is_leading:
            step.claim(turns.first_objective_share)
        is_small = size <= turns.small or self.method == "exact"
        if size < turns.large or is_small:
            quick = min(turns.quick_search_seconds * size**2, (1 - turns.model_share_if_small) * step.left)
            improver.run(quick if is_small else turns.search_share * step.left)
            frame = None if step.over else self.prover.frame(step)
            share = 1 if self.method == "exact" else turns.model_share_if_small if is_small else turns.model_share
            if frame and self.prover.solve(step, frame, share * step.left):
                return
        if improver.parameters.shaping.is_calm and not step.over:
            improver.run(turns.calm_share * step.left)
            best = step.best.state if step.best else None
            if isinstance(best, Schedule) and not improver.goals.is_calm(best):
                # A rule's new plan beats all calm repairs. A freer repair mostly beats it, with far fewer moves.
                improver = Improver(self.plans, step)
        if not step.over:
            improver.run(step.left)

    def explain(self, kpis: Kpis) -> Iterator[Note]:
        early = self._early_makespan
        if self.problem.timing == "late" and early is not None and kpis["makespan"] > float(early) * (1 + 1e-12):
            moment = Words(self.problem.timeline).moment(round(early * self.problem.timeline.unit))
            message = f"The work is moved towards its due dates. With early timing, all of it ends by {moment}."
            yield note("late_timing", message, "/problem/timing")
