"""The public sets as work orders, beside their best-known makespans."""

import csv
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from statistics import mean
from typing import Any

from benchmarks.peers import Problem
from benchmarks.sets import TUNED_ON
from benchmarks.shops import public
from benchmarks.shops.lines import Line, solved

BOARD_SECONDS = 10
MAJOR_SETUP = 65


@dataclass(frozen=True)
class ShopSet:
    folder: str
    read: Callable[[Path], Problem]
    seconds: float = 10
    is_sampled: bool = False
    """Only one instance of each size is solved."""


def _listed(folder: Path) -> dict[Path, float | None]:
    paths = {path.name.partition(".")[0]: path for path in folder.iterdir()}
    with (folder / "best_known.csv").open() as table:
        return {paths[row["instance"]]: float(row["best_known"] or 0) or None for row in csv.DictReader(table)}


def _one_of_each_size(problems: dict[Path, Problem]) -> list[Path]:
    """One that a search was tuned on is taken only where its size has no other."""
    by_size = defaultdict(list)
    for path, problem in problems.items():
        by_size[len(problem["orders"]), len(problem["work_centers"])].append(path)
    untuned = [[path for path in paths if path.stem not in TUNED_ON] or paths for paths in by_size.values()]
    return [paths[turn % len(paths)] for turn, paths in enumerate(untuned)]


def against_best_known(one: ShopSet, service: Any, folder: Path) -> Iterator[Line]:
    listed = {path: value for path, value in _listed(folder / one.folder).items() if value}
    gaps, proven = {}, 0
    for path in _one_of_each_size({path: one.read(path) for path in listed}) if one.is_sampled else listed:
        result, name = solved(service, one.read(path), one.seconds), path.name.partition(".")[0]
        gaps[name] = result["kpis"]["makespan"] / listed[path] - 1
        proven += result["status"] == "optimal"
        print(f"  {name}: {result['kpis']['makespan']:,g}, {gaps[name]:+.2%}", flush=True)
    worst = max(gaps, key=gaps.__getitem__)
    yield {
        "Set": f"`{one.folder}`",
        "Instances": str(len(gaps)),
        "Time limit": f"{one.seconds:g} s",
        "Mean gap": f"{mean(gaps.values()):.2%}",
        "With a better plan counted as 0": f"{mean(max(gap, 0) for gap in gaps.values()):.2%}",
        "Worst": f"{gaps[worst]:.2%}, `{worst}`",
        "Proven optimal": str(proven),
    }


def circuit_boards(service: Any, folder: Path) -> Iterator[Line]:
    for path in _listed(folder / "pcb_smd_aoi"):
        result = solved(service, public.circuit_boards(path), BOARD_SECONDS)
        set_up = [row for row in result["plan"]["operations"] if row["setup_start"] is not None]
        yield {
            "List": path.stem,
            "Total tardiness": f"{result['kpis']['total_tardiness']:,g}",
            "Makespan": f"{result['kpis']['makespan']:,g}",
            "Changes of kit": str(sum(row["setup_end"] - row["setup_start"] == MAJOR_SETUP for row in set_up)),
            "Setup time": f"{result['kpis']['total_setup_time']:,g}",
        }
