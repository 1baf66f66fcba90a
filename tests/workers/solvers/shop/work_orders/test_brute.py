"""The brute force finds the answers of the conformance cases, which separate programs computed."""

import json

import pytest

from tests.support.mutating import CONFORMANCE
from tests.workers.solvers.shop.work_orders.brute import best_plans
from tests.workers.solvers.shop.work_orders.reading import Plant

OFF_THE_GRID = {"baseline-breakdown", "decimals", "milestones", "mix-speed-overlap-decimals", "speed"}
NOT_AN_OPTIMUM = {"method-edd", "timing-late"}
TOO_SLOW = {"contract-example", "mix-downtimes-alternatives-tools-weighted", "mix-shifts-unpausable-overlap"}
CASES = [
    path
    for path in sorted((CONFORMANCE / "work-orders").glob("*.json"))
    if path.stem not in OFF_THE_GRID | NOT_AN_OPTIMUM | TOO_SLOW
]


def ranking(problem):
    """A function that gives what the problem minimises, from a plan's measures."""
    names, weights = problem.get("objectives"), problem.get("tradeoff", {}).get("weights")
    if not names and problem.get("baseline"):
        hour = {"second": 3600, "minute": 60, "hour": 1}[problem.get("clock", {}).get("time_unit", "hour")]
        names, weights = ["total_tardiness", "moved_operations"], [1, hour]
    elif not names and any("due" in order for order in problem["orders"]):
        names = ["total_tardiness", "total_setup_time", "makespan"]
    elif not names:
        names = ["makespan", "total_setup_time"]
    if weights:
        return lambda kpis: sum(weight * kpis[name] for weight, name in zip(weights, names, strict=True))
    return lambda kpis: [kpis[name] for name in names]


@pytest.mark.parametrize("path", CASES, ids=lambda path: path.stem)
def test_case(path):
    case = json.loads(path.read_text())
    problem, expect = case["request"]["problem"], case["expect"]
    outcomes = [plan.measures() for plan in best_plans(Plant(problem))]
    allowed = [one for one in outcomes if all(one[name] <= most for name, most in problem.get("limits", {}).items())]
    rank = ranking(problem)
    if expect.get("infeasible"):
        assert allowed == []
    elif "front" in expect:
        assert sorted(map(rank, allowed)) == expect["front"]
    else:
        best = min(allowed, key=rank)
        found = best | {"weighted": rank(best)}
        assert {name: found[name] for name in expect["kpis"]} == expect["kpis"]
