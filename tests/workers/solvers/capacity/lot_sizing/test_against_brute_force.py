"""The solver and its parts against every pattern of setups."""

from unittest.mock import patch

import numpy as np
import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from tests.support.drawing import EXAMPLES
from tests.support.optimum import assert_best
from tests.support.solving import accept, codes, evaluate, solve
from tests.workers.solvers.capacity.lot_sizing.brute import costs, works
from workers.engine.goals import trial_step
from workers.solvers.capacity.lot_sizing.annealing import Annealing
from workers.solvers.capacity.lot_sizing.echelon import Echelon
from workers.solvers.capacity.lot_sizing.filling import filled
from workers.solvers.capacity.lot_sizing.items import Items
from workers.solvers.capacity.lot_sizing.level_annealing import LevelAnnealing
from workers.solvers.capacity.lot_sizing.level_search import LevelSearch
from workers.solvers.capacity.lot_sizing.plants import Plants
from workers.solvers.capacity.lot_sizing.pricing import Pricing
from workers.solvers.capacity.lot_sizing.search import Search

KIND = "lot-sizing"
CEILINGS = {"capacity", "storage", "shipping_capacity"}


def assert_checker_agrees(problem, lots):
    """On the cost, on whether a ceiling is passed, and that nothing else is wrong."""
    verdict = evaluate(problem, lots.draft(), KIND)
    assert codes(verdict["violations"]) <= CEILINGS
    assert verdict["feasible"] == (lots.candidate() is not None)
    assert verdict["kpis"]["total_cost"] == pytest.approx(lots.costs.sum())


@given(works(), st.sampled_from([0, 60]))
@settings(max_examples=EXAMPLES)
def test_both_models_find_the_optimum(problem, small):
    with patch("workers.solvers.capacity.lot_sizing.solver.SMALL_MODEL", small):
        assert_best(KIND, problem, [{"total_cost": cost} for cost in costs(problem)])


@given(works(has_levels=False))
@settings(max_examples=EXAMPLES)
def test_prices_give_a_bound_and_annealing_sound_plans(problem):
    parsed, possible = accept(problem, KIND).problem, costs(problem)
    items, step = Items(Plants(parsed)), trial_step(parsed)
    if not all(one.is_served for one in items.each):
        assert not possible
        return
    pricing = Pricing(items, step)
    assume(possible and pricing.wanted)
    pricing.climb(lambda: False)
    pricing.generate(lambda: False, lambda: 60)
    pricing.tighten(50)
    assert pricing.bound <= min(possible) + 1e-6 < pricing.ceiling
    (search := Search(items.plants, step)).realise(pricing)
    assert_checker_agrees(problem, search.current)
    search.take(search.fit(Annealing(pricing, 0, 0).cool(0.005, lambda: False), 60))
    assert_checker_agrees(problem, search.current)


@given(works(has_levels=True))
@settings(max_examples=EXAMPLES)
def test_echelon_prices_give_a_bound_and_the_search_across_levels_sound_plans(problem):
    possible = costs(problem)
    assume(possible)
    plants = Plants(accept(problem, KIND).problem)
    search = LevelSearch(plants, trial_step(plants.problem))
    search.echelon.climb(60, lambda: False)
    assert search.echelon.bound <= min(possible) + 1e-6
    assert not search.prices_prove_none(30, 60)
    base = search.fit(plants.largest > 0, 60)
    assert_checker_agrees(problem, base)
    only_a = np.arange(plants.items) == 0
    assert_checker_agrees(problem, search.solve(base, only_a, plants.largest > 0, plants.largest < 0, 60)[0])


@given(works(has_levels=True))
@settings(max_examples=2 * EXAMPLES)
def test_annealing_across_levels_breaks_no_rule_but_ceilings(problem):
    """With enough stock for any lead time and a way to each facility, it always has a start."""
    for source, units in zip(problem["sources"][1:], (200, 2000), strict=False):
        source["initial_stock"] = units * any(item.get("lead_time") for item in problem["items"])
    for source in problem["sources"]:
        source.pop("max_quantity", None)
    problem["transfers"] = [{"origin": a, "destination": b, "unit_cost": 0.5} for a, b in ("FG", "GH", "HF")]
    plants = Plants(accept(problem, KIND).problem)
    annealing = LevelAnnealing(plants, 0, 0)
    has_start = annealing.start_from_prices(Echelon(plants), lambda: False)
    assume(has_start or np.isinf(plants.ceilings[0]).all())
    assert has_start
    assert_checker_agrees(problem, annealing.annealed(0.003, lambda: False))


@given(works())
@settings(max_examples=EXAMPLES // 3)
def test_the_decomposition_brackets_the_optimum(problem):
    result, possible = solve(problem, KIND, method="lagrangean"), costs(problem)
    assert (result["status"] == "infeasible") == (not possible)
    if possible:
        (found,) = result["objectives"]
        assert found["bound"] - 1e-5 <= min(possible) <= found["value"] + 1e-5


@given(works(has_levels=False))
@settings(max_examples=3 * EXAMPLES)
def test_a_plan_by_rule_is_sound_and_always_found_where_nothing_is_limited(problem):
    items = Items(Plants(accept(problem, KIND).problem))
    assume(all(one.is_served for one in items.each))
    if lots := filled(items, lambda: False):
        assert_checker_agrees(problem, lots)
    else:
        assert len(items.most)


@pytest.mark.parametrize("options", [{}, {"unimproved_time": 60}])
def test_a_stop_while_capacity_is_priced_keeps_the_plan_by_rule(options):
    """Period 2 holds 60 of the 100 units that it needs, so 40 are made a period early."""
    problem = {
        "horizon": {"periods": 2},
        "facilities": [{"id": "F", "capacity": 60}],
        "items": [{"id": at, "demand": [0, 2.5]} for at in range(40)],
        "sources": [{"item": at, "facility": "F", "holding_cost": 1} for at in range(40)],
    }
    with (
        patch.object(Pricing, "climb", lambda pricing, _: pricing.step.run.budget.stop.set()),
        patch.object(Search, "realise"),
    ):
        result = solve(problem, KIND, **options)
    assert (result["stopped_by"], result["kpis"]["total_cost"]) == ("user", 40)
