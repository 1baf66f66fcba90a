"""A machine shop or a moulder whose due dates, pins and limits are fitted to a plan that was made for other dates.

The planted plan and the rules' plans come from the kind's own dispatching methods, which are today's practice.
"""

import math
import random
from typing import Any

from app.demo.machine_shop import plant
from benchmarks.peers import Plan, Problem
from benchmarks.planted.case import Case
from benchmarks.shops.moulding import moulder
from tests.support.solving import solve

KIND = "work-orders"
RULES = ("edd", "critical-ratio", "atcs")
DAY = 1440
FEATURES = ("round the clock", "no crews", "no tools", "orders in turn", "pins", "frozen baseline", "a limit")
OBJECTIVES = (
    ["total_tardiness", "total_setup_time"],
    ["total_tardiness", "makespan"],
    ["tardy_orders", "total_tardiness"],
    ["max_tardiness"],
    ["makespan"],
    ["total_setup_time"],
)


def _without(problem: Problem, fields: set[str]) -> None:
    for product in problem["products"]:
        for operation in product["operations"]:
            for field in fields & operation.keys():
                del operation[field]


def _change_plant(draw: random.Random, problem: Problem, features: list[str]) -> None:
    if "round the clock" in features:
        for center in problem["work_centers"]:
            center.pop("calendar", None)
    if "no crews" in features:
        _without(problem, {"crews", "setup_crews"})
    if "no tools" in features:
        _without(problem, {"tools"})
    if "orders in turn" in features:
        dated = sorted((order for order in problem["orders"] if "due" in order), key=lambda order: order["due"])
        for place in draw.sample(range(10, len(dated)), len(dated) // 20):
            dated[place]["after"] = [dated[place - draw.randint(1, 10)]["id"]]


def _fit_dates(draw: random.Random, problem: Problem, planted: Plan) -> None:
    """Each order is due when the planted plan ends it, or up to two days later."""
    ends = {row["order"]: row["end"] for row in planted["orders"]}
    for order in problem["orders"]:
        if "due" in order and order["id"] in ends:
            order["due"] = math.ceil(ends[order["id"]] + draw.choice([0, draw.uniform(0, 2 * DAY)]))


def _pins(draw: random.Random, planted: Plan) -> list[dict[str, Any]]:
    rows = draw.sample([row for row in planted["operations"] if row["machine"]], 24)
    fields = ("order", "operation", "work_center", "machine")
    pins = [{field: row[field] for field in fields} for row in rows]
    for pin, row in zip(pins[:6], rows, strict=False):
        pin["start"] = row["start"]
    return pins


def case(seed: int) -> Case:
    draw = random.Random(seed)
    trade = draw.choice([plant, moulder])
    problem = trade(draw.choice([150, 300, 600]), seed)
    features = [feature for feature in FEATURES if draw.random() < 0.3]
    _change_plant(draw, problem, features)
    result = solve(problem, KIND, method=draw.choice(["edd", "atcs"]))
    planted = result["plan"]
    _fit_dates(draw, problem, planted)
    problem["objectives"] = draw.choice(OBJECTIVES)
    if "pins" in features:
        problem["pins"] = _pins(draw, planted)
    if "frozen baseline" in features:
        problem |= {"baseline": planted["operations"], "freeze_until": DAY}
    by_rule = {rule: {"operations": solve(problem, KIND, method=rule)["plan"]["operations"]} for rule in RULES}
    if "a limit" in features:
        measure = "makespan" if "makespan" not in problem["objectives"] else "total_setup_time"
        problem["limits"] = {measure: math.ceil(result["kpis"][measure])}
    return Case(problem, {"operations": planted["operations"]}, by_rule, (trade.__name__, *features))
