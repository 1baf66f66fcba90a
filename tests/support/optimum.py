"""Asks for random objectives, limits and trade-offs, and compares the result with every plan's measures."""

import pytest
from hypothesis import strategies as st

from app.kinds.registry import KINDS
from tests.support.solving import evaluate, solve


def signed(kind, kpis, names):
    return [round(KINDS[kind].problem.measures[name].sign * kpis[name], 7) for name in names]


@st.composite
def goals(draw, kind, outcomes, names=None):
    """Limits lie on values that some plan has, where they are hardest to get right."""
    measures = st.sampled_from(sorted(names or KINDS[kind].problem.measures))
    goal = {"objectives": draw(st.lists(measures, min_size=2, max_size=2, unique=True))}
    if outcomes and draw(st.booleans()):
        limited = draw(st.lists(measures, min_size=1, max_size=2, unique=True))
        goal["limits"] = {name: round(outcomes[draw(st.integers(0, 999)) % len(outcomes)][name], 9) for name in limited}
    mode, weights = draw(st.integers(0, 6)), [draw(st.sampled_from([1, 0.5, 3])) for _ in range(2)]
    if mode > 3:
        goal["tradeoff"] = [
            {"mode": "weighted", "weights": weights},
            {"mode": "chebyshev", "weights": weights, "reference": [1, 2]},
            {"mode": "pareto", "points": 50},
        ][mode - 4]
    return goal


def within_limits(kind, problem, outcomes):
    limits = problem.get("limits", {})
    most = signed(kind, limits, limits)
    return [one for one in outcomes if all(a <= b + 1e-7 for a, b in zip(signed(kind, one, limits), most, strict=True))]


def assert_best(kind, problem, outcomes, tolerance=1e-6, **options):
    """`outcomes` holds the measures of every plan that keeps the rules."""
    result, names, tradeoff = solve(problem, kind, **options), problem["objectives"], problem.get("tradeoff", {})
    points = sorted({tuple(signed(kind, one, names)) for one in within_limits(kind, problem, outcomes)})
    if not points:
        assert (result["status"], bool(result["explanations"])) == ("infeasible", True)
        return result
    assert result["plan"] is not None, result["explanations"]
    assert evaluate(problem, result["plan"], kind)["kpis"] == result["kpis"]
    close = {"abs": tolerance, "rel": tolerance}
    if tradeoff.get("mode") == "pareto":
        front = [one for at, one in enumerate(points) if all(other[1] > one[1] for other in points[:at])]
        found = [signed(kind, point["kpis"], names) for point in result["front"]]
        assert [value for one in found for value in one] == pytest.approx(
            [value for one in front for value in one], **close
        )
        return result
    assert result["status"] == "optimal"
    if tradeoff:
        origin = signed(kind, dict(zip(names, tradeoff.get("reference", [0, 0]), strict=True)), names)
        join = sum if tradeoff["mode"] == "weighted" else max
        best = min(
            join(w * (a - b) for w, a, b in zip(tradeoff["weights"], one, origin, strict=True)) for one in points
        )
        assert result["objectives"][-1]["value"] == pytest.approx(best, **close)
    else:
        assert signed(kind, result["kpis"], names) == pytest.approx(points[0], **close)
    return result
