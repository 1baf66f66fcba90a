"""The four papers' kinds on generated problems, at the papers' sizes and far beyond."""

import math
import random
from itertools import product
from typing import Annotated, Any

import typer

from benchmarks import rig
from benchmarks.books import Problem

Span = tuple[int, int]
WU_SETS: dict[str, dict[str, Any]] = {
    "BCH": {},
    "TC": {"demand": (5, 14), "slack": (1.3, 1.2, 1.1, 1.1, 1.05)},
    "LC": {"slack": (1.8, 1.6, 1.5, 1.4, 1.3)},
    "HH": {"holding": (20, 29)},
    "LH": {"holding": (1, 5)},
    "HS": {"setup": (20, 29)},
    "LS": {"setup": (1, 5)},
    "10F": {"facilities": 10, "holding": (20, 29)},
    "1F": {"facilities": 1, "holding": (1, 5)},
}


def wu(
    seed: int,
    items: int = 100,
    facilities: int = 5,
    holding: Span = (5, 14),
    setup: Span = (5, 14),
    demand: Span = (1, 10),
    slack: tuple[float, ...] = (1.6, 1.4, 1.3, 1.2, 1.1),
) -> Problem:
    """Wu and Golbasi's Table 1. A period has its `slack` times the demand so far that earlier periods do not cover."""
    draw, capacities = random.Random(seed), list[int]()

    def each(span: Span) -> list[int]:
        return [draw.randint(*span) for _ in slack]

    demands = [each(demand) for _ in range(items)]
    for period, factor in enumerate(slack):
        uncovered = sum(sum(own[: period + 1]) for own in demands) - sum(capacities) * facilities
        capacities.append(math.ceil(factor * max(0, uncovered) / facilities))
    return {
        "horizon": {"periods": len(slack)},
        "facilities": [{"id": at, "capacity": capacities} for at in range(facilities)],
        "items": [{"id": at, "demand": own} for at, own in enumerate(demands)],
        "sources": [
            {"item": item, "facility": at, "setup_cost": draw.randint(*setup)}
            | {"unit_cost": each((5, 14)), "holding_cost": each(holding)}
            for item, at in product(range(items), range(facilities))
        ],
    }


def workshop(seed: int, times: int = 1) -> Problem:
    """Yan, Zhang and Jiang's largest size: 50 periods, 30 parts of three steps, 50 work centers in cells of five."""
    draw, periods, cells = random.Random(seed), 50, 10 * times
    loads, parts = dict.fromkeys(product(range(cells), range(5)), 0.0), []
    for number in range(30 * times):
        blanks, route = [draw.randint(3, 14) for _ in range(periods)], list[Problem]()
        for cell in draw.sample(range(cells), 3):
            operations = [(draw.sample(range(5), draw.randint(1, 2)), draw.randint(20, 140) / 100) for _ in range(2)]
            for centers, time in operations:
                for center in centers:
                    loads[cell, center] += time / len(centers) * sum(blanks) / periods
            listed = [{"work_centers": centers, "time": time} for centers, time in operations]
            route.append({"cell": cell, "holding_cost": 0.5 + 0.3 * len(route), "operations": listed})
        parts.append({"id": number, "demand": sum(blanks) - 5, "blanks": blanks, "route": route})

    def center_of(cell: int, at: int) -> Problem:
        time = round(loads[cell, at] * draw.uniform(0.9, 1.3), 1)
        return {"id": at, "available_time": time, "overtime_cost": draw.randint(5, 12), "idle_cost": draw.randint(1, 2)}

    return {
        "horizon": {"periods": periods},
        "cells": [{"id": cell, "work_centers": [center_of(cell, at) for at in range(5)]} for cell in range(cells)],
        "parts": parts,
    }


def lines(seed: int, is_stepped: bool, plants: int = 5, products: int = 10, periods: int = 12) -> Problem:
    """Demand would take about nine tenths of the plants' normal hours at top rates."""
    draw, mean = random.Random(seed), 5400 * plants // products

    def line(plant: int, made: int) -> Problem:
        top, each = draw.choice([40, 50, 60]), draw.randrange(250, 551, 50)
        steps = [{"up_to_rate": top / 2, "fixed": 0.625 * top * each}, {"up_to_rate": top, "fixed": top * each}]
        return {
            "plant": plant,
            "product": made,
            "unit_cost": draw.randint(10, 14),
            "labor_cost": 4,
            "overtime_labor_cost": 9,
            "setup_cost": steps if is_stepped else [{"up_to_rate": top, "per_rate": each}],
        }

    return {
        "horizon": {"periods": periods},
        "plants": [{"id": at, "normal_hours": 120, "overtime_hours": draw.choice([12, 24])} for at in range(plants)],
        "products": [
            {"id": at, "price": draw.randint(34, 44), "shortage_penalty": 4}
            | {"demand": [round(mean * draw.uniform(0.6, 1.3), -1) for _ in range(periods)]}
            for at in range(products)
        ],
        "lines": [line(plant, made) for plant, made in product(range(plants), range(products))],
        "penalty_discount": 0.5,
    }


def network(seed: int, centers: int = 50) -> Problem:
    draw = random.Random(seed)
    return {
        "work_centers": [
            {"id": at, "machine_cost": 1000 * draw.randint(20, 40), "available_time": 1800}
            | {"max_utilization": 0.9, "max_machines": 8}
            | {"arrival_cv": draw.randint(6, 12) / 10, "process_cv": draw.randint(5, 15) / 10}
            for at in range(centers)
        ],
        "products": [
            {"id": made, "demand": draw.randrange(600, 1000, 50)}
            | {"operations": [{"times": {at: draw.randint(8, 30) / 10}} for at in range(centers)]}
            for made in range(3)
        ],
        "objectives": ["investment", "cycle_time"],
        "tradeoff": {"mode": "pareto", "points": 50},
    }


def rows(seed: int) -> dict[str, tuple[str, Problem, float]]:
    long = (1.6, 1.4, 1.3, 1.2, *[1.1] * 22)
    return {
        **{f"wu-{name}": ("lot-sizing", wu(seed, **terms), 20) for name, terms in WU_SETS.items()},
        "lots-2000": ("lot-sizing", wu(seed, 2000, 10, slack=long), 60),
        "workshop-1": ("workshop-plan", workshop(seed), 60),
        "workshop-tenfold": ("workshop-plan", workshop(seed, 10), 60),
        "lines-stepped": ("line-capacity", lines(seed, True), 60),
        "lines-proportional": ("line-capacity", lines(seed, False), 60),
        "front": ("network-capacity", network(seed), 60),
    }


def main(
    names: Annotated[list[str] | None, typer.Argument(help="Only the rows whose names begin so.")] = None,
    seeds: int = 2,
    first_seed: int = 8,
) -> None:
    print(rig.hardware())
    with rig.service() as service:
        service.start()
        for seed in range(first_seed, first_seed + seeds):
            for name, (kind, problem, seconds) in rows(seed).items():
                if name.startswith(tuple(names or [""])):
                    rig.show(service, f"{name}, seed {seed}", kind, problem, seconds)


if __name__ == "__main__":
    typer.run(main)
