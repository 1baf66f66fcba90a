"""The gap to the best-known makespan on public sets, through the running service."""

import csv
import json
from collections import defaultdict
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from statistics import mean
from typing import Annotated, Any

import typer

from benchmarks import rig

Problem = dict[str, Any]


def _imported(kind: str, **fields: Any) -> Callable[[Any, Path], Problem]:
    def read(service: Any, path: Path) -> Problem:
        reply = service.http.post(f"/v1/{kind}/import", content=path.read_bytes()).raise_for_status()
        return {**reply.json()["request"]["problem"], **fields}

    return read


def _line(times: list[list[int]], machines: list[int], **fields: Any) -> Problem:
    return {
        "stages": [{"id": stage, "machines": count} for stage, count in enumerate(machines)],
        "products": [{"id": job, "times": dict(enumerate(row))} for job, row in enumerate(times)],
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
    **{f"buffer-{n}": InstanceSet("orlib_flowshop", f"buffer_{n}", "flow-shop", _buffered(n)) for n in (1, 2, 4)},
    "jobshop": InstanceSet("jobshop", "job_shop", "assembly-loading", _imported("assembly-loading")),
    "flexible": InstanceSet("flexible_jobshop", "flexible_job_shop", "assembly-loading", _imported("assembly-loading")),
}


def _instances(service: Any, folder: Path, one: InstanceSet) -> list[tuple[str, float, Problem]]:
    with (folder / one.folder / "best_known.csv").open() as table:
        rows = [row for row in csv.DictReader(table) if row["variant"] == one.variant and row["best_known"]]
    paths = {path.stem: path for path in (folder / one.folder).iterdir()}
    usable = (row for row in rows if "DOUBTFUL" not in row["source"])
    return [(row["instance"], float(row["best_known"]), one.read(service, paths[row["instance"]])) for row in usable]


def _size(problem: Problem) -> str:
    return f"{len(problem['orders'])}x{len(problem.get('stages') or problem['stations'])}"


def main(
    folder: Annotated[Path, typer.Argument(help="Holds a folder per set, each with its best_known.csv.")],
    sets: Annotated[list[str] | None, typer.Argument(help=f"Of {', '.join(SETS)}; all by default.")] = None,
    per_size: Annotated[int, typer.Option(help="Instances per size class, evenly spaced.")] = 1,
    skip: Annotated[int, typer.Option(help="Start this far into each class, for another sample.")] = 0,
    seconds: float = 10,
) -> None:
    print(rig.hardware())
    with rig.service() as service:
        service.start()
        for name in sets or SETS:
            classes, gaps = defaultdict(list), []
            for instance in _instances(service, folder, SETS[name]):
                classes[_size(instance[2])].append(instance)
            for size, members in classes.items():
                spaced = {(skip + turn * len(members) // per_size) % len(members) for turn in range(per_size)}
                for instance_name, best, problem in (members[index] for index in sorted(spaced)):
                    request = {"kind": SETS[name].kind, "problem": problem, "options": {"time_limit": seconds}}
                    result = service.result(service.submit(request, params={"wait": 2 * seconds + 60}))
                    gaps.append(result["kpis"]["makespan"] / best - 1)
                    print(
                        f"  {instance_name} {size}: {gaps[-1]:.2%} {result['status']} {json.dumps(result['objectives'][0])}",
                        flush=True,
                    )
            print(f"{name}: mean gap {mean(gaps):.2%}, worst {max(gaps):.2%}, over {len(gaps)} instances", flush=True)


if __name__ == "__main__":
    typer.run(main)
