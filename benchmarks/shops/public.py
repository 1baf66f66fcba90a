"""Reads the public job shops and projects as `work-orders` problems."""

import csv
import gzip
from collections import defaultdict
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from benchmarks.peers import Problem

Operation = dict[str, Any]


def _rows(path: Path) -> list[list[str]]:
    text = gzip.decompress(path.read_bytes()).decode() if path.suffix == ".gz" else path.read_text()
    return [row.split() for row in text.splitlines() if row.strip() and not row.startswith("#")]


def _operation(number: int, ways: list[Operation]) -> Operation:
    first, *others = ways
    return {"id": number, **first, **({"alternatives": others} if others else {})}


def _on_machines(numbers: Iterator[int]) -> list[Operation]:
    """Reads a count, and that many pairs of a machine and a time."""
    return [{"work_center": next(numbers), "fixed_time": next(numbers)} for _ in range(next(numbers))]


def _shop(jobs: list[list[Operation]]) -> Problem:
    ways = [way for job in jobs for operation in job for way in (operation, *operation.get("alternatives", ()))]
    workers = sorted({worker for way in ways for worker in way.get("crews", ())})
    return {
        "work_centers": [{"id": machine} for machine in sorted({way["work_center"] for way in ways})],
        "crews": [{"id": worker, "size": 1} for worker in workers],
        "orders": [{"id": number, "product": number, "operations": job} for number, job in enumerate(jobs)],
    }


def job_shop(path: Path) -> Problem:
    """A row of machines and times for each job. It may end with a machine of -1."""
    jobs = []
    for row in _rows(path)[1:]:
        visits = [(int(machine), int(time)) for machine, time in zip(row[::2], row[1::2], strict=True)]
        jobs.append(
            [
                {"id": number, "work_center": machine, "fixed_time": time}
                for number, (machine, time) in enumerate(visits)
                if machine >= 0
            ]
        )
    return _shop(jobs)


def flexible_job_shop(path: Path) -> Problem:
    jobs = []
    for row in _rows(path)[1:]:
        numbers = map(int, row)
        jobs.append([_operation(number, _on_machines(numbers)) for number in range(next(numbers))])
    return _shop(jobs)


def job_shop_with_workers(path: Path) -> Problem:
    """Each worker is a crew of one, and each pair of a machine and a worker is an alternative."""

    def ways(numbers: Iterator[int]) -> Iterator[Operation]:
        for _ in range(next(numbers)):
            machine = next(numbers)
            for _ in range(next(numbers)):
                yield {"work_center": machine, "crews": {str(next(numbers)): 1}, "fixed_time": next(numbers)}

    jobs = []
    for row in _rows(path)[1:]:
        numbers = map(int, row)
        jobs.append([_operation(number, list(ways(numbers))) for number in range(next(numbers))])
    return _shop(jobs)


def assembly_job_shop(path: Path) -> Problem:
    """The file lists links and no jobs. Each connected part of them is an order."""
    numbers = (int(word) for row in _rows(path) for word in row)
    count, link_count, _ = next(numbers), next(numbers), next(numbers)
    links = [(next(numbers), next(numbers)) for _ in range(link_count)]
    job_of = list(range(count))
    for earlier, later in links:
        job_of = [job_of[earlier] if job == job_of[later] else job for job in job_of]
    jobs = defaultdict(list)
    for number in range(count):
        after = [earlier for earlier, later in links if later == number]
        jobs[job_of[number]].append(_operation(number, _on_machines(numbers)) | {"after": after})
    return _shop(list(jobs.values()))


def project(path: Path) -> Problem:
    """One order at an unlimited work center. The first and the last activity take and add no stock."""
    numbers = map(int, path.read_text().split())
    count, crew_count, stock_count = next(numbers), next(numbers), next(numbers)
    crews = {f"crew-{number}": next(numbers) for number in range(crew_count)}
    stocks = {f"stock-{number}": next(numbers) for number in range(stock_count)}
    operations: list[Any] = [{"id": number + 1, "work_center": "any", "after": []} for number in range(count)]
    for operation in operations:
        operation["fixed_time"] = next(numbers)
        operation["crews"] = {name: next(numbers) for name in crews}
        flows = {name: (next(numbers), next(numbers)) for name in stocks}
        if 1 < operation["id"] < count:
            operation["bom"] = {name: taken for name, (taken, _) in flows.items()}
            operation["by_products"] = {name: added for name, (_, added) in flows.items()}
        for _ in range(next(numbers)):
            operations[next(numbers) - 1]["after"].append(operation["id"])
    return {
        "work_centers": [{"id": "any", "unlimited": True}],
        "crews": [{"id": name, "size": size} for name, size in crews.items()],
        "materials": [{"id": name, "initial_stock": stock} for name, stock in stocks.items()],
        "orders": [{"id": path.stem, "product": path.stem, "operations": operations}],
    }


def circuit_boards(path: Path) -> Problem:
    """Lang's shop: four placement lines with a kit for each family, and five inspection stations."""
    with path.open() as table:
        rows = list(csv.DictReader(table))
    kits = sorted({f"kit-{row['family']}" for row in rows})

    def order(row: dict[str, str]) -> dict[str, Any]:
        kit = f"kit-{row['family']}"
        placing = {"work_center": "smd", "family": kit, "setup_time": 65, "fixed_time": int(row["t_smd"])}
        inspecting = {"work_center": "aoi", "setup_time": 25, "fixed_time": int(row["t_aoi"])}
        operations = [{"id": "smd", **placing, "tools": {kit: 1}}, {"id": "aoi", **inspecting}]
        return {"id": row["id"], "product": row["id"], "due": int(row["due date"]), "operations": operations}

    return {
        "work_centers": [{"id": "smd", "machines": 4}, {"id": "aoi", "machines": 5}],
        "setups": [{"work_center": "smd", "previous": kit, "next": kit, "time": 20} for kit in kits],
        "tools": [{"id": kit} for kit in kits],
        "orders": [order(row) for row in rows],
        "objectives": ["total_tardiness", "makespan", "total_setup_time"],
    }
