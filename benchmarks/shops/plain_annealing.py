"""The yardstick for generated plants: plain annealing over how urgent each order is, in a dispatcher on one core.

It begins with the best of 24 rules that weigh slack, setup, priority and length. A step shifts one order's date.
"""

import math
import time
from dataclasses import dataclass
from itertools import product

import numpy as np

from benchmarks.peers import Problem
from benchmarks.shops.lines import KIND
from tests.support.solving import accept
from workers.engine.slices import between
from workers.kernels import Floats
from workers.solvers.shop.dispatching import Priority, Rule
from workers.solvers.shop.plans import Plans
from workers.solvers.shop.schedule import Schedule
from workers.solvers.shop.warming import warm
from workers.solvers.shop.work_orders.translation import Translation

RULES = [
    Rule(Priority.TARDINESS_COST, slack_scale=slack, setup_scale=setup, run_power=run, queue_time=1)
    for slack, setup, run in product((2, 5, 12, 30), (0.3, 1, 3), (0.3, 1))
]
TEMPERATURES = (0.01, 0.0005)
"""As shares of the best tardiness so far."""
SHIFT = 20
"""The spread of a step, in usual runs."""


@dataclass(frozen=True)
class Yardstick:
    best_rule: float
    annealed: float


def plain_annealing(problem: Problem, seconds: float) -> Yardstick:
    warm()
    plans, random = Plans(Translation(accept(problem, KIND).problem).instance), np.random.default_rng(0)

    def tardiness(rule: Rule, dues: Floats) -> float:
        schedule = plans.dispatcher.attempt(rule, dues, plans.alone.is_usable, plans.alone.is_possible)
        return float(schedule.values["total_tardiness"]) if isinstance(schedule, Schedule) else math.inf

    dues, began = plans.own_dues(), time.monotonic()
    dated = np.flatnonzero(np.isfinite(dues))
    rule = min(RULES, key=lambda one: tardiness(one, dues))
    best_rule = best = present = tardiness(rule, dues)
    while (progress := (time.monotonic() - began) / seconds) < 1:
        shifted = dues.copy()
        shifted[random.choice(dated)] += random.normal(0, SHIFT * plans.instance.usual_run)
        found = tardiness(rule, shifted)
        if found <= present + between(TEMPERATURES, progress) * best * random.exponential():
            dues, present, best = shifted, found, min(best, found)
    return Yardstick(best_rule, best)
