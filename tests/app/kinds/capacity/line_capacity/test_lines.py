import statistics

import pytest

from app.kinds.capacity.line_capacity.problem import BassDemand
from tests.support.solving import codes, evaluate, faults, solve

KIND = "line-capacity"
STEPS = [{"up_to_rate": 2, "fixed": 10}, {"up_to_rate": 6, "fixed": 70}]


def factory(line=(), product=(), **changes):
    return {
        "horizon": {"periods": 1},
        "plants": [{"id": "F", "normal_hours": 10, "overtime_hours": 2}],
        "products": [{"id": "A", "price": 5, "demand": 30, "shortage_penalty": 1, **dict(product)}],
        "lines": [
            {"plant": "F", "product": "A", "max_rate": 6, "labor_cost": 1, "overtime_labor_cost": 3, **dict(line)}
        ],
    } | changes


def run(rate=2, hours=10, overtime=0, **others):
    return {
        "runs": [
            {"plant": "F", "product": "A", "period": 1, "rate": rate, "normal_hours": hours, "overtime_hours": overtime}
        ],
        **others,
    }


def test_the_cheaper_piece_counts_where_two_meet():
    assert evaluate(factory({"setup_cost": STEPS}), run(overtime=2), KIND)["kpis"] == {"profit": 80 + 8 - 10 - 6}


@pytest.mark.parametrize(
    ("problem", "plan", "code"),
    [
        (factory(), run(7, 1), "rate"),
        (factory({"build_cost": STEPS}), run(), "rate"),
        (factory(), run(builds=[{"plant": "F", "product": "A", "rate": 2}]), "stray_row"),
        (factory(), run(hours=11), "capacity"),
        (factory(), run(overtime=3), "capacity"),
        (factory(), run(4), "demand"),
        (factory(), {"runs": run()["runs"] * 2}, "stray_row"),
    ],
)
def test_broken_plans(problem, plan, code):
    assert codes(evaluate(problem, plan, KIND)["violations"]) == {code}


def test_the_value_of_the_stochastic_solution():
    # The middle line suits the mean demand of 35; the fast one is better over demands of 10 and 60.
    scenarios = [{"probability": 0.5, "demand": {"A": units}} for units in (10, 60)]
    curve = [STEPS[0], {"up_to_rate": 3.5, "fixed": 40}, STEPS[1]]
    result = solve(factory({"build_cost": curve}, scenarios=scenarios), KIND)
    for_the_mean = 0.5 * 40 + 0.5 * (140 + 14 - 18) - 40
    assert (result["kpis"]["profit"], result["plan"]["uncertainty"]["value_of_stochastic_solution"]) == (
        70,
        70 - for_the_mean,
    )


def test_a_sampled_profit_has_an_interval_and_no_proof():
    result = solve(factory({"build_cost": STEPS}, {"demand_model": {"type": "normal", "cv": 0.3}}, samples=6), KIND)
    spread = result["plan"]["uncertainty"]
    assert (result["status"], result["objectives"][0]["bound"]) == ("feasible", None)
    assert spread["profit_low"] < result["kpis"]["profit"] < spread["profit_high"]


SLOPED = factory({"build_cost": [{"up_to_rate": 6, "per_rate": 5}]}, {"demand_model": {"type": "normal", "cv": 0.3}})


def test_lines_are_not_fitted_to_the_sample_that_is_scored():
    problem = SLOPED | {"samples": 2}
    builds = {solve(problem | {"scoring_seed": seed}, KIND)["plan"]["builds"][0]["rate"] for seed in range(6)}
    assert len(builds) <= 2, "Those for the search's sample, or for its mean."


def test_a_limit_that_the_search_s_sample_misses_is_still_kept():
    problem = SLOPED | {"samples": 2}
    worst, *_, best = sorted((solve(problem, KIND, seed=seed)["kpis"]["profit"], seed) for seed in range(3))
    result = solve(problem | {"limits": {"profit": best[0]}}, KIND, seed=worst[1])
    assert (result["status"], result["objectives"][0]["bound"], codes(result["warnings"])) == (
        "feasible",
        None,
        {"sampled"},
    )


@pytest.mark.parametrize(("samples", "student_t"), [(2, 12.706), (6, 2.571), (20, 2.093)])
def test_the_interval_of_a_small_sample_is_student_s(samples, student_t):
    spread = evaluate(SLOPED | {"samples": samples}, {"runs": []}, KIND)["plan"]["uncertainty"]
    error = statistics.stdev(spread["profits"]) / samples**0.5
    assert spread["profit_high"] - spread["profit_low"] == pytest.approx(2 * student_t * error, rel=2e-3)


def test_bass_sales_follow_the_diffusion_equation():
    sales, reached = BassDemand(type="bass", market_size=1000, innovation=0.03, imitation=0.4).sales(8), 0
    for _ in range(8000):
        reached += (0.03 + 0.4 * reached) * (1 - reached) / 1000
    assert sum(sales) == pytest.approx(1000 * reached, rel=1e-3)


def test_bad_input():
    assert (
        "out of order" in faults(factory({"setup_cost": STEPS[::-1]}), KIND)["/problem/lines/0/setup_cost/1/up_to_rate"]
    )
    assert "add up to 0.5" in faults(factory(scenarios=[{"probability": 0.5}]), KIND)["/problem/scenarios"]
    assert "max_rate" in faults(factory({"max_rate": None}), KIND)["/problem/lines/0/max_rate"]
