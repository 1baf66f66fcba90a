"""The rules and the search over lots, which only larger lines get, tried alone."""

import numpy as np
import pytest
from hypothesis import assume, given, settings

from tests.support.drawing import EXAMPLES
from tests.support.problems import line
from tests.support.solving import evaluate
from tests.workers.solvers.shop.flow_shop.brute import lines, paused_lines
from tests.workers.solvers.shop.flow_shop.test_against_brute_force import shop_and_step
from workers.kernels import generator
from workers.solvers.shop.flow_shop.bounds import obstacles
from workers.solvers.shop.flow_shop.lot_walk import LotWalk
from workers.solvers.shop.flow_shop.lots import LotPlanner
from workers.solvers.shop.flow_shop.portfolio import Portfolio
from workers.solvers.shop.flow_shop.rules import rankings
from workers.solvers.shop.flow_shop.sequences import decode, genes_for
from workers.solvers.shop.special.lines.line import MEASURES
from workers.solvers.shop.special.lines.lot_anneal import BROKEN


def walk_from_a_rule(shop, step, holding, pallet=1):
    planner = LotPlanner(shop)
    walk = LotWalk(planner, holding, shop.goal(step.aim), generator(0, 0), pallet)
    for lots in planner.by_rules(holding):
        walk.move_to(lots)
    return walk


def checked_kpis(problem, walk, lots):
    schedule = decode(walk.planner.shop, walk.planner.genes(walk.by_position(lots)))
    verdict = evaluate(problem, schedule.plan())
    assert verdict["violations"] == []
    return verdict["kpis"]


def with_more_units(problem):
    for order in problem["orders"]:
        order["quantity"] = 2 * order["quantity"] + 1
    if "cyclic" in problem.get("sequencing", ""):
        del problem["sequencing"]
    return problem | {
        "objectives": ["max_flow_time", "tardy_orders"],
        "tradeoff": {"mode": "weighted", "weights": [1, 9]},
    }


@settings(max_examples=EXAMPLES)
@given((lines() | paused_lines()).map(with_more_units))
def test_a_walk_keeps_every_rule_and_knows_its_measures(problem):
    """Its measures come from checkpoints, after many moves that were kept or taken back."""
    shop, step = shop_and_step(problem)
    assume(not list(obstacles(shop)))
    for holding in LotPlanner(shop).holdings():
        walk = walk_from_a_rule(shop, step, holding)
        if len(walk.best):
            walk.status["temperature"] = 100
            walk.anneal(300)
            reading = walk.walk.saved_readings[-1].copy()
            if not reading[BROKEN]:
                kpis = checked_kpis(problem, walk, walk.walk.lots[: walk.status["count"]].copy())
                units = shop.scales.units
                assert [float(int(reading[index]) * units[name]) for index, name in enumerate(MEASURES)] == [
                    pytest.approx(kpis[name]) for name in MEASURES
                ]


def two_lines(quantities, **more):
    """Two machines with long setups feed a quick one."""
    problem = line([[10, 1]] * len(quantities), setups=[{"stage": "s0", "time": 100}], **more)
    problem["stages"][0]["machines"] = 2
    for order, quantity in zip(problem["orders"], quantities, strict=True):
        order["quantity"] = quantity
    return problem


def test_the_rules_run_parallel_machines_side_by_side():
    shop, step = shop_and_step(two_lines([20, 20]))
    Portfolio(shop, step, 0, [])
    assert step.value == 100 + 20 * 10 + 2


def test_a_walk_on_pallets_finds_the_loading_that_no_rule_does():
    """Longest first loads one machine with three orders. The best plan has 60 + 60 beside 40 + 40 + 30 units."""
    problem = two_lines([60, 60, 40, 40, 30])
    shop, step = shop_and_step(problem)
    on_pallets = walk_from_a_rule(shop, step, (0,), pallet=5)
    exact = walk_from_a_rule(shop, step, (0,))
    assert exact.standing[1] > 1450
    on_pallets.status["temperature"] = 20
    on_pallets.anneal(5000)
    assert checked_kpis(problem, exact, on_pallets.best)["makespan"] <= 1402


def test_campaigns_reach_only_as_far_as_the_due_dates_allow():
    """Two families alternate in each of two weeks. Only a change of family within each week keeps all dates."""
    problem = line([[10]] * 24, objectives=["tardy_orders"])
    problem["setups"] = [{"stage": "s0", "time": 50}]
    problem["setups"] += [{"stage": "s0", "previous": family, "next": family, "time": 0} for family in "FG"]
    for number, (product, order) in enumerate(zip(problem["products"], problem["orders"], strict=True)):
        product["family"] = "FG"[number % 2]
        order["due"] = 230 if number < 12 else 450
    shop, step = shop_and_step(problem)
    assert all(np.array_equal(np.sort(ranking), np.arange(24)) for ranking in rankings(shop))
    Portfolio(shop, step, 0, [])
    assert step.value == 0


def test_a_unit_that_is_held_back_chooses_its_machines_again():
    """The slow machine would end B first at once. But B has to wait for the second stage, and then both are free."""
    problem = line([[{"1": 10}, 100], [{"1": 10, "2": 15}, 1]])
    problem["stages"][0]["machines"] = 2
    problem["products"][1]["max_flow_time"] = 16
    shop, _ = shop_and_step(problem)
    timed = evaluate(problem, {"sequence": ["A", "B"]})["plan"]
    machines = [row["machine"] for row in decode(shop, genes_for(shop, [0, 1])).plan()["operations"]]
    assert machines == [row["machine"] for row in timed["operations"]] == ["1"] * 4
