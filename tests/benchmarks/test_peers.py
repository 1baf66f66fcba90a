"""A comparison is fair only if the printed models state the same problems."""

import json

import pytest

from benchmarks import report
from benchmarks.bench import PRINTED
from benchmarks.books import order_book
from benchmarks.capacity import lines, wu
from benchmarks.orders import materials
from benchmarks.peers import mip
from benchmarks.supply import chain, risky
from benchmarks.usual import MAKERS, as_sent, usual
from tests.support.solving import accept, evaluate, solve

SMALL = {
    "master-schedule": {**order_book(1, 20, 3, load=0.7), "objectives": ["tardy_orders"]},
    "material-supply": materials(1, 20, 3),
    "dynamic-supply-portfolio": risky(1, 2, 4, 2),
    "supply-chain-schedule": {
        **chain(1, "shared", 6, 3),
        "objectives": ["tardy_orders", "total_cost"],
        "tradeoff": {"mode": "weighted", "weights": [100, 1]},
    },
    "lot-sizing": wu(1, 3, 2),
    "line-capacity": lines(1, True, 2, 2, 2),
}


@pytest.mark.parametrize("backend", [mip.highs, mip.scip])
@pytest.mark.parametrize("kind", SMALL)
def test_a_printed_model_has_the_same_optimum(kind, backend):
    problem, found = as_sent(SMALL[kind]), []
    assert mip.solve(PRINTED[kind][1], backend, problem, 100, found.append)
    verdict = evaluate(problem, json.loads(json.dumps(found[-1](), default=lambda number: number.item())), kind)
    assert verdict["violations"] == []
    ours = solve(problem, kind)["kpis"]
    for name in accept(problem, kind).problem.objectives:
        assert verdict["kpis"][name] == pytest.approx(ours[name], rel=1e-5)


@pytest.mark.parametrize("kind", MAKERS)
def test_each_usual_problem_is_accepted(kind):
    assert accept(usual(kind, 1), kind).problem.sizes()


def test_no_plan_never_counts_as_a_match():
    def trail(*scores):
        return {"scores": list(scores), "seconds": 60, "is_proven": False, "rejected": 0, "bound": None}

    def verdicts(ours, theirs):
        trails = {"Taktplan": trail(*ours), "HiGHS": trail(*theirs), "SCIP": trail(*[None] * 9)}
        return next(report._against_printed([{"part": "kind", "model": "M", "trails": trails}]))[-2:]

    assert verdicts([None] * 6, [None] * 9) == ["**no**", "**no**"]
    assert verdicts([[7]] * 5 + [[5]], [[9]] * 8 + [[6]]) == ["**no**", "yes"]
    assert verdicts([[3, 8]] * 6, [[4, 1]] * 9) == ["yes", "yes"]
