"""The public instance sets, read from a folder, and even samples of their size classes."""

import csv
from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from benchmarks.peers import Problem

TUNED_ON = {
    *(f"ta{number:03}" for number in (12, 42, 52, 54, 72, 82, 84, 92, 102, 104, 112)),
    *(f"hfs{number:04}" for number in (1, 121, 181, 191, 271, 281, 331, 451, 541, 631, 991, 1351)),
    *("la29", "la40", "ta02", "ta12", "ta22", "ta32", "ta42", "ta62", "mk10", "mk13", "la04_vdata", "la29_vdata"),
    *("la22_rdata", "la28_rdata", "la38_rdata", "la25_edata", "la40_edata"),
}
"""A sample takes one of these only where its class has no other."""


def _imported(kind: str, **fields: Any) -> Callable[[Any, Path], Problem]:
    def read(service: Any, path: Path) -> Problem:
        reply = service.http.post(f"/v1/{kind}/import", content=path.read_bytes()).raise_for_status()
        return {**reply.json()["request"]["problem"], **fields}

    return read


def _line(times: list[list[int]], machines: list[int], **fields: Any) -> Problem:
    return {
        "stages": [{"id": str(stage), "machines": count} for stage, count in enumerate(machines)],
        "products": [
            {"id": job, "times": {str(at): time for at, time in enumerate(row)}} for job, row in enumerate(times)
        ],
        "orders": [{"id": job, "product": job} for job in range(len(times))],
        **fields,
    }


def _numbers(path: Path) -> list[list[int]]:
    return [list(map(int, row.split())) for row in path.read_text().splitlines() if row.strip()]


def _hybrid(_service: Any, path: Path) -> Problem:
    _, _, machines, *times = _numbers(path)
    return _line(times, machines, overtaking="anywhere")


def _buffered(places: int) -> Callable[[Any, Path], Problem]:
    def read(_service: Any, path: Path) -> Problem:
        (_, machines), *rows = _numbers(path)
        return _line([row[1::2] for row in rows], [1] * machines, buffer=places)

    return read


@dataclass(frozen=True)
class InstanceSet:
    folder: str
    variant: str
    kind: str
    read: Callable[[Any, Path], Problem]


SETS = {
    "permutation": InstanceSet("taillard_flowshop", "permutation", "flow-shop", _imported("flow-shop")),
    "blocking": InstanceSet("taillard_flowshop", "blocking", "flow-shop", _imported("flow-shop", buffer=0)),
    "hybrid": InstanceSet("hfs_naderi_ruiz", "hybrid_flow_shop", "flow-shop", _hybrid),
    "jobshop": InstanceSet("jobshop", "job_shop", "assembly-loading", _imported("assembly-loading")),
    "flexible": InstanceSet("flexible_jobshop", "flexible_job_shop", "assembly-loading", _imported("assembly-loading")),
    "multi-plant": InstanceSet("lotsizing_multiplant", "multi_plant_clsp", "lot-sizing", _imported("lot-sizing")),
    **{f"buffer-{n}": InstanceSet("orlib_flowshop", f"buffer_{n}", "flow-shop", _buffered(n)) for n in (1, 2, 4)},
    "trigeiro": InstanceSet("lotsizing_trigeiro", "clsp_setup_times", "lot-sizing", _imported("lot-sizing")),
}


@dataclass(frozen=True)
class Instance:
    name: str
    size: str
    problem: Problem
    best_known: float | None


def _size(problem: Problem) -> str:
    if "items" in problem:
        return f"{len(problem['items'])}x{len(problem['facilities'])}x{problem['horizon']['periods']}"
    return f"{len(problem['orders'])}x{len(problem.get('stages') or problem['stations'])}"


def _instances(service: Any, folder: Path, one: InstanceSet) -> Iterator[Instance]:
    paths = {path.stem: path for path in (folder / one.folder).iterdir()}
    with (folder / one.folder / "best_known.csv").open() as table:
        for row in csv.DictReader(table):
            is_usable = "DOUBTFUL" not in row["source"] and (row["best_known"] or one.kind == "lot-sizing")
            if row["variant"] == one.variant and is_usable:
                problem = one.read(service, paths[row["instance"]])
                yield Instance(row["instance"], _size(problem), problem, float(row["best_known"] or 0) or None)


def sample(service: Any, folder: Path, name: str, per_size: int, skip: int) -> list[Instance]:
    """Evenly spaced in each size class. Each class starts further in, so that sub-classes take turns."""
    classes, chosen = defaultdict(list), list[Instance]()
    for instance in _instances(service, folder, SETS[name]):
        classes[instance.size].append(instance)
    for turn, whole in enumerate(classes.values()):
        members = [one for one in whole if one.name.split("_n")[0] not in TUNED_ON] or whole
        start = skip + 5 * turn
        chosen += [
            members[at]
            for at in sorted({(start + n * len(members) // per_size) % len(members) for n in range(per_size)})
        ]
    return chosen
