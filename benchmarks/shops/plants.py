"""Generated plants of two trades, beside the dispatching rules, plain annealing and much longer runs."""

import csv
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from app.demo.machine_shop import plant
from benchmarks import rig
from benchmarks.peers import Problem
from benchmarks.shops.lines import Line, request, solved
from benchmarks.shops.moulding import moulder
from benchmarks.shops.plain_annealing import plain_annealing

TRADES: dict[str, Callable[[int, int], Problem]] = {"machine-shop": plant, "moulder": moulder}
RULES = ("edd", "critical-ratio", "atcs")
ANNEALING_SECONDS, LONG_SECONDS = 60, 600
SEARCH_SEEDS = (0, 1, 2)


@dataclass(frozen=True)
class Plant:
    trade: str
    orders: int
    seed: int
    seconds: float

    @property
    def name(self) -> str:
        return f"{self.trade}-{self.orders}-{self.seed}"

    def problem(self) -> Problem:
        return TRADES[self.trade](self.orders, self.seed)


MACHINE_SHOPS = [*(Plant("machine-shop", 300, seed, 10) for seed in (1, 2, 3)), Plant("machine-shop", 3000, 1, 30)]
LARGEST = [Plant("machine-shop", 15_000, 1, 60)]
MOULDERS = [Plant("moulder", 400, seed, 10) for seed in (1, 2, 3)]


def _tardiness(result: Any) -> float:
    return float(result["kpis"]["total_tardiness"])


def _annealed(one: Plant, folder: Path) -> float | None:
    """The listed value for a machine shop, if there is one. For another trade it is worked out now."""
    if one.trade != "machine-shop":
        return plain_annealing(one.problem(), ANNEALING_SECONDS).annealed
    with (folder / "plants" / "best_known.csv").open() as table:
        return next((float(row["best_known"]) for row in csv.DictReader(table) if row["instance"] == one.name), None)


def against_rules(plants: list[Plant], service: Any, folder: Path) -> Iterator[Line]:
    for one in plants:
        problem = one.problem()
        seen = rig.watch(service, request(problem, one.seconds))
        by_rule = min(_tardiness(solved(service, problem, one.seconds, method=rule)) for rule in RULES)
        found, annealed = _tardiness(seen.result), _annealed(one, folder)
        yield {
            "Plant": one.name,
            "Operations": f"{len(seen.result['plan']['operations']):,}",
            "First plan": f"{seen.first_plan:.1f} s",
            "Time limit": f"{one.seconds:g} s",
            "Tardiness": f"{found:,.0f}",
            "Bound": f"{seen.result['objectives'][0]['bound'] or 0:,.0f}",
            "Best of the three rules": f"{by_rule:,.0f}",
            "Plain annealing": f"{annealed:,.0f}" if annealed else "",
            "Below that by": f"{1 - found / annealed:.0%}" if annealed else "",
            "Solver's memory": f"{seen.peak_mb:,.0f} MB",
        }


def against_long_runs(plants: list[Plant], service: Any, _folder: Path) -> Iterator[Line]:
    for one in plants:
        problem = one.problem()
        short = [_tardiness(solved(service, problem, one.seconds, seed=seed)) for seed in SEARCH_SEEDS]
        long = _tardiness(solved(service, problem, LONG_SECONDS))
        yield {
            "Plant": one.name,
            "Time limit": f"{one.seconds:g} s",
            "Three seeds": ", ".join(f"{value:,.0f}" for value in short),
            "Worst over best": f"{max(short) / min(short) - 1:+.1%}" if min(short) else "",
            "Ten minutes": f"{long:,.0f}",
            "Their mean over it": f"{sum(short) / len(short) / long - 1:+.1%}" if long else "",
        }
