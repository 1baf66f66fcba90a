"""Generated plants that are too large for CP-SAT's whole model. Nothing here depends on how far a search gets."""

import random
from functools import cache

import pytest

from app.demo.machine_shop import plant
from tests.support.solving import accept, codes, solve
from workers.engine.clock import Clock
from workers.engine.goals import trial_step
from workers.solvers.shop.annealing import Annealer, AnnealingParameters
from workers.solvers.shop.goal import GoalMaker, Shaping
from workers.solvers.shop.work_orders.solver import Solver

KIND = "work-orders"
RULES = ("edd", "critical-ratio", "atcs")
PLANT = plant(120, 1)


@cache
def by_rule(rule):
    return solve(PLANT, KIND, method=rule)


def first_plans(problem, starts=()):
    """What `auto` has before any search."""
    request = accept(problem, KIND)
    solver, step = Solver(request.problem, request.options, list(starts)), trial_step(request.problem)
    solver._make_first_plans(step)
    return step.run.plans[0].values


def test_auto_starts_from_the_best_of_the_rules():
    tardiness = [by_rule(rule)["kpis"]["total_tardiness"] for rule in RULES]
    assert len(set(tardiness)) == len(RULES)
    assert first_plans(PLANT)["total_tardiness"] <= min(tardiness) + 1e-6


def test_an_unchanged_plant_gets_its_baseline_again():
    in_force = by_rule("critical-ratio")
    calm = {"baseline": in_force["plan"]["operations"], "objectives": ["moved_operations", "total_tardiness"]}
    values = first_plans(PLANT | calm)
    assert values["moved_operations"] == 0
    assert values["total_tardiness"] <= in_force["kpis"]["total_tardiness"] + 1e-6


def test_a_baseline_in_any_order_is_followed_without_a_move():
    rows = by_rule("edd")["plan"]["operations"]
    shuffled = random.Random(1).sample(rows, len(rows))
    rush = {"id": "rush", "product": PLANT["orders"][0]["product"], "due": 3000}
    changed = PLANT | {"baseline": shuffled, "orders": [*PLANT["orders"], rush], "objectives": ["moved_operations"]}
    assert first_plans(changed)["moved_operations"] == 0


def test_a_plan_to_start_from_is_timed_as_the_new_problem_asks():
    early = by_rule("atcs")
    late = solve(PLANT | {"timing": "late"}, KIND, starts=[early["plan"]], method="critical-ratio")
    assert late["kpis"]["total_tardiness"] <= early["kpis"]["total_tardiness"]
    assert sum(row["start"] for row in late["plan"]["operations"]) > sum(
        row["start"] for row in early["plan"]["operations"]
    )
    assert "late_timing" in codes(late["explanations"])


def test_what_never_opens_or_never_comes_leaves_out_only_the_orders_that_it_touches():
    step = {"id": "10", "work_center": "plater", "fixed_time": 5}
    stuck = [
        {"id": "closed", "product": "X", "priority": 2, "operations": [step | {"work_center": "shut"}]},
        {"id": "starved", "product": "X", "priority": 3, "operations": [step], "bom": {"gold": 1}},
        {"id": "behind", "product": "X", "operations": [step], "after": ["starved"]},
    ]
    more = {
        "calendars": [{"id": "never", "shifts": []}],
        "work_centers": [{"id": "shut", "calendar": "never"}],
        "materials": [{"id": "gold"}],
        "orders": stuck,
    }
    result = solve(PLANT | {name: PLANT[name] + rows for name, rows in more.items()}, KIND, method="edd")
    assert {row["order"] for row in result["plan"]["unscheduled"]} == {"closed", "starved", "behind"}
    assert result["objectives"][0] == {"name": "unscheduled_orders", "value": 6, "bound": 6, "gap": 0}


@pytest.mark.parametrize("rule", RULES)
def test_scarce_material_goes_to_the_weightiest_orders_that_it_serves(rule):
    """By weight for each bar the large order comes first, but the two small ones together weigh more."""
    step = {"id": "10", "work_center": "plater", "fixed_time": 5}
    rivals = [
        {"id": name, "product": "X", "quantity": bars, "priority": priority, "operations": [step], "bom": {"gold": 1}}
        for name, bars, priority in [("large", 6, 7), ("small-1", 5, 5), ("small-2", 5, 5)]
    ]
    more = {"materials": [{"id": "gold", "initial_stock": 10}], "orders": rivals}
    result = solve(PLANT | {name: PLANT[name] + rows for name, rows in more.items()}, KIND, method=rule)
    assert [row["order"] for row in result["plan"]["unscheduled"]] == ["large"]
    assert result["objectives"][0]["bound"] == 7


@pytest.mark.parametrize("is_calm", [True, False])
def test_a_calm_search_keeps_no_plan_that_moves_more_than_its_share(is_calm):
    rows = by_rule("critical-ratio")["plan"]["operations"]
    request = accept(PLANT | {"baseline": rows}, KIND)
    solver, step = Solver(request.problem, request.options, []), trial_step(request.problem)
    solver._make_first_plans(step)
    plans = solver.plans
    goals = GoalMaker(plans.instance, step.aim, Shaping(is_calm=is_calm, calm_share=0.01, least_calm_moves=1))
    start = min(plans.starts(), key=lambda one: one.values["moved_operations"])
    annealer = Annealer(start, plans.alone.is_usable, goals, AnnealingParameters(), seed=0, stream=0)
    for _ in range(10):
        annealer.run_round(0.1, Clock(), lambda: False)
    best = annealer.best().values
    assert best["total_tardiness"] < start.values["total_tardiness"]
    assert (best["moved_operations"] <= 0.01 * len(rows)) == is_calm
