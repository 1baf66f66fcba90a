"""Problems with a bill of material that are too large for brute force, or that need a rare kind of plan."""

from unittest.mock import patch

import pytest

from benchmarks.levels import Factory, factory, mrp
from benchmarks.usual import as_sent
from tests.support.solving import accept, codes, evaluate, solve
from workers.engine.goals import trial_step
from workers.solvers.capacity.lot_sizing.echelon import Echelon
from workers.solvers.capacity.lot_sizing.level_annealing import LevelAnnealing
from workers.solvers.capacity.lot_sizing.level_search import LevelSearch
from workers.solvers.capacity.lot_sizing.plants import Plants
from workers.solvers.capacity.lot_sizing.search import Search

KIND = "lot-sizing"


def carts(works=(), axles=()):
    return {
        "horizon": {"periods": 2},
        "facilities": [{"id": "assembly"}, {"id": "works", **dict(works)}],
        "items": [{"id": "cart", "demand": [0, 2], "bom": {"axle": 2}}, {"id": "axle"}],
        "sources": [
            {"item": "cart", "facility": "assembly", "unit_cost": 1},
            {"item": "axle", "facility": "works", "initial_stock": 20, **dict(axles)},
        ],
    }


@pytest.mark.parametrize("small", [0, 60])
@pytest.mark.parametrize(("problem", "cost"), [(carts(axles={"holding_cost": 3}), 10), (carts({"storage": 6}), 7)])
def test_more_is_made_than_demand_needs_where_components_are_dear_or_impossible_to_keep(problem, cost, small):
    with patch("workers.solvers.capacity.lot_sizing.solver.SMALL_MODEL", small):
        result = solve(problem, KIND)
    assert (result["status"], result["kpis"]["total_cost"]) == ("optimal", cost)


def test_the_echelon_bound_charges_a_component_for_the_lots_of_its_parent():
    """One lot of each costs 30 + 10 to hold. Alone, carts would be made in each period, for 10."""
    problem = {
        "horizon": {"periods": 2},
        "facilities": [{"id": "F"}],
        "items": [{"id": "cart", "demand": 10, "bom": {"axle": 1}}, {"id": "axle"}],
        "sources": [
            {"item": "cart", "facility": "F", "setup_cost": 5, "holding_cost": 1},
            {"item": "axle", "facility": "F", "setup_cost": 25, "holding_cost": 0.8},
        ],
    }
    echelon = Echelon(Plants(accept(problem, KIND).problem))
    echelon.climb(200, lambda: False)
    assert 39.9 < echelon.bound <= 40


def test_a_tight_factory_gets_a_plan_that_is_cheaper_than_the_mrp_rule_though_that_ignores_capacity():
    problem = as_sent(factory(1, Factory(items=40, levels=3, facilities=3, periods=12)))
    plants = Plants(accept(problem, KIND).problem)
    echelon = Echelon(plants)
    echelon.climb(200, lambda: False)
    annealing = LevelAnnealing(plants, 0, 0)
    assert annealing.start_from_prices(echelon, lambda: False)
    lots = annealing.mended(60, lambda: False)
    found, by_rule = (evaluate(problem, plan, KIND) for plan in (lots.draft(), mrp(problem, 5)))
    assert (codes(found["violations"]), codes(by_rule["violations"])) == (set(), {"capacity"})
    assert (
        0.8 * found["kpis"]["total_cost"] < echelon.bound < found["kpis"]["total_cost"] < by_rule["kpis"]["total_cost"]
    )


def test_prices_prove_that_a_factory_has_no_plan():
    problem = as_sent(factory(1, Factory(items=40, levels=3, facilities=3, periods=12, utilization=2)))
    plants = Plants(accept(problem, KIND).problem)
    assert LevelSearch(plants, trial_step(plants.problem)).prices_prove_none(300, 60)


@pytest.mark.parametrize("has_levels", [False, True])
def test_a_start_whose_setups_are_too_late_for_some_demand_still_gives_the_others(has_levels):
    """The old plan makes all 18 carts in period 2. Now one is also wanted in period 1. One lot would be best."""
    problem = {
        "horizon": {"periods": 40},
        "facilities": [{"id": "F"}],
        "items": [{"id": "cart", "demand": [1, 9, 9] + [0] * 37, "bom": {"axle": int(has_levels)}}, {"id": "axle"}],
        "sources": [{"item": item, "facility": "F", "setup_cost": 99, "holding_cost": 1} for item in ("cart", "axle")],
    }
    old = {"lots": [{"item": "cart", "facility": "F", "period": 2, "quantity": 18}]}
    kind = LevelSearch if has_levels else Search
    take, taken = kind.take, []

    def stop_at_the_first(search, found, items=None):
        take(search, found, items)
        if found:
            taken.append(found)
            search.step.run.budget.stop.set()

    with patch.object(kind, "take", stop_at_the_first):
        result = solve(problem, KIND, starts=[old])
    assert codes(result["warnings"]) == {"start_fits_in_part"}
    assert taken[0].made[0, :3].tolist() == pytest.approx([1, 18, 0])
