"""The aggregated program never lies above the best plan."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.drawing import EXAMPLES
from tests.support.solving import accept, solve
from tests.workers.solvers.supply.supply_chain_schedule.test_against_brute_force import KIND, SUMS, chains, outcomes
from workers.engine.goals import trial_step
from workers.solvers.supply.supply_chain_schedule.chain import Chain
from workers.solvers.supply.supply_chain_schedule.levels import hopeful_book
from workers.solvers.supply.supply_chain_schedule.relaxation import prove_by_relaxation


def bound(problem, objective):
    stated = accept(problem | {"objectives": [objective]}, KIND).problem
    chain, step = Chain(stated), trial_step(stated)
    prove_by_relaxation(chain, hopeful_book(chain), step, 60)
    return step.bound


def steady(**supplier):
    """Ten units are due in each of six periods, and a line makes ten parts a period."""
    return {
        "horizon": {"periods": 6},
        "period_length": 10,
        "stages": [{"id": "a", "available_time": 100}],
        "parts": [{"id": "x", "holding_cost": 1}],
        "products": [{"id": "P", "times": {"a": 1}, "bom": {"x": 1}, "holding_cost": 1}],
        "orders": [{"id": due, "product": "P", "quantity": 10, "due": due} for due in range(1, 7)],
        "suppliers": [{"id": "S", "parts": [{"part": "x", "time": 1, "holding_cost": 1}], **supplier}],
    }


@settings(max_examples=EXAMPLES // 3)
@given(chains(), st.sampled_from(SUMS))
def test_against_brute_force(problem, objective):
    if every := outcomes(problem | {"objectives": [objective]}):
        assert bound(problem, objective) <= min(one[objective] for one in every) + 1e-9


@settings(max_examples=EXAMPLES // 3)
@given(chains(), st.integers(0, 2), st.integers(1, 3))
def test_against_the_whole_mip_on_a_longer_horizon(problem, due, release):
    """Brute force knows neither the peak, nor releases, nor orders that are late by several periods."""
    problem["horizon"] = {"periods": 5}
    problem["orders"].append(problem["orders"][0] | {"id": "R", "due": due, "release": release})
    for objective in ("peak_inventory", "lost_revenue", "total_cost"):
        best = solve(problem | {"objectives": [objective]}, KIND, method="integrated")
        assert not best["plan"] or bound(problem, objective) <= best["kpis"][objective] + 1e-9


def test_every_shipment_that_must_go_is_charged():
    problem = steady(shipment_cost=3) | {"limits": {"tardy_orders": 0}}
    assert bound(problem, "total_cost") == pytest.approx(18, abs=1e-3)


@pytest.mark.parametrize(("sourcing", "tardy"), [("shared", 0), ("single", 1)])
def test_an_order_waits_until_one_source_can_bring_its_parts(sourcing, tardy):
    problem = steady() | {"sourcing": sourcing, "orders": [{"id": "A", "product": "P", "quantity": 20, "due": 1}]}
    problem["suppliers"].append(problem["suppliers"][0] | {"id": "T"})
    assert bound(problem, "tardy_orders") == tardy
