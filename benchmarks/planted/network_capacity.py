"""Networks whose ceilings and limits are fitted around a plan that gives each operation to its cheapest work center."""

import math
import random
from collections import defaultdict
from typing import Any

from app.kinds.capacity.network_capacity.problem import NetworkCapacityProblem
from app.kinds.capacity.network_capacity.scenarios import Operation, Recipe, Scenarios
from benchmarks.peers import Plan, Problem
from benchmarks.planted.case import Case
from tests.support.solving import evaluate

KIND = "network-capacity"
CHANCES = {
    "subcontracting": 0.7,
    "materials": 0.5,
    "outsourcing": 0.4,
    "variants": 0.3,
    "max_machines": 0.5,
    "propagated": 0.3,
}
UNCERTAINTIES = ("one demand", "scenarios", "scenarios", "samples")
AIMS = (
    (["profit"], None),
    (["profit"], "investment"),
    (["profit"], "cycle_time"),
    (["investment", "cycle_time"], None),
    (["investment"], "cycle_time"),
    (["cycle_time"], "investment"),
    (["investment"], "profit"),
    (["profit", "cycle_time"], None),
)
"""Objectives, and the measure that has a limit."""

Machines = dict[str, int]


class _Planner:
    """Each operation has a home: the work center that is cheapest, or else fastest. The rest take what overflows."""

    def __init__(self, problem: Problem, by_cost: bool) -> None:
        self.stated = NetworkCapacityProblem.model_validate(problem)
        self.by_cost = by_cost
        self.centers = {center.id: center for center in self.stated.work_centers}
        self.materials = {material.id: material for material in self.stated.materials}
        unsampled = {name: value for name, value in problem.items() if name not in ("samples", "scenarios")}
        own = NetworkCapacityProblem.model_validate(unsampled | {"objectives": ["cycle_time"]}).nominal
        assert own
        self.own = own
        self.loads = dict.fromkeys(self.centers, 0.0)
        """At the products' own demand, like `visits`."""
        self.visits = dict.fromkeys(self.centers, 0.0)
        for recipe in own.recipes:
            for operation in recipe.operations:
                home = self._ways(operation)[0]
                self.loads[home] += recipe.demand[0] * operation.share * operation.times[home]
                self.visits[home] += recipe.demand[0] * operation.share

    def _rate(self, name: str) -> float:
        center = self.centers[name]
        return center.time_cost + center.machine_cost / center.available_time if self.by_cost else 1

    def _ways(self, operation: Operation) -> list[str]:
        return sorted(operation.times, key=lambda name: operation.times[name] * self._rate(name))

    def machines_at(self, utilization: float) -> Machines:
        """For the own demand at this share of each work center's `max_utilization`."""
        machines = {}
        for name, center in self.centers.items():
            usable = utilization * center.max_utilization * center.available_time
            most = math.inf if center.max_machines is None else center.max_machines
            machines[name] = int(min(most, math.ceil(self.loads[name] / usable)))
        return machines

    def _waiting(self, name: str, count: int) -> float:
        center = self.centers[name]
        busy = self.loads[name] / (count * center.available_time)
        variation = (center.arrival_cv**2 + center.squared_process_cv) / 2
        queue = busy ** (math.sqrt(2 * (count + 1)) - 1) / (count * max(1e-9, 1 - busy))
        return float(variation * queue * self.loads[name] / self.visits[name])

    def with_more(self, machines: Machines, count: int) -> Machines:
        """Adds machines one by one, each where it saves most waiting for its cost."""
        machines = dict(machines)

        def saving(name: str) -> float:
            if not machines[name] or machines[name] == self.centers[name].max_machines:
                return 0
            saved = self._waiting(name, machines[name]) - self._waiting(name, machines[name] + 1)
            return saved / self.centers[name].machine_cost

        for _ in range(count):
            best = max(machines, key=saving)
            machines[best] += saving(best) > 0
        return machines

    def _gain_per_time(self, recipe: Recipe) -> float:
        product = self.stated.products[recipe.product]
        earned = min(product.price, product.outsourcing_cost or math.inf)
        earned -= sum(units * self.materials[name].unit_cost for name, units in recipe.bom.items())
        homes = [(one, self._ways(one)[0]) for one in recipe.operations]
        earned -= sum(one.share * one.times[home] * self.centers[home].time_cost for one, home in homes)
        return earned / sum(one.share * one.times[home] for one, home in homes)

    def _flows(self, group: Scenarios, at: int, machines: Machines, turn: list[Any]) -> dict[Any, float]:
        """Products are made in turn, as far as time and materials last. The keys are a recipe, or it and a way."""
        left = {name: machines[name] * one.available_time * one.max_utilization for name, one in self.centers.items()}
        supply = {name: math.inf if one.supply is None else one.supply for name, one in self.materials.items()}
        flows = defaultdict[Any, float](float)
        for number, recipe, ways in turn:
            while (lacking := recipe.demand[at] - flows[number]) > 1e-6:
                route = [next((name for name in names if left[name] > 1e-6), names[0]) for names in ways]
                times = defaultdict[str, float](float)
                for operation, name in zip(recipe.operations, route, strict=True):
                    times[name] += operation.share * operation.times[name] * group.time_factors[name][at]
                fitting = [left[name] / time for name, time in times.items() if time]
                units = min(lacking, *fitting, *(supply[name] / usage for name, usage in recipe.bom.items()))
                if units <= 1e-6:
                    break
                flows[number] += units
                for name, time in times.items():
                    left[name] -= units * time
                for name, usage in recipe.bom.items():
                    supply[name] -= units * usage
                for operation, name in zip(recipe.operations, route, strict=True):
                    if len(operation.times) > 1:
                        flows[number, operation.variant, operation.number, name] += units * operation.share
        return flows

    def _write(self, plan: Plan, group: Scenarios, machines: Machines) -> None:
        turn = [(at, one, [self._ways(each) for each in one.operations]) for at, one in enumerate(group.recipes)]
        turn.sort(key=lambda one: -self._gain_per_time(one[1]))
        flows = [self._flows(group, at, machines, turn) for at in range(len(group))]

        def add(table: str, row: Problem, columns: dict[str, list[float]]) -> None:
            row = {name: value for name, value in row.items() if value is not None}
            if group.is_drawn:
                drawn = {f"{name}_by_scenario": units for name, units in columns.items()}
                plan[table].append(row | dict.fromkeys(columns, 0) | drawn)
                return
            for at, scenario in enumerate(group.row_numbers):
                plan[table].append(row | {"scenario": scenario} | {name: units[at] for name, units in columns.items()})

        for number, recipe in enumerate(group.recipes):
            product = self.stated.products[recipe.product]
            made = [each[number] for each in flows]
            is_bought = product.outsourcing_cost is not None and not group.is_nominal
            bought = [max(0, all_ - own) if is_bought else 0 for all_, own in zip(recipe.demand, made, strict=True)]
            add("volumes", {"product": product.id, "variant": recipe.variant}, {"made": made, "bought": bought})
            for one in recipe.operations:
                for name in one.times:
                    if any(units := [each.get((number, one.variant, one.number, name), 0) for each in flows]):
                        way = {"variant": one.variant, "operation": one.number, "work_center": name}
                        add("shares", {"product": product.id} | way, {"quantity": units})

    def plan(self, machines: Machines) -> Plan:
        rows = [{"work_center": name, "machines": count} for name, count in machines.items()]
        plan: Plan = {"machines": rows, "volumes": [], "shares": []}
        for group in filter(None, (self.stated.nominal, self.stated.free_scenarios)):
            self._write(plan, group, machines)
        return plan


