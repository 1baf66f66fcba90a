"""The annealing of whole units, for a fixed number of moves."""

from unittest.mock import patch

import numpy as np
import pytest
from hypothesis import assume, given, settings

from benchmarks.planted.workshop_plan import case
from tests.support.drawing import EXAMPLES
from tests.support.solving import accept, evaluate, solve
from tests.workers.solvers.capacity.workshop_plan.test_against_brute_force import KIND, workshops
from workers.solvers.capacity.workshop_plan.annealing import Annealing, Schedule
from workers.solvers.capacity.workshop_plan.shop import Shop
from workers.solvers.capacity.workshop_plan.whole_units import Effort, WholeUnits


def annealed(flows, moves, **schedule):
    annealing = Annealing(flows.shop, 0, 0, Schedule(**schedule))
    annealing.start(flows)
    for progress in np.linspace(0, 1, 30):
        annealing.move(progress, moves // 30)
    return annealing


@given(workshops())
@settings(max_examples=2 * EXAMPLES)
def test_even_hot_moves_break_no_rule_and_keep_count(problem):
    problem["whole_units"] = True
    shop = Shop(accept(problem, KIND).problem)
    assume(shop.straight_through().candidate())
    annealing = annealed(shop.straight_through(), 3000, heat=(5, 5), quenching_share=0)
    flows = annealing.flows(None)
    assert flows.made.ravel().tolist() == annealing.floor.made.tolist()
    assert flows.shares.ravel() == pytest.approx(annealing.floor.shared, abs=1e-6)
    verdict = evaluate(problem, flows.draft(), KIND)
    assert (verdict["feasible"], verdict["kpis"]["total_cost"]) == (True, pytest.approx(flows.cost()))


@given(workshops())
@settings(max_examples=EXAMPLES // 3)
def test_the_search_beside_the_mip_ends_at_the_same_optimum(problem):
    problem["whole_units"] = True
    alone = solve(problem, KIND)
    with patch.object(WholeUnits.__init__, "__defaults__", (Effort(trivial_size=0),)):
        beside = solve(problem, KIND)
    assert (beside["status"], beside["kpis"]) == (alone["status"], pytest.approx(alone["kpis"]))


def test_it_halves_the_cost_of_the_best_rule():
    planted = case(2)
    assert planted.problem["whole_units"]
    by_rule = min(evaluate(planted.problem, plan, KIND)["kpis"]["total_cost"] for plan in planted.by_rule.values())
    shop = Shop(accept(planted.problem, KIND).problem)
    assert annealed(shop.straight_through(), 300_000).flows(None).cost() < by_rule / 2
