"""Writes a run's state as a result. No plan gets into one without passing its kind's checker."""

from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import Any

from app.jobs.stored import StoredResult, pack
from app.schema.kind import Kind
from app.schema.problem import Pareto, Problem
from app.schema.result import Kpis, Note, Objective, Progress, Status, StoppedBy, Summary, gap_between, note
from workers.engine.aim import Aim
from workers.engine.candidate import Candidate
from workers.engine.front import spread
from workers.engine.grid import exact, plain
from workers.engine.run import Explaining, Level, Run, Solver
from workers.engine.step import OPTIMAL_GAP

_REASONS: tuple[StoppedBy, ...] = ("time_limit", "stalled", "gap", "method")


class PlanRejected(Exception):
    pass


@dataclass(frozen=True)
class Checked:
    plan: Any
    kpis: Kpis
    sampled: tuple[str, ...]


def checked(kind: Kind, problem: Problem, candidate: Candidate) -> Checked:
    """Writes the plan out and has the checker measure it."""
    plan = candidate.plan()
    if kind.solves_drafts:
        plan, faults = kind.complete(problem, plan)
        if faults:
            raise PlanRejected(faults[0].detail)
    verdict = kind.verdict(problem, plan)
    if verdict.violations:
        raise PlanRejected(verdict.violations[0].message)
    return Checked(plan, verdict.kpis, verdict.sampled)


def _objective(level: Level, value: Fraction, is_estimate: bool) -> Objective:
    """An estimate may lie below the bound on the true value."""
    shown = level.sign * plain(value)
    if level.bound is None:
        return Objective(name=level.name, value=shown, bound=None, gap=None)
    if not is_estimate and level.bound - value > OPTIMAL_GAP * max(1.0, abs(float(value))):
        raise PlanRejected(f"its {level.name} of {shown} beats the bound of {level.sign * plain(level.bound)}.")
    bound = level.sign * plain(min(level.bound, value))
    return Objective(name=level.name, value=shown, bound=bound, gap=gap_between(shown, bound))


class Reporter:
    def __init__(self, kind: Kind, problem: Problem, run: Run) -> None:
        self.kind, self.problem, self.run = kind, problem, run
        self.warnings = list(problem.warnings())
        self.solver: Solver | None = None
        self._checked: dict[Candidate, Checked] = {}
        self._explanations: list[Note] = []
        self._packed: bytes | None = None

    @cached_property
    def _analysis(self) -> dict[str, Any]:
        return {"analysis": self.kind.analysis[1](self.problem)} if self.kind.analysis else {}

    def progress(self) -> Progress:
        with self.run.lock:
            level, plans = self.run.current, self.run.plans
            bound = level.bound
        value = level.value(plans[0]) if plans else None
        bound = min(bound, value) if bound is not None and value is not None else bound
        return Progress(
            objective=level.name,
            value=None if value is None else level.sign * plain(value),
            bound=None if bound is None else level.sign * plain(bound),
            gap=None if value is None or bound is None else gap_between(float(value), float(bound)),
            seconds=round(self.run.seconds, 3),
        )

    def _refresh(self, plans: list[Candidate]) -> None:
        if not plans:
            self._checked, self._packed = {}, None
        elif plans != list(self._checked):
            self._checked = {plan: self._checked.get(plan) or checked(self.kind, self.problem, plan) for plan in plans}
            first = self._checked[plans[0]]
            front = [{"kpis": point.kpis, "plan": point.plan} for point in self._checked.values()]
            self._explanations = list(self.kind.explain(self.problem, first.plan, first.kpis))
            self._packed = pack(
                {"plan": first.plan, "front": front if self.run.keeps_front else None, **self._analysis}
            )

    def _stopped_by(self, status: Status) -> StoppedBy:
        if status in ("optimal", "infeasible"):
            return "proof"
        if self.run.budget.stop.is_set():
            return "user"
        reason: StoppedBy = next((reason for reason in _REASONS if reason in self.run.reasons), "method")
        if self.run.options.effort is None:
            return reason
        if self.run.wall_left <= 0:
            return "time_limit"
        return "method" if reason == "time_limit" else reason

    def result(self, final: bool) -> StoredResult:
        run, tradeoff = self.run, self.problem.tradeoff
        # A bound that is proven while the plans are checked may hold only for better ones.
        with run.lock:
            plans = spread(run, tradeoff.points) if isinstance(tradeoff, Pareto) else list(run.plans)
            levels = [replace(level) for level in run.all_levels]
        self._refresh(plans)
        kpis = next((point.kpis for point in self._checked.values()), {})
        values = {name: exact(value) for name, value in kpis.items()}
        asked = {*self.problem.objectives, *self.problem.limits}
        is_estimate = any(asked.intersection(point.sampled) for point in self._checked.values())
        shown = [level for level in levels if level.shown and kpis]
        objectives = [_objective(level, Aim(level.rows).value(values), is_estimate) for level in shown]
        proven = not is_estimate and all(one.gap is not None and one.gap <= OPTIMAL_GAP for one in objectives)
        if kpis and run.overriding:
            proven &= _objective(run.overriding, Aim(run.overriding.rows).value(values), is_estimate).gap == 0
        if kpis and run.leading:
            leading = [
                _objective(level, Aim(level.rows).value(values), is_estimate) for level in levels[: len(run.leading)]
            ]
            proven &= all(one.gap is not None and one.gap <= OPTIMAL_GAP for one in leading)
            listed = {one.name for one in objectives}
            objectives = [*(one for one in leading if one.value > 0 and one.name not in listed), *objectives]
        status: Status = "infeasible" if run.infeasible else "unknown"
        explanations = self._explanations
        if kpis:
            status = "optimal" if proven and (run.front_proven or not run.keeps_front) else "feasible"
            if final and isinstance(self.solver, Explaining):
                explanations = [*self.solver.explain(kpis), *explanations]
        elif run.infeasible:
            explanations = run.causes or [note("no_plan", "No plan keeps all the rules and limits.", "/problem")]
        else:
            explanations = [note("no_plan_found", "No plan was found, and it is not proven that there is none.")]
        summary = Summary(
            kind=self.kind.name,
            status=status,
            stopped_by=self._stopped_by(status) if final else None,
            objectives=objectives,
            kpis=kpis,
            explanations=explanations,
            warnings=[*self.warnings, *(self.solver.warnings if self.solver else ())],
            seconds=round(run.seconds, 3),
        )
        packed = self._packed or pack({"plan": None, "front": None, **self._analysis})
        return StoredResult(summary.model_dump_json(), packed)
