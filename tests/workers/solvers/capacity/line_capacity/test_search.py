"""The search without a MIP, and the bound from prices."""

from unittest.mock import patch

import pytest
from hypothesis import given, settings

from benchmarks.planted.line_capacity import case
from tests.support.drawing import EXAMPLES
from tests.support.optimum import assert_best
from tests.support.solving import accept, evaluate
from tests.workers.solvers.capacity.line_capacity.test_against_brute_force import KIND, best_profit, factories
from workers.engine.goals import trial_step
from workers.solvers.capacity.line_capacity.block import Works
from workers.solvers.capacity.line_capacity.search import Search
from workers.solvers.capacity.line_capacity.study import Study


def searched(problem, rounds):
    """The study, and the profit that the search itself has counted."""
    parsed = accept(problem, KIND).problem
    study = Study(Works(parsed), parsed.cases)
    search = Search(study, trial_step(parsed), lambda: None)
    search.begin(3600)
    (walker,) = search.walkers
    for _ in range(rounds):
        walker.improve(lambda: False)
    walker.offer()
    return study, walker.most - study.penalties


@given(factories(slopes=(4, 0, 9), most_lines=2))
@settings(max_examples=EXAMPLES)
def test_plans_are_sound_and_no_plan_passes_the_bound(problem):
    study, counted = searched(problem, 3)
    verdict = evaluate(problem, study.candidate(None).plan() | {"uncertainty": None}, KIND)
    assert (verdict["feasible"], verdict["kpis"]["profit"]) == (True, pytest.approx(study.profit(), abs=1e-6))
    assert counted <= study.profit() + 1e-6
    best = max(study.profit(), best_profit(problem, (0, 1, 2, 3, 4, 5, 6)))
    assert study.whole.bound - study.penalties >= best - 1e-6


@given(factories())
@settings(max_examples=EXAMPLES // 3)
def test_the_mips_prove_the_optimum_after_the_search(problem):
    with patch("workers.solvers.capacity.line_capacity.solver.TRIVIAL_SIZE", 0):
        assert_best(KIND, problem, [{"profit": best_profit(problem, (0, 2, 3, 4, 6))}])


def test_lines_for_scenarios_beat_the_rules_and_come_near_the_bound():
    planted = case(4)
    assert {"build_cost", "scenarios", "slopes"} <= set(planted.features)
    plans = (planted.planted, *planted.by_rule.values())
    known = max(evaluate(planted.problem, plan, KIND)["kpis"]["profit"] for plan in plans)
    study, _ = searched(planted.problem, 1)
    assert known < study.profit() < study.whole.bound - study.penalties < 1.05 * study.profit()
