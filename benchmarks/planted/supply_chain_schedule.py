"""A full plant whose suppliers have just the lines, and shipments just the size, that the planted plan needs.

In it, parts are made and shipped just in time by the supplier that each order, or each part, is bought from.
"""

import math
import random
from collections import defaultdict
from dataclasses import dataclass, field, replace
from typing import Any

from benchmarks.peers import Plan, Problem
from benchmarks.planted import order_books as books
from benchmarks.planted.case import Case
from benchmarks.planted.horizons import Horizon
from benchmarks.planted.loading import RULES, Loading, Schedule
from benchmarks.planted.order_books import Order, Plant
from tests.support.solving import evaluate

KIND = "supply-chain-schedule"
FEATURES = ("late orders", "start-ups", "shipment limits", "opening stock", "several parts", "limits")
PERIOD_LENGTH = 57_600
STARTUP_TIME = 7200
Needs = dict[tuple[str, int], float]
"""Units by part and period of dispatch."""


@dataclass
class Supplier:
    id: str
    transport: int
    head_start: int
    has_startups: bool
    times: dict[str, int] = field(default_factory=dict)
    """By part."""
    lines: int = 1

    def rate(self, part: str, starts_up: bool = False) -> int:
        return (PERIOD_LENGTH - STARTUP_TIME * (starts_up and self.has_startups)) // self.times[part]

    def production(self, needs: Needs, periods: int) -> list[dict[str, Any]] | None:
        """From the last period back, each need is made as late as the lines allow. None if they are too few."""
        rows = []
        carried = dict.fromkeys(self.times, 0.0)
        for period in range(periods, -self.head_start, -1):
            for part in carried:
                carried[part] += needs.get((part, period), 0)
            free: float = self.lines
            for part in sorted(carried, key=lambda part: -carried[part]):
                rate = self.rate(part, starts_up=True)
                units = min(carried[part], math.floor(free * rate))
                lines = math.ceil(units / rate) if self.has_startups else units / rate
                if units > 0:
                    row = {"supplier": self.id, "part": part, "period": period, "quantity": units}
                    rows.append(row | {"lines": lines} if self.has_startups else row)
                    carried[part] -= units
                    free -= lines
        return None if any(carried.values()) else rows


@dataclass(frozen=True)
class Network:
    boms: dict[str, dict[str, int]]
    suppliers: list[Supplier]
    usual: dict[str, Supplier]
    """By product under single sourcing, and otherwise by part."""
    is_single: bool
    opening: dict[str, int]

    def needs(self, schedule: Schedule) -> tuple[dict[str, Needs], list[dict[str, Any]]]:
        """By supplier, once the opening stock is used; and each order's source."""
        needs: dict[str, Needs] = {supplier.id: defaultdict(float) for supplier in self.suppliers}
        stock, sources = dict(self.opening), []
        for order, parts in sorted(schedule.items(), key=lambda pair: min(pair[1])):
            bom = self.boms[order.product.id]
            is_in_stock = all(each * order.quantity <= stock[part] for part, each in bom.items())
            if self.is_single:
                sources.append(
                    {"order": order.id, "supplier": None if is_in_stock else self.usual[order.product.id].id}
                )
            for period, units in sorted(parts.items()):
                for part, each in bom.items():
                    taken = min(stock[part], each * units) if is_in_stock or not self.is_single else 0
                    stock[part] -= taken
                    supplier = self.usual[order.product.id if self.is_single else part]
                    needs[supplier.id][part, period - supplier.transport] += each * units - taken
        return needs, sources

    def plan(self, schedule: Schedule, periods: int, least: dict[str, float]) -> Plan | None:
        """Just in time, but that a shipment below its supplier's `least` goes with the one before."""
        needs, sources = self.needs(schedule)
        production, shipments = [], []
        for supplier in self.suppliers:
            own = _consolidated(needs[supplier.id], least.get(supplier.id, 0))
            if (rows := supplier.production(own, periods)) is None:
                return None
            production += rows
            shipments += [
                {"supplier": supplier.id, "part": part, "period": period, "quantity": units}
                for (part, period), units in own.items()
            ]
        return books.as_plan(schedule.items()) | {"sources": sources, "production": production, "shipments": shipments}


