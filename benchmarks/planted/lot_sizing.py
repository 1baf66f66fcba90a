"""Plants whose capacities, stores and docks are fitted around a plan of economic lots at cheap sources."""

import math
import random
from collections import defaultdict
from collections.abc import Callable, Iterator
from itertools import permutations
from typing import Any

from benchmarks.peers import Plan, Problem
from benchmarks.planted.case import Case

CHANCES = {
    "bom": 0.4,
    "lead_time": 0.6,
    "storage": 0.6,
    "shipping_capacity": 0.35,
    "transfers": 0.35,
    "stocks": 0.5,
    "max_quantity": 0.3,
    "setup_time": 0.75,
    "seasons": 0.4,
    "level_ceilings": 0.4,
    "vast_stores": 0.2,
    "habits": 0.3,
}
CEILINGS = ("capacity", "storage", "shipping_capacity")
CRUMB = 1e-9


def _at(value: Any, period: int) -> float:
    return float(value[period] if isinstance(value, list) else value)


class _Planner:
    """Item by item, parents first. A need takes stock, then a recent lot, then the latest lot for which there is room.

    `cover` gives the periods that a source's lot may span, and sources are preferred by their `rank`.
    """

    def __init__(self, problem: Problem, cover: Callable[[Problem, float], int], rank: Callable[..., float]) -> None:
        self.problem = problem
        self.cover = cover
        self.rank = rank
        self.periods = problem["horizon"]["periods"]
        self.facilities = {one["id"]: one for one in problem["facilities"]}
        self.links = {(one["origin"], one["destination"]) for one in problem["transfers"]}
        self.used = defaultdict[tuple[str, str, int], float](float)
        """By ceiling, facility and period from 0, like the other tables."""
        self.lots = defaultdict[tuple[str, str, int], float](float)
        self.made = defaultdict[tuple[str, str], float](float)
        self.taken = defaultdict[tuple[str, int], float](float)
        """What parents take of an item. Period -1 is the time before the horizon."""
        self.at_hand: dict[str, float] = {}
        self.rows: Plan = {"shipments": [], "transfers": []}

    def _room(self, ceiling: str, facility: str, period: int) -> float:
        return _at(self.facilities[facility].get(ceiling, math.inf), period) - self.used[ceiling, facility, period]

    def _can_send(self, source: Problem, place: str | None, period: int) -> float:
        if place == source["facility"]:
            return math.inf
        if place and (source["facility"], place) not in self.links:
            return 0
        return self._room("shipping_capacity", source["facility"], period)

    def _send(self, source: Problem, place: str | None, period: int, units: float) -> None:
        facility = source["facility"]
        row = {"item": source["item"], "period": period + 1, "quantity": units}
        if place is None:
            self.rows["shipments"].append(row | {"facility": facility})
        elif place != facility:
            self.rows["transfers"].append(row | {"origin": facility, "destination": place})
        if place != facility:
            self.used["shipping_capacity", facility, period] += units

    def _make(self, source: Problem, when: int, period: int, wanted: float) -> float:
        item, facility = source["item"], source["facility"]
        setup = 0 if (item, facility, when) in self.lots else source.get("setup_time", 0)
        units = min(
            wanted,
            (self._room("capacity", facility, when) - setup) / source["unit_time"],
            source.get("max_quantity", math.inf) - self.made[item, facility],
            *(self._room("storage", facility, held) for held in range(when, period)),
        )
        if units <= CRUMB:
            return 0
        self.lots[item, facility, when] += units
        self.made[item, facility] += units
        self.used["capacity", facility, when] += setup + units * source["unit_time"]
        for held in range(when, period):
            self.used["storage", facility, held] += units
        return float(units)

    def _lots_to_try(self, sources: list[Problem], period: int, rate: float) -> Iterator[tuple[Problem, int]]:
        for source in sources:
            for when in range(period, period - self.cover(source, rate), -1):
                if (source["item"], source["facility"], when) in self.lots:
                    yield source, when
        for when in range(period, -1, -1):
            yield from ((source, when) for source in sources)

    def _serve(self, sources: list[Problem], place: str | None, period: int, lacking: float, rate: float) -> None:
        for source in sources:
            units = min(lacking, self.at_hand[source["facility"]], self._can_send(source, place, period))
            if units > CRUMB:
                self.at_hand[source["facility"]] -= units
                self._send(source, place, period, units)
                lacking -= units
        for source, when in self._lots_to_try(sources, period, rate):
            if lacking <= CRUMB:
                return
            if units := self._make(source, when, period, min(lacking, self._can_send(source, place, period))):
                self._send(source, place, period, units)
                lacking -= units

    def plan_item(self, item: Problem, sources: list[Problem]) -> None:
        """The first of its sources holds what is taken before the horizon."""
        name = item["id"]
        self.at_hand = {one["facility"]: one.get("initial_stock", 0) for one in sources}
        if early := self.taken[name, -1]:
            self.at_hand[sources[0]["facility"]] -= early
            row = {"item": name, "facility": sources[0]["facility"], "period": 0, "quantity": early}
            self.rows["shipments"].append(row)
        needs = {None: [_at(item.get("demand", 0), at) + self.taken[name, at] for at in range(self.periods)]}
        needs |= {one["facility"]: one["quantity"] for one in self.problem["local_demand"] if one["item"] == name}
        rate = max(1, sum(map(sum, needs.values())) / self.periods)
        ranked = sorted(sources, key=lambda source: self.rank(source, rate))
        for period in range(self.periods):
            for source in sources:
                self.at_hand[source["facility"]] += _at(source.get("receipts", 0), period)
            for place, units in needs.items():
                self._serve(ranked, place, period, units[period], rate)
            for facility, units_left in self.at_hand.items():
                self.used["storage", facility, period] += units_left
        for period in range(self.periods):
            made = sum(self.lots.get((name, one["facility"], period), 0) for one in sources)
            for component, usage in item.get("bom", {}).items():
                self.taken[component, max(-1, period - item.get("lead_time", 0))] += usage * made

    def items(self) -> Iterator[tuple[Problem, list[Problem]]]:
        for item in self.problem["items"]:
            yield item, [one for one in self.problem["sources"] if one["item"] == item["id"]]

    def plan(self) -> Plan:
        lots = [
            {"item": item, "facility": facility, "period": period + 1, "quantity": units}
            for (item, facility, period), units in self.lots.items()
        ]
        return {"lots": lots, **self.rows}


