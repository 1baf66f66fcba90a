"""Plants whose hours are fitted around a plan that gives each product its best line, at the rate that it needs."""

import math
import random
from typing import Any

from app.kinds.capacity.line_capacity.problem import LineCapacityProblem
from benchmarks.peers import Plan, Problem
from benchmarks.planted.case import Case

CHANCES = {"build_cost": 0.7, "slopes": 0.7, "overtime": 0.7, "seasons": 0.4, "penalty_discount": 0.4}
UNCERTAINTIES = ("one demand", "scenarios", "scenarios", "samples")
SORTS_OF_HOURS = {"normal_hours": "labor_cost", "overtime_hours": "overtime_labor_cost"}
HOUR_WORTH = 300
"""What the planted plan charges a line for an hour of its plant."""

Demand = list[list[float]]
"""By product and period."""
Tops = list[float]
"""By line, the rate that it is built for."""


def _at(value: Any, period: int) -> float:
    return float(value[period] if isinstance(value, list) else value)


def _cost(curve: list[Problem], rate: float) -> float:
    starts = [0, *(piece["up_to_rate"] for piece in curve)]
    within = [piece for piece, start in zip(curve, starts, strict=False) if start <= rate <= piece["up_to_rate"]]
    return min((piece["fixed"] + piece.get("per_rate", 0) * rate for piece in within), default=0) if rate else 0


class _Period:
    """Again and again, the line and rate that earn most for each hour take all the hours that they can use."""

    def __init__(self, problem: Problem, demand: Demand, period: int) -> None:
        self.problem = problem
        self.period = period
        self.products = {one["id"]: one for one in problem["products"]}
        self.wanted = {name: units[period] for name, units in zip(self.products, demand, strict=True)}
        self.left = {
            (plant["id"], sort): _at(plant.get(sort, 0), period)
            for plant in problem["plants"]
            for sort in SORTS_OF_HOURS
        }

    def _run(self, line: Problem, rate: float) -> tuple[float, dict[str, float]]:
        """The gain, and the hours of each sort."""
        product = self.products[line["product"]]
        penalty = product["shortage_penalty"] * self.problem.get("penalty_discount", 1) ** self.period
        earned = _at(product["price"], self.period) + penalty - _at(line["unit_cost"], self.period)
        needed = self.wanted[line["product"]] / rate
        gain = -_cost(line["setup_cost"], rate)
        hours = {}
        for sort, labor in SORTS_OF_HOURS.items():
            margin = earned - line.get(labor, line["labor_cost"])
            hours[sort] = min(needed, self.left[line["plant"], sort]) if margin > 0 else 0
            needed -= hours[sort]
            gain += margin * rate * hours[sort]
        return gain, hours

    def runs(self, tops: Tops) -> tuple[float, list[Problem]]:
        """The gain of all runs, and their rows."""
        lines = self.problem["lines"]
        options = [
            (line, rate)
            for line, top in zip(lines, tops, strict=True)
            for rate in sorted({min(top, piece["up_to_rate"]) for piece in line["setup_cost"]})
            if top
        ]
        total = 0.0
        rows = []
        while tried := [(*run, line, rate) for line, rate in options if (run := self._run(line, rate))[0] > 0]:
            gain, hours, line, rate = max(tried, key=lambda one: one[0] / sum(one[1].values()))
            for sort, worked in hours.items():
                self.left[line["plant"], sort] -= worked
                self.wanted[line["product"]] = max(0, self.wanted[line["product"]] - rate * worked)
            total += gain
            rows.append({"plant": line["plant"], "product": line["product"], "rate": rate, **hours})
            options = [(other, its_rate) for *_, other, its_rate in tried if other is not line]
        return total, rows


def _plan(problem: Problem, demands: list[Demand], tops: Tops) -> Plan:
    """A line is built for the fastest rate at which it runs."""
    runs = [
        row | {"scenario": scenario, "period": period + 1}
        for scenario, demand in enumerate(demands, 1)
        for period in range(problem["horizon"]["periods"])
        for row in _Period(problem, demand, period).runs(tops)[1]
    ]
    fastest = {(row["plant"], row["product"]): row["rate"] for row in sorted(runs, key=lambda row: row["rate"])}
    builds = [
        {"plant": line["plant"], "product": line["product"], "rate": fastest.get((line["plant"], line["product"]), 0)}
        for line in problem["lines"]
        if "build_cost" in line
    ]
    return {"builds": builds, "runs": runs}


