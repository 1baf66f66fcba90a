"""Workshops whose shifts are fitted around a plan in which batches flow through their routes with little waiting."""

import math
import random
from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate

from benchmarks.peers import Plan, Problem
from benchmarks.planted.case import Case

CHANCES = {"whole_units": 0.7, "optimal_split": 0.5, "blanks": 0.5, "initial_stock": 0.4, "level_shifts": 0.3}

Made = dict[tuple[str, int], list[float]]
"""By part and step from 0, the units in each period."""
Loads = defaultdict[tuple[str, int], float]
"""By work center and period from 0."""


def _times(step: Problem) -> Iterator[tuple[str, float]]:
    """What a unit takes of the work centers, under an even split."""
    for operation in step["operations"]:
        for center in operation["work_centers"]:
            yield center, operation["time"] / len(operation["work_centers"])


def _plan(made: Made) -> Plan:
    return {
        "production": [
            {"part": part, "step": turn + 1, "period": period, "quantity": units}
            for (part, turn), each in made.items()
            for period, units in enumerate(each, 1)
            if units
        ]
    }


def _needed(part: Problem) -> list[float]:
    """What each step must make, with the stock in front of later steps used up."""
    needed = [part["demand"]]
    for step in part["route"][:0:-1]:
        needed.insert(0, max(0, needed[0] - step.get("initial_stock", 0)))
    return needed


def _by_rule(problem: Problem, looks_at_loads: bool) -> Plan:
    """Each step passes on what has come. Its pace is even, or follows the time that its work centers have left."""
    periods = problem["horizon"]["periods"]
    left: Loads = defaultdict(float)
    for cell in problem["cells"]:
        for center in cell["work_centers"]:
            left.update({(center["id"], period): time for period, time in enumerate(center["available_time"])})
    made: Made = {}
    for part in problem["parts"]:
        times = [each for step in part["route"] for each in _times(step)]
        room = [max(0.01, min(left[center, period] / time for center, time in times)) for period in range(periods)]
        pace = list(accumulate(room if looks_at_loads else [1.0] * periods))
        came = list(accumulate(part.get("blanks", [math.inf] * periods)))
        for turn, (step, needed) in enumerate(zip(part["route"], _needed(part), strict=True)):
            wanted = [round(needed * share / pace[-1]) for share in pace]
            came = [min(units, had + step.get("initial_stock", 0)) for units, had in zip(wanted, came, strict=True)]
            made[part["id"], turn] = [later - sooner for sooner, later in zip([0, *came], came, strict=False)]
            for center, time in _times(step):
                for period, units in enumerate(made[part["id"], turn]):
                    left[center, period] -= time * units
    return _plan(made)


def _step(draw: random.Random, cell: Problem, features: set[str]) -> Problem:
    centers = [center["id"] for center in cell["work_centers"]]
    operations = [
        {"work_centers": draw.sample(centers, draw.choice([1, 1, 2, 3])), "time": round(draw.uniform(0.1, 1.5), 2)}
        for _ in range(draw.randint(1, 3))
    ]
    step = {"cell": cell["id"], "holding_cost": round(draw.uniform(0.3, 3), 2), "operations": operations}
    if "initial_stock" in features and draw.random() < 0.3:
        step["initial_stock"] = draw.randint(1, 8)
    return step


def _planted_part(draw: random.Random, part: Problem, periods: int, features: set[str]) -> Made:
    """Sets the part's demand and blanks. Now and then some of a batch waits for a period."""
    largest = draw.choice([3, 10, 20])
    came = [float(draw.randint(0, largest)) if draw.random() < 0.7 else 0.0 for _ in range(periods)]
    if "level_shifts" in features:
        came = [float(draw.randint(1, largest))] * periods
    if "blanks" in features and draw.random() < 0.5:
        part["blanks"] = came
    made: Made = {}
    for turn, step in enumerate(part["route"]):
        came = [came[0] + step.get("initial_stock", 0), *came[1:]]
        for period in range(periods - 1):
            if turn and came[period] and draw.random() < 0.03:
                came[period] -= 1
                came[period + 1] += 1
        made[part["id"], turn] = came
    part["demand"] = sum(came)
    return made


def _fit_shifts(draw: random.Random, problem: Problem, made: Made, is_level: bool) -> None:
    loads: Loads = defaultdict(float)
    for part in problem["parts"]:
        for turn, step in enumerate(part["route"]):
            for center, time in _times(step):
                for period, units in enumerate(made[part["id"], turn]):
                    loads[center, period] += time * units
    periods = problem["horizon"]["periods"]
    slack = draw.choice([1, 1, 1.02])
    for cell in problem["cells"]:
        for center in cell["work_centers"]:
            times = [loads[center["id"], period] for period in range(periods)]
            if is_level:
                times[1:] = [max(times[1:])] * (periods - 1)
            center["available_time"] = [math.ceil(slack * time) for time in times]


def case(seed: int) -> Case:
    draw = random.Random(f"workshop-plan/{seed}")
    features = {name for name, chance in CHANCES.items() if draw.random() < chance}
    count, periods, cell_count = draw.choice([(30, 10, 3), (60, 15, 5), (80, 20, 6), (150, 20, 10), (250, 30, 12)])
    cells = [
        {
            "id": f"C{cell}",
            "work_centers": [
                {"id": f"W{cell}.{at}", "overtime_cost": draw.randint(10, 60), "idle_cost": draw.randint(0, 6)}
                for at in range(draw.randint(3, 5))
            ],
        }
        for cell in range(cell_count)
    ]
    parts: list[Problem] = [
        {"id": f"P{at}", "route": [_step(draw, draw.choice(cells), features) for _ in range(draw.randint(1, 5))]}
        for at in range(count)
    ]
    made: Made = {}
    for part in parts:
        made |= _planted_part(draw, part, periods, features)
    problem = {
        "horizon": {"periods": periods},
        "cells": cells,
        "parts": parts,
        "whole_units": "whole_units" in features,
        "split": "optimal" if "optimal_split" in features else "even",
    }
    _fit_shifts(draw, problem, made, "level_shifts" in features)
    by_rule = {"even pace": _by_rule(problem, False), "by time left": _by_rule(problem, True)}
    return Case(problem, _plan(made), by_rule, (f"{count} parts", *sorted(features)))
