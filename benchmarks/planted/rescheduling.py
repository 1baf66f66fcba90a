"""A full plant whose orders have changed. The running plan is the planted one, as it was before the changes."""

import math
import random
from dataclasses import dataclass

from benchmarks.peers import Plan, Problem
from benchmarks.planted import order_books as books
from benchmarks.planted.case import Case
from benchmarks.planted.horizons import Horizon
from benchmarks.planted.loading import RULES, Loading, Schedule
from benchmarks.planted.master_schedule import drawn_buffers, drawn_goals, drawn_pins
from benchmarks.planted.order_books import Order, Plant
from tests.support.solving import evaluate

KIND = "rescheduling"
FEATURES = ("late orders", "pins", "buffers", "limits", "earliness limit")
CHANGED_SHARE = 0.08
GROWTH = 2


@dataclass(frozen=True)
class Policy:
    name: str
    from_period: int
    earliness_limit: int | None

    def holds(self, running: dict[int, int]) -> bool:
        """Whether an unchanged order with these parts in the running plan must stay."""
        first = min(running)
        if first < self.from_period or self.name == "none":
            return True
        has_material = self.earliness_limit is None or first <= self.from_period + self.earliness_limit
        return self.name == "awaiting-material" and has_material


def _running_plan(draw: random.Random, orders: list[Order], policy: Policy) -> tuple[Schedule, list[Order]]:
    """Gives it, and the orders that have changed since. Some of those have pushed another order out of its period."""
    running = {order: order.planted for order in orders}
    waiting = [order for order in orders if min(order.planted) >= policy.from_period]
    changed = draw.sample(waiting, math.ceil(CHANGED_SHARE * len(waiting)))
    for order in changed:
        change = draw.choice(["new", "quantity", "date"])
        if change == "new":
            del running[order]
        elif change == "quantity":
            running[order] = {period: units // 2 + 1 for period, units in order.planted.items() if units > 2}
        else:
            order.terms["changed"] = True
    movable = [order for order in waiting if order not in changed and len(order.planted) == 1]
    for order in changed:
        there = {min(order.planted): 0}
        if order.terms or policy.holds(there):
            continue
        pushed = [one for one in movable if one.release <= min(there) <= one.due and one.work <= order.work]
        if pushed:
            other = max(pushed, key=lambda one: one.work)
            movable.remove(other)
            running[other] = {min(there): other.quantity}
    return running, changed


def _by_rule(
    plant: Plant, orders: list[Order], held: list[Order], unchanged: Schedule, policy: Policy, output_room: float
) -> dict[str, Plan]:
    """Either all that still fits stays and the rest is loaded around it, or all that may move is loaded anew."""
    plans = {}
    for name, rule in RULES.items():
        for keeps in (True, False):
            loading = Loading(plant, output_room, policy.from_period)
            for order in held:
                loading.put(order, order.planted)
            for order, parts in unchanged.items():
                if keeps and order not in loading.schedule and loading.fits(order, parts):
                    loading.put(order, parts)
            loading.load([order for order in orders if order not in loading.schedule], rule, lambda _: plant.periods)
            plans[f"{name}, around the running plan" if keeps else name] = books.as_plan(loading.schedule.items())
    return plans


def case(seed: int) -> Case:
    draw = random.Random(seed)
    features = books.drawn_features(draw, *FEATURES)
    horizon = Horizon.drawn(draw, draw.choice([20, 30, 60]))
    grows = draw.random() < 0.25
    plant = books.drawn_plant(draw, horizon.periods + GROWTH * grows, features)
    if grows:
        features.add("full to the end")
    fill = draw.choice([0.95, 0.98, 0.995])
    orders = books.filled(draw, plant, features, draw.choice([10, 25, 50]), fill)
    if grows:
        features.add("too much work for the horizon")
        for order in orders:
            order.due = min(order.due, horizon.periods)
    if "late orders" in features:
        books.made_late(draw, orders, share=0.04)
    earliness = max(order.due - min(order.planted) for order in orders) if "earliness limit" in features else None
    policy = Policy(draw.choice(["all", "all", "awaiting-material", "none"]), draw.randint(2, 8), earliness)
    running, changed = _running_plan(draw, orders, policy)
    unchanged = {order: parts for order, parts in running.items() if order not in changed}
    at_home = [order for order, parts in unchanged.items() if parts == order.planted]
    waiting = [order for order in at_home if min(order.planted) > policy.from_period]
    pinned = draw.sample(waiting, len(waiting) // 25) if "pins" in features else []
    cancelled = Order("SO-cancelled", plant.products[0], 100, {}, horizon.periods)

    problem: Problem = plant.stated(horizon) | {
        "orders": [order.stated(horizon) for order in orders],
        "baseline": books.as_plan([*running.items(), (cancelled, {horizon.periods: 100})])["schedule"],
        "from_period": horizon.when(policy.from_period),
        "policy": policy.name,
        "earliness_limit": earliness,
        "pins": drawn_pins(draw, pinned, horizon),
        "allow_unscheduled": not grows and draw.random() < 0.15,
    }
    planted = books.planted_plan(orders)
    kpis = evaluate(problem, planted, KIND)["kpis"]
    problem["buffers"] = drawn_buffers(draw, kpis) if "buffers" in features else {}
    problem |= drawn_goals(draw, KIND, kpis, "limits" in features)
    if grows:
        # The fewest periods come first anyway. Naming them lets the comparison see that.
        problem["objectives"] = ["periods", "tardy_orders", "moved_orders"]
        problem.pop("tradeoff", None)

    if earliness is not None:
        for order in orders:
            order.release = max(order.release, order.due - earliness)
    held = [order for order, parts in unchanged.items() if policy.holds(parts) or order in pinned]
    by_rule = _by_rule(plant, orders, held, unchanged, policy, problem["buffers"].get("output", math.inf))
    described = books.described(orders, horizon.periods, fill, features, problem)
    return Case(problem, planted, by_rule, (f"policy {policy.name}", *described))
