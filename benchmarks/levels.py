"""Lot sizing with a bill of material: generated factories, and Taktplan beside a level-by-level MRP rule."""

import math
import random
from dataclasses import dataclass
from itertools import pairwise
from typing import Annotated, Any

import numpy as np
import typer

from benchmarks import rig
from benchmarks.books import Problem
from benchmarks.usual import as_sent
from tests.support.solving import evaluate

KIND = "lot-sizing"


@dataclass(frozen=True)
class Factory:
    items: int
    levels: int
    facilities: int
    periods: int = 26
    utilization: float = 0.9
    """Of each facility, if every item were made at its first source in its economic cycle."""


ROWS = {
    "levels-40": (Factory(40, 3, 3, periods=12), 20),
    "levels-200": (Factory(200, 3, 4), 30),
    "levels-500": (Factory(500, 4, 6), 30),
    "levels-2000": (Factory(2000, 5, 10), 60),
}
"""With the seconds that each gets."""


def _items(draw: random.Random, size: Factory) -> list[Problem]:
    """Parents come first. Each component has a parent on the level above, and often more on any higher level."""
    levels = [range(at * size.items // size.levels, (at + 1) * size.items // size.levels) for at in range(size.levels)]
    items: list[Problem] = [{"id": at, "bom": {}, "lead_time": draw.choice([0, 1, 1])} for at in range(size.items)]
    for at in levels[0]:
        mean, peak = draw.randint(10, 100), draw.uniform(0.4, 0.8) * size.periods
        season = [1 + 0.2 * math.cos(2 * math.pi * (period - peak) / size.periods) for period in range(size.periods)]
        items[at]["demand"] = [round(mean * each * draw.uniform(0.5, 1.7) * (draw.random() > 0.1)) for each in season]
    for above, level in pairwise(levels):
        for at in level:
            parents = [draw.choice(above), *draw.choices(range(level.start), k=draw.choice([0, 0, 1, 2]))]
            for parent in parents:
                items[parent]["bom"][at] = draw.choice([1, 1, 1, 2, 0.5])
            if draw.random() < 0.1:
                items[at]["demand"] = [draw.randint(0, 10) for _ in range(size.periods)]
    return items


def _pass_on(item: Problem, lots: Any, required: Any) -> None:
    """`required` is by item: before period 1, and then by period."""
    columns = (np.arange(1, len(lots) + 1) - item.get("lead_time", 0)).clip(0)
    for component, usage in item.get("bom", {}).items():
        np.add.at(required[int(component)], columns, usage * lots)


def _net(required: Any, opening: float, receipts: Any) -> Any:
    lacking = np.cumsum(required[1:] - receipts) + required[0] - opening
    return np.diff(np.maximum.accumulate(lacking.clip(0)), prepend=0).round(9)


def _demands(items: list[Problem], periods: int) -> Any:
    return np.array([[0, *item.get("demand", [0] * periods)] for item in items], float)


def factory(seed: int, size: Factory) -> Problem:
    """Value and holding cost grow towards the end items. Stock covers the lead times and up to two periods more.

    Only a second source has costs for making and shipping, so that costs which every plan pays do not flatter a gap.
    """
    draw = random.Random(seed)
    items = _items(draw, size)
    added_value = [draw.uniform(0.5, 2) for _ in items]
    value = list(added_value)
    for item in reversed(items):
        value[item["id"]] += sum(usage * value[component] for component, usage in item["bom"].items())
    required, loads, sources = _demands(items, size.periods), np.zeros(size.facilities), list[Problem]()
    for at, item in enumerate(items):
        rate = max(1.0, required[at, 1:].mean())
        opening = math.ceil(1.5 * required[at, 0] + draw.uniform(0.5, 2) * rate)
        receipts = [0] * size.periods
        receipts[draw.randrange(3)] = round(rate * draw.choice([0, 0, 1, 2]))
        _pass_on(item, _net(required[at], opening, np.array(receipts)), required)
        cycle, holding = draw.uniform(1.5, 5), 0.02 * value[at]
        unit_time = draw.uniform(20, 100) / rate
        for rank, facility in enumerate(draw.sample(range(size.facilities), draw.choice([1, 1, 2]))):
            source: Problem = {
                "item": at,
                "facility": facility,
                "unit_cost": round(rank * added_value[at] * draw.uniform(0, 0.05), 3),
                "setup_cost": round(
                    0.01 * (value[at] + added_value[at]) * rate * cycle**2 / 2 * draw.uniform(0.8, 1.2), 1
                ),
                "holding_cost": round(holding * draw.uniform(0.95, 1.05), 4),
                "shipping_cost": round(rank * draw.uniform(0, 0.02), 3),
                "unit_time": round(unit_time * draw.uniform(0.9, 1.1), 5),
                "setup_time": draw.randint(10, 50),
            }
            if not rank:
                source |= {"initial_stock": opening, "receipts": receipts}
                loads[facility] += source["unit_time"] * rate + source["setup_time"] / cycle
            sources.append(source)
    return {
        "horizon": {"periods": size.periods},
        "facilities": [{"id": at, "capacity": math.ceil(load / size.utilization)} for at, load in enumerate(loads)],
        "items": items,
        "sources": sources,
    }


def _silver_meal(net: Any, setup_cost: float, holding_cost: float) -> Any:
    """A lot covers further periods for as long as its cost per period falls."""
    lots, start = np.zeros(len(net)), 0
    while start < len(net):
        end, cost = start + 1, setup_cost
        while net[start] and end < len(net):
            longer = cost + holding_cost * (end - start) * net[end]
            if longer / (end - start + 1) > cost / (end - start):
                break
            end, cost = end + 1, longer
        lots[start], start = net[start:end].sum(), end
    return lots


def mrp(problem: Problem, single_periods: int) -> Problem:
    """Level by level, Silver and Meal's lots for the net requirements at each item's first source.

    The first `single_periods` are lot for lot, so that the opening stocks last. As in any MRP run, capacity is ignored.
    """
    first = {one["item"]: one for one in reversed(problem["sources"])}
    required = _demands(problem["items"], problem["horizon"]["periods"])
    plan: Problem = {"lots": [], "shipments": []}
    for at, item in enumerate(problem["items"]):
        source = first[item["id"]]
        lots = _net(required[at], source["initial_stock"], np.array(source["receipts"]))
        lots[single_periods:] = _silver_meal(lots[single_periods:], source["setup_cost"], source["holding_cost"])
        _pass_on(item, lots, required)
        for table, amounts in (("lots", [0, *lots]), ("shipments", required[at])):
            plan[table] += [
                {"item": item["id"], "facility": source["facility"], "period": period, "quantity": float(units)}
                for period, units in enumerate(amounts)
                if units
            ]
    return plan


def by_rule(problem: Problem) -> str:
    """The checker's verdict on the rule's first plan that has all its components."""
    unlimited = problem | {"facilities": [{"id": one["id"]} for one in problem["facilities"]]}
    verdicts = (
        evaluate(unlimited, mrp(problem, periods), KIND) for periods in range(problem["horizon"]["periods"] + 1)
    )
    verdict = next(one for one in verdicts if one["feasible"])
    capacities = {one["id"]: one["capacity"] for one in problem["facilities"]}
    loads = [row["load"] / capacities[row["facility"]] for row in verdict["plan"]["loads"]]
    return (
        f"total_cost {verdict['kpis']['total_cost']:,.0f}; "
        f"over capacity in {sum(load > 1 for load in loads)} of {len(loads)} facility periods, at worst by {max(loads) - 1:.0%}"
    )


def main(
    names: Annotated[list[str] | None, typer.Argument(help=f"Of {', '.join(ROWS)}; all by default.")] = None,
    seeds: int = 2,
    first_seed: int = 8,
) -> None:
    print(rig.hardware())
    with rig.service() as service:
        service.start()
        for seed in range(first_seed, first_seed + seeds):
            for name in names or ROWS:
                size, seconds = ROWS[name]
                problem = as_sent(factory(seed, size))
                rig.show(service, f"{name}, seed {seed}", KIND, problem, seconds)
                print(f"  MRP rule: {by_rule(problem)}", flush=True)


if __name__ == "__main__":
    typer.run(main)
