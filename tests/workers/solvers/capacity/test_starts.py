"""A plan to start from that no longer fits as a whole still guides the search of the capacity kinds."""

from unittest.mock import patch

import pytest

from tests.fields.capacity import NETWORK, PLANTS, WORKSHOP
from tests.fields.change import with_values
from tests.support.solving import codes, solve
from workers.engine.highs import Highs, Outcome
from workers.solvers.capacity.network_capacity.rules import Sizing
from workers.solvers.capacity.network_capacity.walk import Walk

SHARED_QUEUE = {
    "objectives": ["cycle_time"],
    "products/0/operations/0/times": {"mill": 1, "press": 1.5},
    "work_centers/0/max_machines": 2,
    "work_centers/1/max_machines": 1,
}
DRAWN = {"samples": 2, "products/0/demand_cv": 0.2}
BUILT = {"lines/0/build_cost": [{"up_to_rate": 2, "fixed": 5}, {"up_to_rate": 5, "fixed": 20}]}
NORMAL = {"samples": 4, "products/0/demand_model": {"type": "normal", "cv": 0.1}}
UNEVEN = {"cells/0/work_centers/0/available_time": [9, 1]}


def without_mip(problem, kind, starts):
    """What the solver finds with no more than the flows of given machines."""
    with (
        patch("workers.solvers.capacity.network_capacity.search.Search._by_model", return_value=None),
        patch("workers.solvers.capacity.network_capacity.search.with_headroom", return_value=None),
        patch("workers.solvers.capacity.network_capacity.search.machines_by_rule", return_value=None),
        patch.object(Sizing, "search"),
        patch.object(Walk, "round"),
    ):
        return solve(problem, kind, starts, threads=1)


def without_highs(problem, kind, starts):
    with patch.object(Highs, "solve", return_value=Outcome()):
        return solve(problem, kind, starts)


@pytest.mark.parametrize(
    ("kind", "problem", "change", "hampered"),
    [
        ("network-capacity", NETWORK, {"products/0/demand": 19}, without_mip),
        ("network-capacity", with_values(NETWORK, DRAWN), {"scoring_seed": 1}, without_mip),
        ("network-capacity", with_values(NETWORK, SHARED_QUEUE), {"products/0/demand": 19}, without_mip),
        ("line-capacity", PLANTS, {"plants/0/normal_hours": 9}, without_highs),
        ("line-capacity", with_values(PLANTS, BUILT), {"products/0/demand": 45}, without_highs),
        ("line-capacity", with_values(PLANTS, BUILT | NORMAL), {"plants/0/normal_hours": 9}, without_highs),
        ("workshop-plan", with_values(WORKSHOP, UNEVEN), {"parts/0/demand": 11}, without_highs),
    ],
)
def test_a_start_that_fits_in_part_is_used(kind, problem, change, hampered):
    start, changed = solve(problem, kind)["plan"], with_values(problem, change)
    (best,) = solve(changed, kind)["objectives"]
    guided = hampered(changed, kind, [start])
    assert "start_fits_in_part" in codes(guided["warnings"])
    assert guided["kpis"][best["name"]] == pytest.approx(best["value"], rel=0.01)
    assert hampered(changed, kind, [])["kpis"].get(best["name"]) != pytest.approx(best["value"], rel=0.01)


def test_the_first_order_method_begins_at_the_start():
    problem = with_values(WORKSHOP, UNEVEN)
    start = solve(problem, "workshop-plan")["plan"]
    with (
        patch("workers.solvers.capacity.workshop_plan.solver.BARRIER_COLUMNS", 0),
        patch("workers.solvers.capacity.workshop_plan.solver.approach", return_value=[]) as approach,
    ):
        solve(with_values(problem, {"parts/0/demand": 11}), "workshop-plan", [start])
    assert list(approach.call_args.args[-1][:2]) == [9, 2]


def test_a_sampled_plan_with_a_row_for_each_scenario_is_a_start():
    """That is how release 1.0.0 wrote it."""
    volumes = [{"scenario": number, "product": "A", "made": 20, "bought": 0} for number in (1, 2)]
    start = {"machines": [{"work_center": "mill", "machines": 3}], "volumes": volumes, "shares": [], "enterprises": []}
    assert without_mip(with_values(NETWORK, DRAWN), "network-capacity", [start])["kpis"]["investment"] == 30


def test_shadow_prices_are_not_those_of_the_start():
    dearer = with_values(WORKSHOP, {"cells/0/work_centers/0/overtime_cost": 2.5})
    result = solve(dearer, "workshop-plan", [solve(WORKSHOP, "workshop-plan")["plan"]])
    assert (result["warnings"], result["plan"]["loads"][0]["shadow_price"]) == ([], 2.5)


def test_the_value_of_the_stochastic_solution_is_not_that_of_the_start():
    problem = with_values(PLANTS, BUILT | {"scenarios": [{"probability": 0.5}, {"probability": 0.5}]})
    dearer = with_values(problem, {"products/0/price": 4})
    result = solve(dearer, "line-capacity", [solve(problem, "line-capacity")["plan"]])
    assert (result["warnings"], result["plan"]["uncertainty"]["value_of_stochastic_solution"]) == ([], 0)
