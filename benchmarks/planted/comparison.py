"""Sets Taktplan's result beside a case's planted plan and its best rule. The checker scores all three."""

from dataclasses import dataclass
from statistics import median
from typing import Any

from app.kinds.registry import KINDS
from app.schema.result import gap_between
from benchmarks.peers import Plan
from benchmarks.planted.case import Case
from tests.support.solving import evaluate

SAME = 1e-6
"""Values that differ by a smaller share are equal."""


@dataclass(frozen=True)
class Comparison:
    """Each list holds the objectives in their order, with a maximised one negated."""

    status: str
    objectives: list[str]
    found: list[float] | None
    planted: list[float]
    by_rule: dict[str, list[float]]
    gap: float | None
    """Of the first objective, to its bound."""

    @property
    def best_rule(self) -> list[float] | None:
        return min(self.by_rule.values(), default=None)

    def _deciding(self, other: list[float]) -> tuple[float, float] | None:
        """Both values of the first objective on which the plans differ."""
        pairs = zip(self.found or [], other, strict=False)
        return next(((ours, theirs) for ours, theirs in pairs if gap_between(ours, theirs) > SAME), None)

    def loses_to(self, other: list[float] | None) -> bool:
        if other is None:
            return False
        deciding = self._deciding(other)
        return self.found is None or (deciding is not None and deciding[0] > deciding[1])

    def ratio_to(self, other: list[float] | None) -> float | None:
        """On the objective that decides. Below 1 is better, for a maximised one too; some signs give no ratio."""
        if other is None or self.found is None:
            return None
        ours, theirs = self._deciding(other) or (1, 1)
        if ours >= 0 and theirs > 0:
            return ours / theirs
        return theirs / ours if ours < 0 and theirs <= 0 else None


def compare(kind: str, case: Case, result: Any) -> Comparison:
    stated = KINDS[kind].problem.model_validate(case.problem)
    weights = case.problem.get("tradeoff", {}).get("weights")

    def score(kpis: dict[str, float]) -> list[float]:
        values = [stated.measures[name].sign * kpis[name] for name in stated.objectives]
        if weights:
            values = [sum(weight * value for weight, value in zip(weights, values, strict=True))]
        first = [*stated.leading_objectives, *filter(None, [stated.overriding_objective])]
        return [kpis[name] for name in first] + values

    def checked(plan: Plan) -> Any:
        return evaluate(case.problem, plan, kind)

    planted = checked(case.planted)
    if not planted["feasible"]:
        raise ValueError(f"The planted plan breaks a rule: {planted['violations'][:3]}")
    verdicts = {name: checked(plan) for name, plan in case.by_rule.items()}
    return Comparison(
        status=result["status"],
        objectives=["weighted"] if weights else list(stated.objectives),
        found=score(result["kpis"]) if result["plan"] else None,
        planted=score(planted["kpis"]),
        by_rule={name: score(verdict["kpis"]) for name, verdict in verdicts.items() if verdict["feasible"]},
        gap=result["objectives"][0]["gap"] if result["plan"] else None,
    )


def _spread(values: list[float | None], form: str) -> str:
    known = [value for value in values if value is not None]
    return f"{median(known):{form}}, {max(known):{form}}" if known else ""


def summary(kind: str, comparisons: list[Comparison]) -> str:
    """A row of the manual's table. A cell of ratios or gaps has the median and the worst."""
    cells = [
        f"`{kind}`",
        _spread([one.ratio_to(one.planted) for one in comparisons], ".2f"),
        _spread([one.ratio_to(one.best_rule) for one in comparisons], ".2f"),
        _spread([one.gap for one in comparisons], ".1%"),
        str(sum(one.found is None for one in comparisons)),
        str(sum(one.loses_to(one.planted) for one in comparisons)),
        f"{sum(one.loses_to(one.best_rule) for one in comparisons)} of {sum(bool(one.by_rule) for one in comparisons)}",
    ]
    return f"| {' | '.join(cells)} |"


HEADER = (
    "| Kind | To the planted plan | To the best rule | Gap to the bound | No plan "
    "| Worse than the planted plan | Worse than the rule |\n|---|---|---|---|---|---|---|"
)
