"""What the engine says of a limit that cannot be kept, in every kind."""

import pytest

from app.kinds.registry import KINDS
from tests.claims.claim import Claim
from tests.support.solving import solve


def with_limit(problem, measure, value):
    """With None, the measure has no limit, but stays an objective for the rules that it brings."""
    limits = {name: most for name, most in problem.get("limits", {}).items() if name != measure}
    if value is None:
        objectives = list(dict.fromkeys([measure, *problem.get("objectives", [])]))
        return problem | {"limits": limits, "objectives": objectives, "tradeoff": None}
    return problem | {"limits": limits | {measure: value}}


def the_best_can_be_kept_and_nothing_better(said, match):
    measure, value = match["measure"], said.note["best_possible"]
    assert said.note["pointers"][0] == f"/problem/limits/{measure}"
    assert float(match["value"].replace(",", "")) == pytest.approx(value, abs=1e-9)
    assert solve(with_limit(said.problem, measure, value), said.kind)["plan"] is not None
    if match["how"] == "possible":
        tighter = value - KINDS[said.kind].problem.measures[measure].sign * 1e-3 * max(1, abs(value))
        assert solve(with_limit(said.problem, measure, tighter), said.kind)["plan"] is None


def dropping_the_limit_is_not_enough(said, match):
    assert "best_possible" not in said.note
    assert solve(with_limit(said.problem, match["measure"], None), said.kind)["status"] == "infeasible"


BEST_POSSIBLE = Claim(
    r"the best (?P<measure>\w+) (?P<how>possible|found) is (?P<value>[-\d,.]+)\.$",
    the_best_can_be_kept_and_nothing_better,
)
OF_LIMITS = [
    BEST_POSSIBLE,
    Claim(r"Without the limit on (?P<measure>\w+), other rules still leave no plan", dropping_the_limit_is_not_enough),
]
