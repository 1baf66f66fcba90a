"""Lines whose releases, due dates and limits are drawn closely around a plan of family campaigns."""

from random import Random
from typing import Any

from benchmarks.peers import Plan, Problem
from benchmarks.planted.case import Case
from benchmarks.planted.line_data import KEY_STAGE, RandomLine, draw_shape
from benchmarks.planted.line_rules import Planner
from tests.support.solving import evaluate

AIMS: list[dict[str, Any]] = [
    {"objectives": ["makespan"]},
    {"objectives": ["total_tardiness", "makespan"]},
    {"objectives": ["total_tardiness"]},
    {"objectives": ["tardy_orders"]},
    {"objectives": ["max_tardiness", "total_setup_time"]},
    {"objectives": ["total_completion_time"]},
    {"objectives": ["total_setup_time", "makespan"]},
    {"objectives": ["max_flow_time", "makespan"]},
    {"objectives": ["total_tardiness", "total_setup_time"], "tradeoff": {"mode": "weighted", "weights": [1, 3]}},
]
AIM_WEIGHTS = [3, 3, 2, 3, 1, 1, 1, 0.5, 1]
LIMIT_ROOM = 1.05
"""A limit lies this far above the planted plan's value."""


def _makespan(plan: Plan) -> float:
    return float(max(row["end"] for row in plan["operations"]))


def _add_dates(line: RandomLine, planted: Plan) -> None:
    """The planted plan keeps them all with little to spare, except those of rush orders."""
    starts: dict[str, float] = {}
    ends: dict[str, float] = {}
    for row in planted["operations"]:
        starts.setdefault(row["order"], row["start"])
        ends[row["order"]] = max(row["end"], ends.get(row["order"], 0))
    makespan = _makespan(planted)
    slack = makespan * line.draw.choice([0.02, 0.05, 0.1])
    has_releases = line.has("releases", 0.5)
    has_rush_orders = line.has("rush orders", 0.4)
    for order in line.problem["orders"]:
        order["due"] = round(ends[order["id"]] + 1 + line.draw.uniform(0, slack))
        order["priority"] = line.draw.choice([1, 1, 2, 5])
        if has_rush_orders and line.draw.random() < 0.3:
            order["due"] = round(order["due"] * line.draw.uniform(0.4, 0.9))
        if has_releases and line.draw.random() < 0.5:
            order["release"] = max(0, int(starts[order["id"]] - line.draw.uniform(0, 0.25) * makespan))


def plant(line: RandomLine, timed: Problem) -> Plan:
    """Plans the hidden sequence on `timed`, and draws the line's dates and aims around that plan.

    Unless due dates come first, each family runs only once. `timed` is the line as a flow shop.
    Afterwards the list of orders no longer gives the sequence away.
    """
    planner = Planner(timed, KEY_STAGE)
    aim = line.draw.choices(AIMS, AIM_WEIGHTS)[0]
    hidden = list(planner.problem.orders)
    if "tard" not in aim["objectives"][0]:
        hidden.sort(key=lambda order: (planner.line.products[order.product].family, order.product))
    planted = min((plan for _, plan in planner.plans("hidden", hidden)), key=_makespan)
    has_limit = line.has("limit", 0.25)
    if has_limit or any("tard" in name for name in aim["objectives"]):
        _add_dates(line, planted)
    line.problem |= aim
    if has_limit:
        kpis = evaluate(timed | {"orders": line.problem["orders"]}, planted)["kpis"]
        name = line.draw.choice(["makespan", "max_tardiness", "max_flow_time", "total_setup_time"])
        line.problem["limits"] = {name: round(LIMIT_ROOM * kpis[name] + 1)}
    line.draw.shuffle(line.problem["orders"])
    return planted


def case(seed: int) -> Case:
    draw = Random(seed)
    line = RandomLine(draw, draw_shape(draw))
    planted = plant(line, line.problem)
    return Case(line.problem, planted, Planner(line.problem, KEY_STAGE).by_rule(), tuple(line.features))
