"""Every choice of rates from a grid, with a linear program for the hours. The grid is exact for stepped costs."""

from functools import cache
from itertools import pairwise, product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.drawing import EXAMPLES, chance, fields
from tests.support.optimum import assert_best
from tests.support.programs import Program, at
from tests.support.solving import solve

KIND = "line-capacity"
METHODS = st.sampled_from(["auto", "rlt"])


@st.composite
def factories(draw, slopes=(0,), most_lines=3, is_uncertain=True):
    maybe, periods = chance(draw), draw(st.integers(1, 2))

    def each(*values):
        return st.sampled_from(values) | st.lists(st.sampled_from(values), min_size=periods, max_size=periods)

    def curve():
        ends = draw(st.sampled_from([(2, 4), (4,), (3, 6)]))
        return [
            {"up_to_rate": end, "fixed": draw(st.sampled_from([10, 0, 25])), "per_rate": draw(st.sampled_from(slopes))}
            for end in ends
        ]

    def scenarios():
        return [{"probability": 0.25, "demand": {"A": draw(each(30, 0, 5))}}, {"probability": 0.75}]

    return fields(
        horizon={"periods": periods},
        plants=[
            fields(id=name, normal_hours=draw(each(4, 0, 6)), overtime_hours=maybe(each(1, 3), 2)) for name in "FG"
        ],
        products=[
            fields(
                id=name, price=draw(each(6, 2, 9)), demand=draw(each(14, 0, 25)), shortage_penalty=maybe(st.just(3), 2)
            )
            for name in "AB"
        ],
        lines=[
            fields(
                plant=plant,
                product=made,
                max_rate=draw(st.sampled_from([6, 3, 4])),
                unit_cost=draw(each(1, 2.5)),
                labor_cost=maybe(st.just(1), 2),
                overtime_labor_cost=maybe(st.sampled_from([4, 0]), 2),
                setup_cost=curve() if draw(st.integers(0, 4)) < 4 else None,
                build_cost=curve() if draw(st.integers(0, 2)) == 2 else None,
            )
            for plant, made in draw(
                st.lists(st.sampled_from(["FA", "FB", "GA", "GB"]), min_size=1, max_size=most_lines, unique=True)
            )
        ],
        penalty_discount=maybe(st.just(0.5)),
        scenarios=scenarios() if is_uncertain and draw(st.booleans()) else None,
        objectives=["profit"],
    )


def priced(curve, rate):
    spans = pairwise([0, *(piece["up_to_rate"] for piece in curve)])
    costs = [
        one["fixed"] + one["per_rate"] * rate
        for one, (low, high) in zip(curve, spans, strict=True)
        if low <= rate <= high
    ]
    return min(costs, default=1e9) if curve and rate else 0


def profit_at(problem, demand, now, rates):
    program, lines = Program(), list(zip(problem["lines"], rates, strict=True))
    hours = {}
    for line, rate in lines:
        sold = problem["products"]["AB".index(line["product"])]
        for name, labor in (("normal_hours", "labor_cost"), ("overtime_hours", "overtime_labor_cost")):
            cost = at(line["unit_cost"], now) + line.get(labor, line.get("labor_cost", 0)) - at(sold["price"], now)
            hours[line["plant"], line["product"], name, rate] = program.amount(cost * rate)
        program.costs.append(priced(line.get("setup_cost", []), rate))
    for plant, name in product(problem["plants"], ("normal_hours", "overtime_hours")):
        program.require(
            sum(worked for key, worked in hours.items() if key[::2] == (plant["id"], name))
            <= at(plant.get(name, 0), now)
        )
    for sold in problem["products"]:
        short = program.amount(sold.get("shortage_penalty", 0) * problem.get("penalty_discount", 1) ** now)
        made = sum(key[3] * worked for key, worked in hours.items() if key[1] == sold["id"])
        program.require(short + made == at(demand.get(sold["id"], sold["demand"]), now))
    return -program.least()


def best_profit(problem, grid):
    lines, cases = problem["lines"], problem.get("scenarios", [{"probability": 1}])
    earned = cache(lambda case, now, rates: profit_at(problem, cases[case].get("demand", {}), now, rates))

    def with_tops(tops):
        choices = list(product(*([rate for rate in grid if rate <= top] for top in tops)))
        cells = product(range(len(cases)), range(problem["horizon"]["periods"]))
        running = sum(
            cases[case]["probability"] * max(earned(case, now, rates) for rates in choices) for case, now in cells
        )
        return running - sum(priced(line.get("build_cost", []), top) for line, top in zip(lines, tops, strict=True))

    built = (
        [rate for rate in grid if rate <= line["max_rate"]] if "build_cost" in line else [line["max_rate"]]
        for line in lines
    )
    return max(map(with_tops, product(*built)))


@given(factories(), METHODS)
@settings(max_examples=EXAMPLES)
def test_stepped_costs(problem, method):
    assert_best(KIND, problem, [{"profit": best_profit(problem, (0, 2, 3, 4, 6))}], method=method)


@given(factories(slopes=(4, 0, 9), most_lines=2, is_uncertain=False))
@settings(max_examples=EXAMPLES // 3)
def test_both_global_methods_agree_and_no_grid_beats_them(problem):
    auto, rlt = solve(problem, KIND), solve(problem, KIND, method="rlt", gap=1e-3)
    assert auto["status"] == "optimal"
    assert auto["kpis"]["profit"] >= best_profit(problem, [step / 2 for step in range(13)]) - 1e-4
    assert rlt["kpis"]["profit"] == pytest.approx(auto["kpis"]["profit"], rel=2e-3, abs=0.2)
    assert rlt["objectives"][0]["bound"] >= auto["kpis"]["profit"] - 1e-4


@given(factories(slopes=(4, 0, 9), most_lines=2), st.sampled_from([0, 0.2]))
@settings(max_examples=EXAMPLES // 6)
def test_a_limit_that_some_plan_keeps_gives_a_plan(problem, gap):
    limit = round(best_profit(problem, [step / 2 for step in range(13)]), 9)
    assert solve(problem | {"limits": {"profit": limit}}, KIND, gap=gap)["plan"]
