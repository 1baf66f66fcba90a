"""Hundreds of materials in one store, which is exactly as large as the planted deliveries need.

The planted plan is each material's cheapest when room costs a rent, and more rent in the periods that are fuller.
"""

import math
import random
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import Any

from benchmarks.peers import Plan, Problem
from benchmarks.planted.case import Case
from benchmarks.planted.horizons import Horizon
from tests.support.solving import evaluate

KIND = "material-supply"
LONGEST_COVER = 13
GOALS = ["cost", "cost", "cost with few deliveries", "deliveries", "room", "room within a budget", "cost and room"]
PLANTING_COSTS: dict[str, dict[str, float]] = {
    "deliveries": {"order_cost": 300, "delivery_cost": 0, "holding_cost": 0},
    "room": {"order_cost": 0.1, "delivery_cost": 0, "holding_cost": 0},
}
"""For the goals in which money does not come first, the costs that lead to a good planted plan."""
Lots = list[int]
"""Units delivered, by period."""


@dataclass(frozen=True)
class Item:
    """A material, or one product's share of a dedicated one. Lists start at period 1."""

    material: dict[str, Any]
    product: str | None
    stock: list[float]
    """If nothing is delivered."""
    short: list[int]
    """The units that must have been delivered."""

    def room(self, lots: Lots) -> list[float]:
        held = zip(self.stock, accumulate(lots), strict=True)
        return [self.material["space"] * (stock + came) for stock, came in held]

    def cost(self, lots: Lots, rents: list[float]) -> float:
        material = self.material
        holding = material["holding_cost"] * sum(accumulate(lots))
        rent = sum(price * room for price, room in zip(rents, self.room(lots), strict=True))
        ordering = material["order_cost"] * sum(map(bool, lots))
        return float(ordering + material["delivery_cost"] * sum(lots) + holding + rent)

    def covering(self, last_covered: Callable[[int, int], int]) -> Lots:
        """Delivers when stock runs out. `last_covered` is passed the period and the units that have come before."""
        lots = [0] * len(self.short)
        came = 0
        for period, short in enumerate(self.short):
            if short > came:
                last = min(last_covered(period, came), len(lots) - 1)
                lots[period] = max(self.short[last] - came, self.material["min_quantity"])
                came += lots[period]
        return lots

    def periods_of_supply(self, count: int) -> Lots:
        return self.covering(lambda period, _: period + count - 1)

    def cycle(self, interval: int, is_common: bool) -> Lots:
        lots = [0] * len(self.short)
        if self.short[-1]:
            first = 0 if is_common else next(period for period, short in enumerate(self.short) if short)
            needs = (math.ceil(short / (since // interval + 1)) for since, short in enumerate(self.short[first:]))
            quantity = max(self.material["min_quantity"], *needs)
            for period in range(first, len(lots), interval):
                lots[period] = quantity
        return lots

    def economic_interval(self) -> int:
        holding = self.material["holding_cost"] * self.short[-1] / len(self.short)
        return max(1, round(math.sqrt(2 * self.material["order_cost"] / holding))) if holding else 1

    def wagner_whitin(self, rents: list[float]) -> Lots:
        """The recursion ignores the minimum quantity, to which its deliveries are then raised."""
        material, periods = self.material, len(self.short)
        rest = [0.0] * (periods + 1)
        covers = list(range(periods))
        for first in reversed(range(periods)):
            costs = []
            waiting = unit = 0.0
            for last in range(first, min(first + LONGEST_COVER, periods)):
                waiting += unit * (self.short[last] - self.short[max(last - 1, 0)])
                unit += material["holding_cost"] + material["space"] * rents[last]
                costs.append(material["order_cost"] + waiting + rest[last + 1])
            covers[first] += costs.index(min(costs))
            is_needed = self.short[first] > (self.short[first - 1] if first else 0)
            rest[first] = min(costs) if is_needed else rest[first + 1]
        return self.covering(lambda period, _: covers[period])


def _products(draw: random.Random, periods: int, materials: int) -> list[dict[str, Any]]:
    swing = draw.choice([0, 0.2, 0.5])
    idle_share = draw.choice([0.05, 0.3, 0.6])
    seasons = [1 + swing * math.sin(2 * math.pi * period / periods) for period in range(periods)]
    products = []
    for number in range(max(6, materials // 7)):
        rate = draw.randint(30, 400)
        lumpy = [round(rate * season * draw.uniform(0.3, 1.7)) * (draw.random() > idle_share) for season in seasons]
        parts = draw.sample(range(materials), min(materials, draw.randint(8, 25)))
        products.append(
            {
                "id": f"P{number}",
                "bom": {f"M{part}": draw.choice([1, 1, 1, 2, 4, 0.25]) for part in parts},
                "production": rate if draw.random() < 0.1 else lumpy,
            }
        )
    return products


def _material(draw: random.Random, name: str, features: set[str]) -> dict[str, Any]:
    def has(feature: str, chance: float) -> bool:
        return feature in features and draw.random() < chance

    return {
        "id": name,
        "order_cost": draw.randint(40, 600),
        "delivery_cost": draw.randint(0, 30) / 100,
        "holding_cost": draw.randint(2, 50) / 1000,
        "space": draw.choice([0.1, 0.5, 1, 1, 2.5, 6]),
        "lead_time": draw.randint(0, 4),
        "min_quantity": draw.choice([100, 500, 1000, 2500]) if has("minimum quantities", 0.6) else 0,
        "safety_lead_time": draw.randint(1, 2) if has("safety lead times", 0.3) else 0,
        "dedicated": has("dedicated", 0.15),
    }


def _items(
    draw: random.Random, material: dict[str, Any], products: list[dict[str, Any]], horizon: Horizon, features: set[str]
) -> Iterator[Item]:
    """Also writes their opening stock and receipts into the material."""
    periods = horizon.periods
    uses: dict[str | None, list[float]] = {}
    for product in products:
        if each := product["bom"].get(material["id"]):
            made = product["production"]
            own = uses.setdefault(product["id"] if material["dedicated"] else None, [0] * periods)
            for period in range(periods):
                own[period] += each * (made[period] if isinstance(made, list) else made)
    for owner, own in uses.items():
        rate = sum(own) / periods
        supplied = [0] * periods
        if "opening stock" in features:
            supplied[0] = round(rate * draw.uniform(0, 2))
            stocks = {**material.get("initial_stock", {}), owner: supplied[0]}
            material["initial_stock"] = stocks if owner else supplied[0]
        if "receipts" in features and draw.random() < 0.3:
            period, quantity = draw.randint(1, 5), round(rate * draw.uniform(0.5, 2))
            supplied[period - 1] += quantity
            receipt = {"period": horizon.when(period), "quantity": quantity} | ({"product": owner} if owner else {})
            material.setdefault("receipts", []).append(receipt)
        had, used = list(accumulate(supplied)), list(accumulate(own))
        needed = [used[min(period + material["safety_lead_time"], periods - 1)] for period in range(periods)]
        short = (max(0, math.ceil(need - units)) for need, units in zip(needed, had, strict=True))
        stock = [units - gone for units, gone in zip(had, used, strict=True)]
        yield Item(material, owner, stock, list(accumulate(short, max)))


def _levels(items: list[Item], lots: list[Lots]) -> list[float]:
    rooms = (item.room(own) for item, own in zip(items, lots, strict=True))
    return [sum(each) for each in zip(*rooms, strict=True)]


def _changed(levels: list[float], item: Item, before: Lots, after: Lots) -> list[float]:
    rooms = zip(levels, item.room(before), item.room(after), strict=True)
    return [level - old + new for level, old, new in rooms]


def _planted(draw: random.Random, items: list[Item], policy: str, goal: str) -> list[Lots]:
    if goal in PLANTING_COSTS:
        items = [replace(item, material=item.material | PLANTING_COSTS[goal]) for item in items]
    if policy == "common-cycle":
        interval = draw.randint(2, 5)
        return [item.cycle(interval, is_common=True) for item in items]

    def cheapest(item: Item, rents: list[float]) -> Lots:
        if policy == "flexible":
            return item.wagner_whitin(rents)
        cycles = (item.cycle(interval, is_common=False) for interval in range(1, LONGEST_COVER))
        return min(cycles, key=lambda own: item.cost(own, rents))

    rent = draw.choice([0.005, 0.02, 0.1, 0.5])
    lots = [cheapest(item, [rent] * len(item.short)) for item in items]
    levels = _levels(items, lots)
    for number, item in 2 * list(enumerate(items)):
        peak = max(levels)
        fullness = [(level / peak) ** 12 for level in levels]
        scale = rent * len(levels) / sum(fullness)
        before = lots[number]
        lots[number] = cheapest(item, [scale * share for share in fullness])
        levels = _changed(levels, item, before, lots[number])
    return lots


def _filling_the_store(items: list[Item], start: list[Lots], storage: float, policy: str) -> list[Lots]:
    """Lengthens one material's cover after another by a period, while that is cheaper and the store holds it."""
    lots = list(start)
    levels = _levels(items, lots)
    no_rent = [0.0] * len(levels)
    by_merit = sorted(range(len(items)), key=lambda at: items[at].short[-1] * items[at].material["space"])
    for count in range(2, LONGEST_COVER):
        for number in by_merit:
            item = items[number]
            longer = item.periods_of_supply(count) if policy == "flexible" else item.cycle(count, is_common=False)
            after = _changed(levels, item, lots[number], longer)
            if max(after) <= storage and item.cost(longer, no_rent) < item.cost(lots[number], no_rent):
                lots[number], levels = longer, after
    return lots


def _by_rule(items: list[Item], policy: str, storage: float) -> dict[str, list[Lots]]:
    def covering(item: Item, count: int) -> Lots:
        return item.periods_of_supply(count) if policy == "flexible" else item.cycle(count, policy == "common-cycle")

    rules = {f"{count} periods of supply": [covering(item, count) for item in items] for count in (1, 2, 3, 4)}
    if policy != "common-cycle":
        rules["economic interval"] = [covering(item, item.economic_interval()) for item in items]
        choices = zip(items, *rules.values(), strict=True)
        rules["least stock"] = [min(plans, key=lambda own: max(item.room(own))) for item, *plans in choices]
        rules["filling the store"] = _filling_the_store(items, rules["least stock"], storage, policy)
    return rules


def _plan(items: list[Item], lots: list[Lots]) -> Plan:
    return {
        "deliveries": [
            {"material": item.material["id"], "period": period, "quantity": quantity}
            | ({"product": item.product} if item.product else {})
            for item, own in zip(items, lots, strict=True)
            for period, quantity in enumerate(own, 1)
            if quantity
        ]
    }


def _goals(goal: str, planted: dict[str, float]) -> Problem:
    """The limits are the planted plan's own values."""
    weights = [1, round(0.3 * planted["total_cost"] / planted["peak_storage"], 2)]
    goals: dict[str, Problem] = {
        "cost": {},
        "cost with few deliveries": {"limits": {"deliveries": planted["deliveries"]}},
        "deliveries": {"objectives": ["deliveries", "total_cost"]},
        "room": {"objectives": ["peak_storage", "total_cost"]},
        "room within a budget": {"objectives": ["peak_storage"], "limits": {"total_cost": planted["total_cost"]}},
        "cost and room": {
            "objectives": ["total_cost", "peak_storage"],
            "tradeoff": {"mode": "weighted", "weights": weights},
        },
    }
    return goals[goal]


def case(seed: int) -> Case:
    draw = random.Random(seed)
    optional = ["minimum quantities", "safety lead times", "dedicated", "opening stock", "receipts"]
    features = {feature for feature in optional if draw.random() < 0.5}
    policy = draw.choices(["flexible", "independent-cycles", "common-cycle"], [6, 3, 1])[0]
    horizon = Horizon.drawn(draw, draw.choice([26, 52, 52, 90]))
    materials = [_material(draw, f"M{number}", features) for number in range(draw.choice([40, 150, 300, 600]))]
    products = _products(draw, horizon.periods, len(materials))
    items = [item for material in materials for item in _items(draw, material, products, horizon, features)]
    goal = draw.choice(GOALS)
    lots = _planted(draw, items, policy, goal)
    storage = math.ceil(max(_levels(items, lots)))
    problem = {
        "horizon": horizon.stated(),
        "materials": materials,
        "products": products,
        "policy": policy,
        "storage": storage,
    }
    planted = _plan(items, lots)
    goals = _goals(goal, evaluate(problem, planted, KIND)["kpis"])
    by_rule = {name: _plan(items, own) for name, own in _by_rule(items, policy, storage).items()}
    size = f"{len(items)} items over {horizon.periods} periods"
    limits = (f"limit on {name}" for name in goals.get("limits", ()))
    return Case(problem | goals, planted, by_rule, (size, policy, *sorted(features), *limits))
