"""A plan made from samples is scored on a fresh draw, with the best flows in each of its scenarios."""

from statistics import NormalDist

import pytest

from tests.support.solving import accept, codes, evaluate, solve
from tests.workers.solvers.capacity.network_capacity.test_against_brute_force import margin
from workers.solvers.capacity.network_capacity.flows import Cases
from workers.solvers.capacity.network_capacity.network import Network
from workers.solvers.capacity.network_capacity.recourse import best_flows

KIND = "network-capacity"
NEWSVENDOR = {
    "work_centers": [{"id": "x", "machine_cost": 30, "available_time": 10}],
    "products": [{"id": "A", "price": 5, "demand": 100, "demand_cv": 0.3, "operations": [{"times": {"x": 1}}]}],
    "samples": 2,
}
SHARED = {
    "work_centers": [
        {"id": "x", "machine_cost": 9, "available_time": 10, "process_cv": 0.4, "max_utilization": 0.8},
        {"id": "y", "machine_cost": 4, "available_time": 8, "process_cv": 0.3, "time_cost": 1, "max_machines": 2},
    ],
    "materials": [{"id": "M", "unit_cost": 1, "supply": 14}],
    "products": [
        {"id": "A", "price": 9, "demand": 12, "demand_cv": 0.4, "bom": {"M": 1}, "outsourcing_cost": 7}
        | {"operations": [{"times": {"x": 1, "y": 2}}]},
        {"id": "B", "price": 6, "demand": 8, "operations": [{"times": {"y": 1}}]}
        | {"variants": [{"probability": 0.6}, {"probability": 0.4, "operations": [{"times": {"x": 2, "y": 3}}]}]},
    ],
    "samples": 5,
}


def true_profit(machines):
    """The newsvendor's, by the normal loss function."""
    z, normal = (10 * machines - 100) / 30, NormalDist()
    return 5 * (100 - 30 * (normal.pdf(z) - z * (1 - normal.cdf(z)))) - 30 * machines


def test_the_interval_holds_what_the_machines_truly_earn():
    errors, covered = [], 0
    for seed in range(20):
        result = solve(NEWSVENDOR | {"scoring_seed": seed}, KIND, seed=seed)
        interval, truth = result["plan"]["uncertainty"], true_profit(result["plan"]["machines"][0]["machines"])
        assert (interval["scenarios"], interval["profit_high"] - interval["profit_low"] < 20) == (1000, True)
        covered += interval["profit_low"] <= truth <= interval["profit_high"]
        errors.append(result["kpis"]["profit"] - truth)
    assert covered >= 17
    assert abs(sum(errors) / len(errors)) < 2


def test_the_score_depends_on_the_problem_alone():
    problem = NEWSVENDOR | {"work_centers": [NEWSVENDOR["work_centers"][0] | {"max_machines": 3}]}
    first, second = (solve(problem, KIND, seed=seed) for seed in (1, 2))
    assert first["kpis"] == second["kpis"] == evaluate(problem, first["plan"], KIND)["kpis"]
    assert solve(problem | {"scoring_seed": 1}, KIND)["kpis"] != first["kpis"]


def test_each_drawn_scenario_has_its_best_flows():
    plan, drawn = solve(SHARED, KIND)["plan"], accept(SHARED, KIND).problem.free_scenarios
    machines = [row["machines"] for row in plan["machines"]]
    assert all(machines)
    for at in range(0, 1000, 90):
        products = [
            SHARED["products"][recipe.product]
            | {"id": number, "demand": recipe.demand[at], "variants": [{"probability": 1}]}
            | {
                "operations": [
                    {"times": {name: time * drawn.time_factors[name][at] for name, time in one.times.items()}}
                    for one in recipe.operations
                ]
            }
            for number, recipe in enumerate(drawn.recipes)
        ]
        alone = {table: [only_in(at, row) for row in plan[table]] for table in ("volumes", "shares")}
        kpis = evaluate(SHARED, plan | alone, KIND)["kpis"]
        assert 1000 * (kpis["profit"] + kpis["investment"]) == pytest.approx(
            margin(SHARED | {"products": products}, machines, {}), abs=1e-4
        )


def only_in(scenario, row):
    return {
        name: [units * (at == scenario) for at, units in enumerate(value)] if isinstance(value, list) else value
        for name, value in row.items()
    }


def test_a_front_agrees_with_evaluate_and_each_point_can_be_asked_for():
    problem = SHARED | {"samples": 30}
    front = solve(problem | {"objectives": ["profit", "investment"], "tradeoff": {"mode": "pareto", "points": 4}}, KIND)
    profits = [point["kpis"]["profit"] for point in front["front"]]
    assert len(profits) == 4
    assert profits == sorted(profits, reverse=True)
    for point in front["front"]:
        assert evaluate(SHARED, point["plan"], KIND)["kpis"] == point["kpis"]
        asked = solve(problem | {"objectives": ["investment"], "limits": {"profit": point["kpis"]["profit"]}}, KIND)
        assert asked["kpis"] == pytest.approx(point["kpis"])


def test_a_limit_that_the_samples_miss_is_still_kept():
    best = solve(NEWSVENDOR | {"samples": 200}, KIND)["kpis"]["profit"]
    problem = NEWSVENDOR | {"samples": 1}
    assert solve(problem, KIND, seed=3)["kpis"]["profit"] < best - 1
    result = solve(problem | {"limits": {"profit": best}}, KIND, seed=3)
    assert (result["status"], result["kpis"]["profit"]) == ("feasible", best)
    assert "chosen on the draw that is scored" in result["warnings"][-1]["message"]


def test_what_is_impossible_whatever_the_draw_is_proven():
    result = solve(NEWSVENDOR | {"limits": {"cycle_time": 0.5}}, KIND)
    assert (result["status"], codes(result["explanations"])) == ("infeasible", {"conflict"})


def test_flows_keep_the_rules_when_time_runs_out():
    problem = accept(SHARED, KIND).problem
    cases = Cases(problem, problem.free_scenarios)
    capacity, asked = Network(problem, None, cases).usable_time, iter(range(1000))
    cut_short = best_flows(cases, capacity, lambda: next(asked) > 3)
    assert 0 < cut_short.unsolved < 1000
    assert cut_short.flows.fits(capacity)
    assert cases.idle().margin < cut_short.flows.margin < best_flows(cases, capacity, lambda: False).flows.margin
