"""The parts of the search for materials that share a store, each on its own against brute force."""

from unittest.mock import patch

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.drawing import EXAMPLES
from tests.support.solving import accept, evaluate
from tests.workers.solvers.orders.material_supply.test_against_brute_force import KIND, outcomes, supplies
from workers.engine.goals import trial_step
from workers.solvers.orders.material_supply import annealing, columns
from workers.solvers.orders.material_supply.rules import offer_by_rule, periods_of_supply
from workers.solvers.orders.material_supply.store import Guide, Prices, Store

TIED = ["flexible", "independent-cycles"]


def store_and_step(problem):
    stated = accept(problem, KIND).problem
    return Store(stated), trial_step(stated)


def two_in_a_store(storage, **more):
    """Alone, each would come once. A unit of x takes twice the room, and saves no more."""
    return {
        "horizon": {"periods": 4},
        "materials": [{"id": "x", "order_cost": 5, "space": 2}, {"id": "y", "order_cost": 5}],
        "products": [{"id": "P", "bom": {"x": 1, "y": 1}, "production": [1, 1, 1, 1]}],
        "storage": storage,
        **more,
    }


def test_periods_of_supply_count_from_when_stock_runs_out():
    problem = two_in_a_store(None)
    problem["materials"][0]["min_quantity"] = 3
    store, _ = store_and_step(problem)
    assert periods_of_supply(store, 2).tolist() == [[3, 0, 0, 3], [2, 0, 2, 0]]


@pytest.mark.parametrize("policy", TIED)
def test_the_rules_fill_the_store_and_no_more(policy):
    problem = two_in_a_store(3, policy=policy)
    store, step = store_and_step(problem)
    offer_by_rule(store, step)
    verdict = evaluate(problem, step.best.plan(), KIND)
    assert (verdict["feasible"], verdict["kpis"]["total_cost"]) == (True, 20)


@settings(max_examples=EXAMPLES)
@given(supplies(4, "x", ["independent-cycles"]))
def test_the_cheapest_cycle_is_exact(problem):
    store, _ = store_and_step(problem)
    lots = store.cheapest(Prices(1, 0, np.zeros(store.periods)))
    assert store.values(lots)["total_cost"] == outcomes(problem)[0]["total_cost"]


@settings(max_examples=EXAMPLES)
@given(supplies(policies=TIED), st.sampled_from(["total_cost", "deliveries", "peak_storage"]))
def test_smoothed_prices_on_a_thinned_pool_give_a_true_bound(problem, objective):
    store, step = store_and_step(problem | {"objectives": [objective]})
    every, pool = outcomes(problem), columns.Pool(store)
    if every and len(store.needed):
        pool.add(periods_of_supply(store, store.periods))
        with patch.object(columns, "PARAMETERS", columns.Parameters(plans_per_item=1, fewest_plans=0)):
            assert pool.reach_caps(step)
            pool.price(step, 60, lambda _: None)
        assert step.bound <= min(one[objective] for one in every) + 1e-6


@pytest.mark.parametrize("policy", TIED)
@pytest.mark.parametrize("storage", [1, 4, 5])
def test_annealing_leads_from_an_overfull_store_to_the_best_plan(policy, storage):
    problem = two_in_a_store(storage, policy=policy)
    for material in problem["materials"]:
        material["holding_cost"] = 0.25
    store, step = store_and_step(problem)
    prices = Prices(1, 0, np.full(store.periods, 0.5))
    guide = Guide(prices, periods_of_supply(store, store.periods), storage)
    with patch.object(annealing, "cool", lambda _over, _seconds, work: [work(tenth / 10, 500) for tenth in range(10)]):
        annealing.Annealing(store, step, 0).run(guide, lambda: False)
    assert step.value == outcomes(problem)[0]["total_cost"]
