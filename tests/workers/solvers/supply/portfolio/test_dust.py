"""A plan has no tiny shares, unless the data calls for them."""

import pytest

from tests.support.solving import solve

KIND = "supply-portfolio"
MARKET = {
    "suppliers": [
        {"id": "S", "capacity": 894, "order_cost": 200, "defect_rate": 0.034, "disruption_probability": 0.024},
        {"id": "T", "capacity": 553, "defect_rate": 0.023, "disruption_probability": 0.017},
        {"id": "U", "capacity": 695, "defect_rate": 0.032, "disruption_probability": 0.07},
    ],
    "orders": [
        {"id": "A", "quantity": 789, "shortage_cost": 105, "prices": {"S": 14.7, "T": 12.27, "U": 11.67}},
        {"id": "B", "quantity": 396, "shortage_cost": 74, "prices": {"S": 14.41, "T": 14.23, "U": 11.18}},
    ],
    "split_orders": True,
    "objectives": ["expected_cost", "cvar"],
}


def least_quantity(plan):
    return min(row["quantity"] for row in plan["allocations"])


@pytest.mark.parametrize("tradeoff", [None, {"mode": "chebyshev", "weights": [0.8, 0.2], "reference": [12, 30]}])
def test_a_later_objective_gains_nothing_from_the_last_digits_of_an_earlier_one(tradeoff):
    result = solve(MARKET | {"tradeoff": tradeoff}, KIND)
    assert least_quantity(result["plan"]) > 1
    assert result["objectives"][0]["gap"] < 1e-6


def test_no_plan_of_a_front_has_dust():
    front = solve(MARKET | {"tradeoff": {"mode": "pareto", "points": 3}}, KIND)["front"]
    assert [least_quantity(point["plan"]) > 1 for point in front] == [True] * 3


def short_by(parts, quantity):
    return {
        "suppliers": [{"id": "S", "capacity": quantity - parts}, {"id": "T"}],
        "orders": [{"id": "A", "quantity": quantity, "prices": {"S": 10, "T": 12}}],
        "split_orders": True,
    }


def test_a_share_that_is_needed_is_raised_where_that_costs_next_to_nothing():
    result = solve(short_by(0.0001, 9000), KIND)
    assert (result["status"], least_quantity(result["plan"])) == ("optimal", pytest.approx(0.01, rel=0.01))


def test_a_tiny_share_stays_where_the_optimum_depends_on_it():
    result = solve(short_by(0.001, 20), KIND)
    assert (result["status"], least_quantity(result["plan"])) == ("optimal", pytest.approx(0.001))