def _center(draw: random.Random, number: int, features: set[str]) -> Problem:
    return {
        "id": f"W{number}",
        "enterprise": f"E{number % 4}",
        "machine_cost": 1000 * draw.randint(15, 60),
        "available_time": draw.choice([1800, 3600]),
        "time_cost": draw.randint(0, 8),
        "max_utilization": draw.choice([0.85, 0.9, 1]),
        "arrival_cv": draw.randint(6, 12) / 10,
        "process_cv": draw.randint(1, 3) / 10 if "samples" in features else draw.randint(5, 15) / 10,
    }


def _operations(draw: random.Random, centers: list[Problem], features: set[str]) -> list[Problem]:
    operations = []
    for _ in range(draw.randint(3, 6)):
        time = draw.uniform(0.5, 3)
        able = draw.sample(centers, draw.choice([1, 2, 3]) if "subcontracting" in features else 1)
        operations.append({"times": {center["id"]: round(time * draw.uniform(0.8, 1.3), 2) for center in able}})
    return operations


def _product(draw: random.Random, centers: list[Problem], features: set[str]) -> Problem:
    operations = _operations(draw, centers, features)
    price = round(len(operations) * draw.uniform(45, 90)) + 30
    product: Problem = {
        "price": price,
        "demand": draw.randrange(300, 2000, 10),
        "operations": operations,
    }
    if "materials" in features:
        product["bom"] = {f"M{at}": draw.randint(1, 3) for at in draw.sample(range(6), 2)}
    if "outsourcing" in features and draw.random() < 0.5:
        product["outsourcing_cost"] = round(price * draw.uniform(0.7, 0.95))
    if "variants" in features and draw.random() < 0.3:
        other: Problem = {"probability": 0.3, "operations": _operations(draw, centers, features)}
        if "materials" in features:
            other["bom"] = {"M0": 2}
        product["variants"] = [{"probability": 0.7}, other]
    if "samples" in features:
        product["demand_cv"] = draw.choice([0.1, 0.2, 0.3])
    return product