def _sizes(needs: Needs) -> dict[int, float]:
    sizes: dict[int, float] = defaultdict(float)
    for (_, period), units in needs.items():
        sizes[period] += units
    return {period: units for period, units in sorted(sizes.items()) if units}


def _consolidated(needs: Needs, least: float) -> Needs:
    sizes = _sizes(needs)
    carrier: dict[int, int] = {}
    load, first = math.inf, 0
    for period, units in sizes.items():
        if load >= least and sum(size for later, size in sizes.items() if later >= period) >= least * bool(carrier):
            load, first = 0, period
        carrier[period] = first
        load += units
    shipped: Needs = defaultdict(float)
    for (part, period), units in needs.items():
        if units:
            shipped[part, carrier[period]] += units
    return shipped


def _network(draw: random.Random, plant: Plant, features: set[str], is_single: bool) -> Network:
    """Each product or part has a usual supplier, and a slower second one."""
    parts = [f"C{number}" for number in range(draw.choice([6, 12, 20]))]
    most_parts = 3 if "several parts" in features else 1
    boms = {
        product.id: {part: draw.choice([1, 1, 2]) for part in draw.sample(parts, draw.randint(1, most_parts))}
        for product in plant.products
    }
    suppliers = []
    for number in range(draw.choice([3, 5, 10])):
        transport = draw.randint(0, 2)
        has_startups = "start-ups" in features and draw.random() < 0.8
        suppliers.append(Supplier(f"V{number}", transport, transport + draw.randint(0, 2), has_startups))
    usual = {}
    for name, bought in boms.items() if is_single else [(part, {part: 1}) for part in parts]:
        usual[name], second = draw.sample(suppliers, 2)
        for part in bought:
            usual[name].times[part] = draw.randint(60, 100)
            second.times.setdefault(part, draw.randint(90, 140))
    opening = {part: draw.randint(0, 800) * ("opening stock" in features) for part in parts}
    return Network(boms, suppliers, usual, is_single, opening)


def _stated(draw: random.Random, supplier: Supplier, needs: Needs, features: set[str]) -> dict[str, Any]:
    """Also gives the supplier the fewest lines that meet its needs."""
    while supplier.production(needs, max(_sizes(needs), default=0)) is None:
        supplier.lines += 1
    parts = [
        {
            "part": part,
            "time": time,
            "startup_cost": draw.choice([2, 10]) * supplier.has_startups,
            "holding_cost": 0.001 * draw.randint(5, 10),
            "transit_cost": 0.01,
            "initial_stock": draw.choice([0, 0, 100]) * ("opening stock" in features),
        }
        for part, time in supplier.times.items()
    ]
    stated = {
        "id": supplier.id,
        "lines": supplier.lines,
        "transport_periods": supplier.transport,
        "head_start": supplier.head_start,
        "shipment_cost": draw.choice([5, 20, 40]),
        "parts": parts,
    }
    if supplier.has_startups:
        stated["startup_time"] = STARTUP_TIME
    if "shipment limits" in features and (sizes := _sizes(needs).values()):
        stated |= {"min_shipment": min(sizes), "max_shipment": max(sizes)}
    return stated


def _goals(draw: random.Random, planted: dict[str, float], has_limits: bool) -> Problem:
    lateness = draw.choice(["tardy_orders", "tardy_units", "lost_revenue"])
    other = draw.choice(["holding_cost", "logistics_cost", "peak_inventory", "shipments", "startups", "max_earliness"])
    goals: Problem = draw.choice(
        [
            {},
            {},
            {"objectives": [lateness, other]},
            {"objectives": [lateness, other]},
            {"objectives": ["total_cost"], "limits": {lateness: planted[lateness]}},
            {"objectives": ["lost_revenue", "total_cost"], "tradeoff": {"mode": "weighted", "weights": [1, 1]}},
        ]
    )
    if has_limits:
        name = draw.choice(["max_earliness", "peak_inventory", "shipments"])
        goals["limits"] = {**goals.get("limits", {}), name: planted[name]}
    return goals


