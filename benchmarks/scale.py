"""Large and real-sized lines: how soon a checked plan is stored, how good it gets, and what it costs."""

import csv
import json
import random
from pathlib import Path
from typing import Annotated, Any

import typer

from app.resources import EXAMPLES
from benchmarks import rig

Problem = dict[str, Any]


def day_of_boards(seed: int) -> Problem:
    """The book's line of example 2.4, two stages longer, with 1,500 boards of six types whose times vary by 15%."""
    draw, problem = random.Random(seed), json.loads((EXAMPLES / "flow-shop" / "smt-line.json").read_text())["problem"]
    times = {**problem["products"][0]["times"], "reflow": 60}
    cuts = [0, *sorted(draw.sample(range(1, 1500), 5)), 1500]
    return {
        "buffer": 0,
        "sequencing": "batch",
        "stages": [*problem["stages"], {"id": "buffer-22", "type": "buffer"}, {"id": "reflow"}],
        "products": [
            {"id": n, "times": {at: round(time * draw.uniform(0.85, 1.15)) for at, time in times.items()}}
            for n in range(6)
        ],
        "orders": [{"id": n, "product": n, "quantity": cuts[n + 1] - cuts[n]} for n in range(6)],
    }


def month_of_orders(seed: int) -> Problem:
    """10,000 units in 200 orders of 60 products in 8 families, on 15 stages with setups and due dates."""
    draw = random.Random(seed)
    machines = [draw.randint(1, 3) for _ in range(15)]
    return {
        "objectives": ["total_tardiness"],
        "buffer": 5,
        "stages": [{"id": at, "machines": count} for at, count in enumerate(machines)],
        "products": [
            {
                "id": n,
                "family": f"F{n % 8}",
                "times": {at: draw.randint(20, 40) * count for at, count in enumerate(machines)},
            }
            for n in range(60)
        ],
        "orders": [
            {
                "id": n,
                "product": draw.randrange(60),
                "quantity": 50,
                "due": draw.randint(10_000, 400_000),
                "priority": draw.randint(1, 3),
            }
            for n in range(200)
        ],
        "setups": [
            entry
            for at in (0, 4, 9)
            for entry in [
                {"stage": at, "time": 600},
                *({"stage": at, "previous": f"F{n}", "next": f"F{n}", "time": 120} for n in range(8)),
            ]
        ],
    }


def smd_shop(path: Path) -> Problem:
    """Lang's shop, without its rule that a family's setup kit is on one line at a time."""
    with path.open() as table:
        rows = list(csv.DictReader(table))
    families = sorted({f"F{row['family']}" for row in rows})
    return {
        "objectives": ["total_tardiness"],
        "overtaking": "anywhere",
        "stages": [{"id": "SMD", "machines": 4}, {"id": "AOI", "machines": 5}],
        "products": [
            {
                "id": row["id"],
                "family": f"F{row['family']}",
                "times": {"SMD": float(row["t_smd"]), "AOI": float(row["t_aoi"])},
            }
            for row in rows
        ],
        "orders": [{"id": row["id"], "product": row["id"], "due": float(row["due date"])} for row in rows],
        "setups": [
            {"stage": "AOI", "time": 25},
            {"stage": "SMD", "time": 65},
            *({"stage": "SMD", "previous": name, "next": name, "time": 20} for name in families),
        ],
    }


def _show(service: Any, name: str, problem: Problem, seconds: float) -> None:
    seen = rig.watch(service, {"problem": problem, "options": {"time_limit": seconds}})
    (objective,) = seen.result["objectives"]
    print(
        f"{name}: first plan at {seen.first_plan:.2f} s ({seen.first_value:,}), ended at {seen.seconds:.2f} s of {seconds} "
        f"({objective['value']:,}, gap to bound {objective['gap']:.2%}, {seen.result['status']}), peak {seen.peak_mb:.0f} MB",
        flush=True,
    )


def main(
    folder: Annotated[Path, typer.Argument(help="Holds taillard_flowshop and pcb_smd_aoi.")], seed: int = 1
) -> None:
    print(rig.hardware())
    with rig.service() as service:
        service.start()
        taillard = service.http.post(
            "/v1/flow-shop/import", content=(folder / "taillard_flowshop" / "ta111.txt").read_bytes()
        )
        _show(service, "500 jobs on 20 machines", taillard.json()["request"]["problem"], 10)
        for choice in ("rotation", "free"):
            _show(service, f"1,500 boards, {choice}", {**day_of_boards(seed), "machine_choice": choice}, 30)
        _show(service, "10,000 units", month_of_orders(seed), 30)
        for path in sorted((folder / "pcb_smd_aoi").glob("dataset_*.csv")):
            problem = smd_shop(path)
            by_due = [order["id"] for order in sorted(problem["orders"], key=lambda order: order["due"])]
            scored = service.http.post(
                "/v1/flow-shop/evaluate", json={"problem": problem, "plan": {"sequence": by_due}}
            ).json()
            result = service.solve(
                {"problem": {**problem, "objectives": ["total_tardiness", "makespan"]}, "options": {"time_limit": 10}}
            )
            for measure in ("total_tardiness", "makespan"):
                print(
                    f"{path.stem} {measure}: {result['kpis'][measure]:,}; by earliest due date {scored['kpis'][measure]:,}"
                )


if __name__ == "__main__":
    typer.run(main)