def _without_ceilings(draw: random.Random, features: set[str]) -> Problem:
    sizes = [(12, 15), (20, 30)] if "samples" in features else [(12, 20), (25, 40), (40, 80), (60, 120)]
    center_count, product_count = draw.choice(sizes)
    centers = [_center(draw, at, features) for at in range(center_count)]
    products: list[Problem] = [{"id": f"A{at}"} | _product(draw, centers, features) for at in range(product_count)]
    problem: Problem = {"work_centers": centers, "products": products}
    if "materials" in features:
        problem["materials"] = [{"id": f"M{at}", "unit_cost": draw.randint(2, 10)} for at in range(6)]
    if "propagated" in features:
        problem["variability"] = "propagated"
    if "samples" in features:
        problem |= {"samples": draw.choice([30, 100]), "scoring_seed": draw.randint(0, 99)}
    if "scenarios" in features:
        count = draw.choice([5, 10, 25])
        problem["scenarios"] = [
            {
                "probability": 1 / count,
                "demand": {one["id"]: round(one["demand"] * draw.uniform(0.6, 1.4)) for one in products},
                "time_factor": round(draw.uniform(0.9, 1.15), 2),
            }
            for _ in range(count)
        ]
    return problem


def case(seed: int) -> Case:
    draw = random.Random(f"{KIND}/{seed}")
    features = {name for name, chance in CHANCES.items() if draw.random() < chance} | {draw.choice(UNCERTAINTIES)}
    problem = _without_ceilings(draw, features)
    problem["objectives"], limited = draw.choice(AIMS)
    if limited:
        problem["limits"] = {limited: 0}
        features.add(f"limit on {limited}")
    elif len(problem["objectives"]) > 1 and draw.random() < 0.5:
        problem["tradeoff"] = {"mode": "weighted", "weights": [1, 5000]}
    planner = _Planner(problem, by_cost=True)
    extra = len(planner.centers) // 3 if planner.stated.asks_cycle_time else 0
    machines = planner.with_more(planner.machines_at(0.99), extra)
    if "max_machines" in features:
        for center in problem["work_centers"]:
            center["max_machines"] = machines[center["id"]] + draw.choice([0, 0, 1, 3])
    for material in problem.get("materials", [])[::2]:
        used = sum(recipe.demand[0] * recipe.bom.get(material["id"], 0) for recipe in planner.own.recipes)
        material["supply"] = math.ceil(1.02 * used)
    planted = _Planner(problem, by_cost=True).plan(machines)
    if limited:
        value = evaluate(problem, planted, KIND)["kpis"][limited]
        problem["limits"][limited] = value + (-0.002 if limited == "profit" else 0.002) * abs(value)
    cheapest, fastest = _Planner(problem, by_cost=True), _Planner(problem, by_cost=False)
    by_rule = {
        "cheapest, full": cheapest.plan(cheapest.machines_at(0.999)),
        "cheapest, a fifth spare": cheapest.plan(cheapest.machines_at(0.8)),
        "fastest, shortest queues": fastest.plan(fastest.with_more(fastest.machines_at(0.999), extra // 2)),
    }
    size = f"{len(problem['work_centers'])} work centers"
    return Case(problem, planted, by_rule, (size, *sorted(features)))