def _economic_cover(source: Problem, rate: float) -> int:
    return max(1, round(math.sqrt(2 * source["setup_cost"] / (source["holding_cost"] * rate))))


def _cost_per_unit(source: Problem, rate: float) -> float:
    cover = _economic_cover(source, rate)
    lots = source["setup_cost"] / (cover * rate) + source["holding_cost"] * (cover - 1) / 2
    return float(_at(source["unit_cost"], 0) + source["shipping_cost"] + lots)


def _by_rule(problem: Problem, cover: Callable[[Problem, float], int]) -> Plan:
    planner = _Planner(problem, cover, _cost_per_unit)
    for item, sources in planner.items():
        planner.plan_item(item, sources)
    return planner.plan()


def _demand(draw: random.Random, periods: int) -> list[int]:
    mean = draw.randint(15, 110)
    return [0 if draw.random() < 0.2 else round(mean * draw.uniform(0.5, 1.5)) for _ in range(periods)]


def _items(draw: random.Random, features: set[str], count: int, periods: int) -> list[Problem]:
    """With a bill of material there are three levels, each of a third of the items."""
    third = count // 3
    items = []
    for number in range(count):
        item: Problem = {"id": f"I{number}"}
        level = min(number // third, 2) if "bom" in features else 0
        if level == 0 or draw.random() < 0.15:
            item["demand"] = _demand(draw, periods)
        if "bom" in features and level < 2:
            below = draw.sample(range((level + 1) * third, (level + 2) * third), draw.randint(1, 3))
            item["bom"] = {f"I{component}": draw.choice([0.5, 1, 1, 2]) for component in below}
            item["lead_time"] = draw.randint(0, 1) if "lead_time" in features else 0
        items.append(item)
    return items


def _source(draw: random.Random, features: set[str], periods: int) -> Problem:
    unit_cost = round(draw.uniform(8, 12), 2)
    source: Problem = {
        "unit_cost": unit_cost,
        "setup_cost": draw.randint(100, 900),
        "holding_cost": round(draw.uniform(0.3, 1.5), 2),
        "shipping_cost": round(draw.uniform(0, 2), 2),
        "unit_time": round(draw.uniform(0.5, 1.5), 2),
    }
    if "seasons" in features:
        source["unit_cost"] = [round(unit_cost * (1 + 0.1 * math.sin(at / 2)), 2) for at in range(periods)]
    if "setup_time" in features:
        source["setup_time"] = draw.randint(10, 90)
    if "stocks" in features and draw.random() < 0.3:
        source["initial_stock"] = draw.randint(10, 120)
        source["receipts"] = [draw.choice([0, 0, 60]) if at < 3 else 0 for at in range(periods)]
    return source


def _without_ceilings(draw: random.Random, features: set[str]) -> Problem:
    count, periods = draw.choice([(40, 12), (60, 26), (100, 16), (150, 20), (300, 12)])
    places = [f"F{at}" for at in range(draw.randint(2, 6))]
    items = _items(draw, features, count, periods)
    problem: Problem = {
        "horizon": {"periods": periods},
        "facilities": [{"id": place} for place in places],
        "items": items,
        "sources": [
            {"item": item["id"], "facility": place} | _source(draw, features, periods)
            for item in items
            for place in draw.sample(places, min(len(places), draw.choice([1, 2, 2, 3])))
        ],
        "local_demand": [],
        "transfers": [],
    }
    if "transfers" in features:
        problem["transfers"] = [
            {"origin": origin, "destination": destination, "unit_cost": round(draw.uniform(0.2, 1.5), 2)}
            for origin, destination in permutations(places, 2)
        ]
        problem["local_demand"] = [
            {"item": item["id"], "facility": draw.choice(places), "quantity": _demand(draw, periods)}
            for item in draw.sample(items, count // 3)
        ]
    return problem


def _fit_ceilings(draw: random.Random, features: set[str], planner: _Planner) -> None:
    slack = draw.choice([1.01, 1.03, 1.08])
    for facility in planner.problem["facilities"]:
        for ceiling in (one for one in CEILINGS if one == "capacity" or one in features):
            used = [math.ceil(slack * planner.used[ceiling, facility["id"], at]) for at in range(planner.periods)]
            is_level = "level_ceilings" in features or (ceiling != "capacity" and draw.random() < 0.6)
            facility[ceiling] = max(used) if is_level else used
        if "vast_stores" in features:
            facility.setdefault("storage", 10**7)
    for source in planner.problem["sources"]:
        if "max_quantity" in features and draw.random() < 0.4:
            source["max_quantity"] = math.ceil(slack * planner.made[source["item"], source["facility"]])


def case(seed: int) -> Case:
    draw = random.Random(f"lot-sizing/{seed}")
    features = {name for name, chance in CHANCES.items() if draw.random() < chance}
    if "bom" not in features:
        features.discard("lead_time")
    problem = _without_ceilings(draw, features)
    # The planted lots are a little shorter or longer than is economic, so that the ceilings bind on the best plan.
    # A plant with habits also has its work at sources that are far from the cheapest.
    stretch = draw.choice([0.6, 0.8, 1, 1.3])
    whim = 10 if "habits" in features else 2
    planner = _Planner(
        problem,
        lambda source, rate: max(1, round(stretch * _economic_cover(source, rate))),
        lambda source, rate: _cost_per_unit(source, rate) + draw.uniform(0, whim),
    )
    for item, sources in planner.items():
        sources[0]["initial_stock"] = sources[0].get("initial_stock", 0) + math.ceil(planner.taken[item["id"], -1])
        planner.plan_item(item, sources)
    _fit_ceilings(draw, features, planner)
    by_rule = {
        "lot for lot": _by_rule(problem, lambda *_: 1),
        "two periods' supply": _by_rule(problem, lambda *_: 2),
        "economic lots": _by_rule(problem, _economic_cover),
    }
    size = f"{len(problem['items'])} items"
    return Case(problem, planner.plan(), by_rule, (size, *sorted(features)))
