"""Replans generated plants after a breakdown and a rush order."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from app.demo.machine_shop import plant
from benchmarks.peers import Problem
from benchmarks.shops.lines import Line, solved

DAY = 1440
ORDERS, SEEDS = 300, (1, 2, 3)
PLAN_SECONDS, REPLAN_SECONDS = 10, 3
AIMS: dict[str, Problem] = {
    "Shifting right": {"objectives": ["moved_operations", "total_tardiness"]},
    "By default": {},
    "With the default weights stated": {"tradeoff": {"mode": "weighted", "weights": [1, 60]}},
}
"""Shifting right is the best plan found that moves nothing, so it too may choose where the rush order goes."""


def _disturbed(problem: Problem, baseline: list[Any]) -> Problem:
    """The machine with the most work on the first day is down for that day, and a rush order comes in."""
    busy = Counter[tuple[str, str]]()
    for row in baseline:
        if row["machine"] and row["start"] < DAY and not row["work_center"].startswith("oven"):
            busy[row["work_center"], row["machine"]] += min(row["end"], DAY) - row["start"]
    ((center, machine), _), *_ = busy.most_common()
    part = next(order["product"] for order in problem["orders"] if "due" in order and "part" in order["product"])
    return problem | {
        "baseline": baseline,
        "downtimes": [*problem["downtimes"], {"work_center": center, "machine": machine, "start": 0, "end": DAY}],
        "orders": [*problem["orders"], {"id": "rush", "product": part, "quantity": 40, "due": 5 * DAY, "priority": 4}],
    }


def replans(service: Any) -> Iterator[Line]:
    for seed in SEEDS:
        problem = plant(ORDERS, seed)
        in_force = solved(service, problem, PLAN_SECONDS)
        disturbed = _disturbed(problem, in_force["plan"]["operations"])
        line = {"Seed": str(seed), "Tardiness before": f"{in_force['kpis']['total_tardiness']:,.0f}"}
        for name, changes in AIMS.items():
            kpis = solved(service, disturbed | changes, REPLAN_SECONDS)["kpis"]
            moved = kpis["moved_operations"] / len(disturbed["baseline"])
            line[name] = f"{kpis['total_tardiness']:,.0f}, with {moved:.1%} moved"
        yield line
