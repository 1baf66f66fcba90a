"""Bounds and `infeasible` hold for the score that the checker gives a plan, be it exact or sampled."""

import json
from itertools import product
from pathlib import Path

import numpy as np
import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from app.kinds.registry import KINDS
from tests.support.drawing import EXAMPLES
from tests.support.solving import accept, evaluate, solve
from tests.workers.solvers.supply.portfolio.test_against_brute_force import DYNAMIC, dynamic, static
from workers.solvers.supply.portfolio.market import Market

KIND = "supply-portfolio"


def test_a_limit_that_only_the_sampled_cvar_keeps_has_a_plan():
    problem = json.loads((Path(__file__).parent / "limit-below-the-true-cvar.json").read_text())["problem"]
    result = solve(problem, KIND, threads=1)
    assert result["status"] == "feasible"
    assert evaluate(problem, result["plan"], KIND)["feasible"]


@pytest.fixture
def small_samples(monkeypatch):
    """Plans of more than four scenarios are scored on 300 draws, so that small problems have both sorts of score."""
    for module in (
        "app.kinds.supply.portfolio.risk",
        "workers.solvers.supply.portfolio.market",
        "workers.solvers.supply.portfolio.model",
    ):
        monkeypatch.setattr(f"{module}.MOST_SCENARIOS", 4)
    for name in ("FEWEST_DRAWS", "MOST_DRAWS"):
        monkeypatch.setattr(f"app.kinds.supply.portfolio.sample.{name}", 300)


def scores_of_all_plans(problem, kind):
    periods = [{"period": 1}, {"period": 2}] if kind == DYNAMIC else [{}]
    rows_by_order = [
        [{"order": order["id"], "supplier": supplier, **when} for supplier in order["prices"] for when in periods]
        for order in problem["orders"]
    ]
    accepted, its_kind = accept(problem, kind).problem, KINDS[kind]
    for rows in product(*rows_by_order):
        draft = {"allocations": [row | {"order": str(row["order"])} for row in rows]}
        verdict = its_kind.verdict(accepted, its_kind.complete(accepted, draft)[0])
        if not verdict.violations:
            yield verdict.kpis["cvar"]


SPREAD_OUT = {
    "suppliers": [{"id": name, "capacity": 1, "disruption_probability": 0.3} for name in "STU"],
    "orders": [{"id": n, "quantity": 1, "prices": dict.fromkeys("STU", 10), "shortage_cost": 90} for n in range(3)],
    "confidence": 0.7,
}


@pytest.mark.usefixtures("small_samples")
@settings(max_examples=EXAMPLES // 3)
@given(static() | dynamic(), st.integers(0, 9))
@example(SPREAD_OUT, 0)
@example(SPREAD_OUT, 1)
def test_against_the_score_of_every_plan(problem, seed):
    kind = DYNAMIC if "horizon" in problem else KIND
    problem = problem | {"scoring_seed": seed, "objectives": ["cvar"]}
    least = min(scores_of_all_plans(problem, kind), default=None)
    result = solve(problem, kind)
    if least is None:
        assert result["status"] == "infeasible"
        return
    assert result["objectives"][0]["bound"] <= least * (1 + 1e-6)
    assert result["status"] == "feasible" or result["kpis"]["cvar"] == pytest.approx(least)
    assert solve(problem | {"limits": {"cvar": least}}, kind)["status"] != "infeasible"


def test_a_plan_is_still_proven_where_too_many_scenarios_would_cost_too_much():
    problem = {
        "suppliers": [{"id": n, "order_cost": 500, "disruption_probability": 0.01 + n / 500} for n in range(18)],
        "orders": [{"id": "A", "quantity": 100, "prices": {n: 10 + n for n in range(18)}, "shortage_cost": 90}],
        "split_orders": True,
        "objectives": ["cvar"],
    }
    result = solve(problem, KIND)
    assert (result["status"], result["plan"]["scoring"]["method"]) == ("optimal", "exact")


@pytest.mark.usefixtures("small_samples")
@pytest.mark.parametrize("shock", [0, 0.02, 1])
def test_a_cut_from_the_sample_touches_its_cvar_and_never_passes_it(shock):
    tail = Market(accept(SPREAD_OUT | {"global_disruption_probability": shock}, KIND).problem).sampled_tail
    here, elsewhere = np.random.default_rng(0).random((2, 2 * 3))
    cut = tail.weigh(here)
    assert cut @ here == pytest.approx(tail.cvar(here))
    assert cut @ elsewhere <= tail.cvar(elsewhere) + 1e-9
