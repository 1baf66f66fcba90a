"""Ceilings that cannot bind, and plans where stores and docks do."""

from copy import deepcopy

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.planted.lot_sizing import case
from tests.support.drawing import EXAMPLES
from tests.support.solving import accept, evaluate, solve
from tests.workers.solvers.capacity.lot_sizing.brute import costs, works
from workers.solvers.capacity.lot_sizing.echelon import Echelon
from workers.solvers.capacity.lot_sizing.level_annealing import LevelAnnealing
from workers.solvers.capacity.lot_sizing.plants import Plants
from workers.solvers.capacity.lot_sizing.roads import usual_transfers

KIND = "lot-sizing"
CEILINGS = ("capacity", "storage", "shipping_capacity")


def plants_of(problem):
    return Plants(accept(problem, KIND).problem)


def one_store(storage):
    """Alone, each item would be made once, and 435 units would wait."""
    return {
        "horizon": {"periods": 30},
        "facilities": [{"id": "F", "storage": storage}],
        "items": [{"id": item, "demand": 5} for item in "ABC"],
        "sources": [{"item": item, "facility": "F", "setup_cost": 900, "holding_cost": 0.1} for item in "ABC"],
    }


@given(works(), st.data())
@settings(max_examples=EXAMPLES)
def test_the_ceilings_that_are_dropped_do_not_change_the_optimum(problem, data):
    for facility in problem["facilities"]:
        facility.update({name: data.draw(st.sampled_from([4, 8, 16, 40, 200])) for name in CEILINGS})
    plants = plants_of(problem)
    loose = deepcopy(problem)
    for name, binding in zip(CEILINGS, plants.binding, strict=True):
        for facility, each in zip(loose["facilities"], binding, strict=True):
            facility[name] = np.minimum(each, 1e4).tolist()
    for source, quota in zip(loose["sources"], plants.binding_quota, strict=True):
        source["max_quantity"] = min(quota, 1e4)
    least = min(costs(problem), default=None)
    assert min(costs(loose), default=None) == pytest.approx(least)
    assert solve(problem, KIND)["kpis"].get("total_cost") == pytest.approx(least)


@pytest.mark.parametrize(("storage", "has_stores"), [(435, False), (434, True)])
def test_a_store_that_holds_all_later_demand_does_not_count(storage, has_stores):
    assert plants_of(one_store(storage)).has_stores == has_stores


def test_lot_for_lot_needs_no_store():
    plants = plants_of(one_store(0))
    annealing = LevelAnnealing(plants, 0, 0)
    assert annealing.start_lot_for_lot(Echelon(plants))
    assert annealing.mended(0, lambda: True).candidate().values == {"total_cost": 90 * 900}


def test_a_factory_with_full_stores_gets_a_plan_that_is_cheaper_than_any_rule():
    planted = case(1)
    assert "storage" in planted.features
    verdicts = [evaluate(planted.problem, plan, KIND) for plan in planted.by_rule.values()]
    by_rule = min(verdict["kpis"]["total_cost"] for verdict in verdicts if verdict["feasible"])
    assert solve(planted.problem, KIND, gap=0.05)["kpis"]["total_cost"] < by_rule


def by_way_of_a_hub(hub):
    links = [("F", "hub", 1), ("hub", "G", 1), ("F", "G", 3), ("G", "F", 1)]
    return {
        "horizon": {"periods": 1},
        "facilities": [{"id": "F"}, {"id": "hub", **hub}, {"id": "G"}],
        "items": [{"id": "A"}],
        "sources": [{"item": "A", "facility": "F"}],
        "local_demand": [{"item": "A", "facility": "G", "quantity": 10}],
        "transfers": [{"origin": a, "destination": b, "unit_cost": cost} for a, b, cost in links],
    }


@pytest.mark.parametrize(("hub", "taken"), [({}, [10, 10, 0, 0]), ({"shipping_capacity": 4}, [0, 0, 10, 0])])
def test_annealing_goes_around_a_dock_that_can_fill_and_the_mips_know_both_ways(hub, taken):
    plants = plants_of(by_way_of_a_hub(hub))
    annealing = LevelAnnealing(plants, 0, 0)
    assert annealing.start_lot_for_lot(Echelon(plants))
    assert annealing.mended(0, lambda: True).moved.ravel().tolist() == taken
    assert usual_transfers(plants).tolist() == [[True, True, bool(hub), False]]
