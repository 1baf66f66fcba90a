"""Commitments and more new orders than the plant can take. The planted promises delay or reject large ones."""

import random

from benchmarks.peers import Plan, Problem
from benchmarks.planted import order_books as books
from benchmarks.planted.case import Case
from benchmarks.planted.horizons import Horizon
from benchmarks.planted.loading import RULES, Loading, Rule
from benchmarks.planted.master_schedule import make_overdue
from benchmarks.planted.order_books import Order, Plant
from tests.support.solving import evaluate

KIND = "order-promising"
FEATURES = ("priorities", "longest delays", "overdue commitments", "commitments after the horizon", "limits")


def _worth(order: Order) -> float:
    return float(order.quantity * (order.terms["unit_revenue"] + order.terms["rejection_cost"]))


QUOTING_RULES = RULES | {
    "first come, first served": Rule(lambda _: (), is_backward=True),
    "priority for the work": Rule(lambda order: (order.work / order.terms["priority"],), True, defers_late=True),
    "revenue for the work": Rule(lambda order: (order.work / _worth(order),), True, defers_late=True),
}


def _quote_terms(draw: random.Random, order: Order, features: set[str]) -> None:
    """An order that the planted promises reject pays less than most."""
    margin = draw.uniform(0.8, 1.5) if order.planted else draw.uniform(0.5, 0.9)
    order.terms = {
        "unit_revenue": round(margin * order.work / order.quantity / 10, 2),
        "delay_loss": {"fixed": draw.choice([0, 0.1, 0.2]), "per_period": draw.choice([0.01, 0.02])},
        "rejection_cost": draw.choice([0, 0, 1.5]),
        "priority": draw.choice([1, 1, 2, 5]) if "priorities" in features and order.planted else 1,
    }
    if "longest delays" in features and draw.random() < 0.7:
        delay = max(0, max(order.planted, default=0) - order.due)
        order.terms["max_delay"] = delay + draw.choice([0, 0, 2, 5])


def _goals(draw: random.Random, planted: dict[str, float], has_limits: bool) -> Problem:
    goals: Problem = draw.choice(
        [
            {},
            {},
            {"objectives": ["revenue"]},
            {"objectives": ["service_level", "revenue"]},
            {"objectives": ["rejected_orders", "delayed_units", "max_earliness"]},
            {"objectives": ["rejected_orders", "max_delay", "total_delay"]},
            {"objectives": ["rejected_orders", "total_delay"], "tradeoff": {"mode": "weighted", "weights": [10, 1]}},
        ]
    )
    if has_limits:
        name = draw.choice(["max_delay", "max_earliness", "delayed_orders", "rejected_orders"])
        goals["limits"] = {name: planted[name]}
    return goals


def _by_rule(plant: Plant, horizon: Horizon, committed: list[Order], new: list[Order]) -> dict[str, Plan]:
    """The commitments are loaded first, and each new order is quoted from the time that is left."""

    def latest(order: Order) -> int:
        return int(min(horizon.periods, order.due + order.terms.get("max_delay", plant.periods)))

    plans = {}
    for name, rule in QUOTING_RULES.items():
        for first in ("earliest due date, forward", "largest first, backward"):
            loading = Loading(plant)
            for order in committed:
                if order.due < 1:
                    loading.put(order, order.planted)
            loading.load([order for order in committed if order.due >= 1], RULES[first], lambda order: order.due)
            loading.load(new, rule, latest)
            plans[f"{name}, after commitments by {first}"] = books.as_plan(loading.schedule.items())
    return plans


def case(seed: int) -> Case:
    draw = random.Random(seed)
    features = books.drawn_features(draw, *FEATURES)
    horizon = Horizon.drawn(draw, draw.choice([20, 30, 60]))
    plant = books.drawn_plant(draw, horizon.periods + 3 * ("commitments after the horizon" in features), features)
    fill = draw.choice([0.95, 0.98, 1])
    orders = books.filled(draw, plant, features, draw.choice([10, 25, 50]), fill)
    if "overdue commitments" in features:
        make_overdue(draw, orders)
    share = draw.choice([0.2, 0.5, 0.8])
    committed = [order for order in orders if not 1 <= order.due <= horizon.periods or draw.random() < share]
    for order in committed:
        order.terms = {"committed": True}
    new = [order for order in orders if not order.terms]
    books.made_late(draw, new, share=0.06)
    new += books.surplus_orders(draw, new, share=0.08)
    for order in new:
        _quote_terms(draw, order, features)
    orders = committed + new
    problem = plant.stated(horizon) | {"orders": [order.stated(horizon) for order in orders]}
    planted = books.planted_plan(orders)
    problem |= _goals(draw, evaluate(problem, planted, KIND)["kpis"], "limits" in features)
    described = books.described(orders, horizon.periods, fill, features, problem)
    return Case(problem, planted, _by_rule(plant, horizon, committed, new), (f"{share:.0%} committed", *described))