def _with_suppliers(plant: Plant, orders: list[Order], network: Network) -> tuple[Plant, list[Order]]:
    """Each supplier's lines become a further stage of the products that it is the usual source for."""
    products = {}
    for product in plant.products:
        times = defaultdict(float, product.times)
        for part, each in network.boms[product.id].items():
            supplier = network.usual[product.id if network.is_single else part]
            times[supplier.id] += each * PERIOD_LENGTH / supplier.rate(part, starts_up=True)
        products[product.id] = replace(product, times=dict(times))
    machines = plant.machines | {supplier.id: [1] * supplier.lines for supplier in network.suppliers}
    time = plant.time | {supplier.id: [0, *[PERIOD_LENGTH] * plant.periods] for supplier in network.suppliers}
    chain = Plant(plant.periods, list(products.values()), machines, time)
    return chain, [replace(order, product=products[order.product.id]) for order in orders]


def _by_rule(plant: Plant, orders: list[Order], network: Network, least: dict[str, float]) -> dict[str, Plan]:
    """Assembly is loaded first, and parts are then called off from the usual suppliers."""
    views = {"assembly alone": (plant, orders), "within the lines' time": _with_suppliers(plant, orders, network)}
    plans = {}
    for view, (seen, seen_orders) in views.items():
        for name, rule in RULES.items():
            loading = Loading(seen)
            loading.load(seen_orders, rule, lambda _: plant.periods)
            if plan := network.plan(loading.schedule, plant.periods, least):
                plans[f"{name}, {view}"] = plan
    return plans


def case(seed: int) -> Case:
    draw = random.Random(seed)
    features = books.drawn_features(draw, *FEATURES)
    horizon = Horizon.drawn(draw, draw.choice([15, 20, 40]))
    plant = books.drawn_plant(draw, horizon.periods, features)
    fill = draw.choice([0.85, 0.92, 0.97])
    orders = books.filled(draw, plant, features, draw.choice([10, 25, 50]), fill)
    if "late orders" in features:
        books.made_late(draw, orders, share=0.04)
    for order in orders:
        order.terms = {"unit_revenue": draw.randint(5, 20), "delay_loss": {"fixed": 0.02, "per_period": 0.01}}
    sourcing = draw.choice(["shared", "single"])
    network = _network(draw, plant, features, sourcing == "single")
    schedule = {order: order.planted for order in orders}
    needs, _ = network.needs(schedule)
    suppliers = [_stated(draw, supplier, needs[supplier.id], features) for supplier in network.suppliers]
    if draw.random() < 0.5:
        features.add("a spare line")
        for supplier, stated in zip(network.suppliers, suppliers, strict=True):
            supplier.lines = stated["lines"] = supplier.lines + 1

    problem = plant.stated(horizon)
    for product in problem["products"]:
        product |= {"bom": network.boms[product["id"]], "holding_cost": 0.01 * draw.randint(3, 6)}
    problem |= {
        "orders": [order.stated(horizon) for order in orders],
        "period_length": PERIOD_LENGTH,
        "parts": [
            {"id": part, "holding_cost": 0.012, "initial_stock": units} for part, units in network.opening.items()
        ],
        "suppliers": suppliers,
        "sourcing": sourcing,
    }
    planted = network.plan(schedule, plant.periods, {})
    assert planted is not None
    problem |= _goals(draw, evaluate(problem, planted, KIND)["kpis"], "limits" in features)
    by_rule = _by_rule(plant, orders, network, {one["id"]: one.get("min_shipment", 0) for one in suppliers})
    described = books.described(orders, plant.periods, fill, features, problem)
    return Case(problem, planted, by_rule, (f"{len(suppliers)} suppliers", f"{sourcing} sourcing", *described))