def _pruned(problem: Problem, mean: Demand) -> Tops:
    """From all lines at their top rates, each is halved or dropped in turn if that pays at the mean demand."""
    periods = problem["horizon"]["periods"]
    sample = range(0, periods, max(1, periods // 3))
    lines = problem["lines"]

    def profit(tops: Tops) -> float:
        gain: float = sum(_Period(problem, mean, period).runs(tops)[0] for period in sample) * periods / len(sample)
        return gain - sum(_cost(line.get("build_cost", []), top) for line, top in zip(lines, tops, strict=True))

    tops = [float(line["max_rate"]) for line in lines]
    for at, line in enumerate(lines):
        if "build_cost" in line:
            tops = max(([*tops[:at], top, *tops[at + 1 :]] for top in (0, tops[at] / 2, tops[at])), key=profit)
    return tops


def _curve(draw: random.Random, top: float, money: float, has_slopes: bool) -> list[Problem]:
    """Costs `money` at the top rate."""
    if not has_slopes:
        steps = draw.choice([2, 3])
        return [
            {"up_to_rate": top * step / steps, "fixed": round(money * (step / steps) ** 0.7)}
            for step in range(1, steps + 1)
        ]
    sloped = {"up_to_rate": top, "fixed": round(0.15 * money), "per_rate": round(0.85 * money / top)}
    return draw.choice([[sloped], [{"up_to_rate": top / 2, "fixed": round(0.5 * money)}, sloped]])


def _line(draw: random.Random, features: set[str], periods: int) -> Problem:
    top = draw.choice([30, 42, 48, 60])
    money = top * draw.randint(250, 700)
    line: Problem = {
        "max_rate": top,
        "unit_cost": draw.randint(9, 17),
        "labor_cost": draw.randint(3, 5),
        "setup_cost": _curve(draw, top, money, "slopes" in features),
    }
    if "overtime" in features:
        line["overtime_labor_cost"] = line["labor_cost"] + draw.randint(2, 8)
    if "seasons" in features:
        line["unit_cost"] = [line["unit_cost"] + draw.randint(-1, 1) for _ in range(periods)]
    if "build_cost" in features and draw.random() < 0.85:
        line["build_cost"] = _curve(draw, top, money * periods * draw.uniform(0.3, 0.9), "slopes" in features)
    return line


def _product(draw: random.Random, features: set[str], periods: int) -> Problem:
    mean = draw.randint(2000, 8000)
    product: Problem = {
        "price": draw.randint(32, 48),
        "shortage_penalty": draw.randint(0, 5),
        "demand": [round(mean * draw.uniform(0.7, 1.3)) for _ in range(periods)],
    }
    if "seasons" in features:
        product["price"] = [product["price"] + draw.randint(-3, 3) for _ in range(periods)]
    if "samples" in features:
        bass = {"type": "bass", "market_size": mean * periods, "innovation": 0.05, "imitation": 0.35, "cv": 0.2}
        product["demand_model"] = bass if draw.random() < 0.25 else {"type": "normal", "cv": 0.25}
    return product


def _scenarios(draw: random.Random, products: list[Problem]) -> list[Problem]:
    weights = [draw.randint(1, 3) for _ in range(draw.choice([4, 8, 16]))]
    scenarios = []
    for weight in weights:
        factors = [(one, draw.uniform(0.5, 1.5)) for one in products if draw.random() < 0.9]
        demand = {one["id"]: [round(factor * units) for units in one["demand"]] for one, factor in factors}
        scenarios.append({"probability": weight / sum(weights), "demand": demand})
    return scenarios


def _fit_hours(problem: Problem, mean: Demand, has_overtime: bool) -> Tops:
    """Each product gets its cheapest line, and each plant the hours that its lines then need in a mean period."""
    periods = problem["horizon"]["periods"]
    lines = problem["lines"]
    hours = {plant["id"]: 40.0 for plant in problem["plants"]}
    tops = [0.0 if "build_cost" in line else float(line["max_rate"]) for line in lines]
    for product, demand in zip(problem["products"], mean, strict=True):
        units = sum(demand) / periods

        def cost(at: int, units: float = units) -> float:
            line = lines[at]
            fixed = _cost(line["setup_cost"], line["max_rate"])
            fixed += _cost(line.get("build_cost", []), line["max_rate"]) / periods
            per_unit = _at(line["unit_cost"], 0) + line["labor_cost"] + HOUR_WORTH / line["max_rate"]
            return float(fixed + units * per_unit)

        best = min((at for at, line in enumerate(lines) if line["product"] == product["id"]), key=cost)
        tops[best] = lines[best]["max_rate"]
        hours[lines[best]["plant"]] += units / tops[best]
    for plant in problem["plants"]:
        plant["normal_hours"] = [math.ceil(0.85 * hours[plant["id"]]) - 8 * (at % 4 == 3) for at in range(periods)]
        if has_overtime:
            plant["overtime_hours"] = math.ceil(0.15 * hours[plant["id"]])
    return tops


def case(seed: int) -> Case:
    draw = random.Random(f"line-capacity/{seed}")
    features = {name for name, chance in CHANCES.items() if draw.random() < chance} | {draw.choice(UNCERTAINTIES)}
    plant_count, product_count, periods = draw.choice([(3, 6, 12), (4, 10, 12), (5, 15, 8), (6, 20, 12)])
    plants = [f"F{at}" for at in range(plant_count)]
    products = [{"id": f"A{at}"} | _product(draw, features, periods) for at in range(product_count)]
    problem: Problem = {
        "horizon": {"periods": periods},
        "plants": [{"id": plant, "normal_hours": 0} for plant in plants],
        "products": products,
        "lines": [
            {"plant": plant, "product": product["id"]} | _line(draw, features, periods)
            for product in products
            for plant in draw.sample(plants, draw.randint(2, 3))
        ],
    }
    if "penalty_discount" in features:
        problem["penalty_discount"] = 0.9
    if "scenarios" in features:
        problem["scenarios"] = _scenarios(draw, products)
    if "samples" in features:
        problem |= {"samples": draw.choice([10, 20]), "scoring_seed": seed}
    stated = LineCapacityProblem.model_validate(problem)
    known = stated.drawn("planner") if stated.is_sampled else stated.cases
    mean = [
        [sum(one.probability * one.demand[product][period] for one in known) for period in range(periods)]
        for product in range(product_count)
    ]
    planted = _fit_hours(problem, mean, "overtime" in features)
    demands = [one.demand for one in stated.cases]
    by_rule = {
        "all lines": _plan(problem, demands, [line["max_rate"] for line in problem["lines"]]),
        "lines that pay": _plan(problem, demands, _pruned(problem, mean)),
    }
    size = f"{len(problem['lines'])} lines, {len(demands) * periods} periods of scenarios"
    return Case(problem, _plan(problem, demands, planted), by_rule, (size, *sorted(features)))
