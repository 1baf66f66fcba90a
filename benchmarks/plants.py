"""Work orders through the running service: generated plants, replanning, and projects with stocks."""

import csv
from collections import Counter
from pathlib import Path
from typing import Annotated, Any

import typer

from app.demo.machine_shop import plant
from benchmarks import rig
from benchmarks.books import Problem
from benchmarks.shops.public import project

KIND = "work-orders"
RULES = ("edd", "critical-ratio", "atcs")
PLANTS = {"300": (300, (1, 2, 3), 10), "3000": (3000, (1,), 30), "15000": (15_000, (1,), 60)}
"""By name: the orders, the generator's seeds and the time limit."""
PARTS = (*PLANTS, "replan", "projects")
DAY = 1440
REPLAN_SECONDS = 3
PROJECT_SECONDS = 10


def _solved(service: Any, problem: Problem, seconds: float, **options: Any) -> Any:
    return service.solve({"kind": KIND, "problem": problem, "options": {"time_limit": seconds, **options}})


def _plants(service: Any, name: str) -> None:
    orders, seeds, seconds = PLANTS[name]
    for seed in seeds:
        problem = plant(orders, seed)
        result = rig.show(service, f"{orders} orders, seed {seed}", KIND, problem, seconds)
        by_rule = {rule: _solved(service, problem, seconds, method=rule)["kpis"]["total_tardiness"] for rule in RULES}
        print(f"  {len(result['plan']['operations']):,} operations; by rule: {by_rule}", flush=True)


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


def _replanning(service: Any) -> None:
    """Shifting right is the best plan found that moves nothing, so it too may choose where the rush order goes."""
    orders, seeds, seconds = PLANTS["300"]
    for seed in seeds:
        problem = plant(orders, seed)
        in_force = _solved(service, problem, seconds)
        disturbed = _disturbed(problem, in_force["plan"]["operations"])
        print(f"Replan, seed {seed}: tardiness {in_force['kpis']['total_tardiness']:,.0f} before", flush=True)
        weighted = {"mode": "weighted", "weights": [1, 60]}
        aims: dict[str, Problem] = {
            "shifting right": {"objectives": ["moved_operations", "total_tardiness"]},
            "by default": {},
            "with the same weights stated": {"tradeoff": weighted},
        }
        for name, changes in aims.items():
            kpis = _solved(service, disturbed | changes, REPLAN_SECONDS)["kpis"]
            moved = kpis["moved_operations"] / len(disturbed["baseline"])
            print(f"  {name}: tardiness {kpis['total_tardiness']:,.0f}, {moved:.1%} moved", flush=True)


def _projects(service: Any, folder: Path) -> None:
    with (folder / "best_known.csv").open() as table:
        optima = {row["instance"]: float(row["best_known"]) for row in csv.DictReader(table)}
    results = {name: _solved(service, project(folder / f"{name}.rcp"), PROJECT_SECONDS) for name in optima}
    missed = [name for name, result in results.items() if result["kpis"]["makespan"] != optima[name]]
    proven = sum(result["status"] == "optimal" for result in results.values())
    print(f"Projects: {len(optima) - len(missed)} of {len(optima)} optima, {proven} proven; missed: {missed}")


def main(
    folder: Annotated[Path, typer.Argument(help="Holds the folder rcpsp_materials.")],
    parts: Annotated[list[str] | None, typer.Argument(help=f"Of {', '.join(PARTS)}; all by default.")] = None,
) -> None:
    print(rig.hardware())
    with rig.service() as service:
        service.start()
        for part in parts or PARTS:
            if part == "replan":
                _replanning(service)
            elif part == "projects":
                _projects(service, folder / "rcpsp_materials")
            else:
                _plants(service, part)


if __name__ == "__main__":
    typer.run(main)
