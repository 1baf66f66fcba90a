"""The gap to the best-known value, and to the proven bound, on public sets, through the running service."""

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
    "multi-plant": InstanceSet("lotsizing_multiplant", "multi_plant_clsp", "lot-sizing", _imported("lot-sizing")),
    "trigeiro": InstanceSet("lotsizing_trigeiro", "clsp_setup_times", "lot-sizing", _imported("lot-sizing")),
    "flexible": InstanceSet("flexible_jobshop", "flexible_job_shop", "assembly-loading", _imported("assembly-loading")),
}


def _instances(service: Any, folder: Path, one: InstanceSet) -> list[tuple[str, float | None, Problem]]:
    with (folder / one.folder / "best_known.csv").open() as table:
        rows = [row for row in csv.DictReader(table) if row["variant"] == one.variant]
    paths = {path.stem: path for path in (folder / one.folder).iterdir()}
    usable = [
        row for row in rows if "DOUBTFUL" not in row["source"] and (row["best_known"] or one.kind == "lot-sizing")
    ]
    values = [float(row["best_known"]) if row["best_known"] else None for row in usable]
    return [
        (row["instance"], best, one.read(service, paths[row["instance"]]))
        for row, best in zip(usable, values, strict=True)
    ]


def _size(problem: Problem) -> str:
    if "items" in problem:
        return f"{len(problem['items'])}x{len(problem['facilities'])}x{problem['horizon']['periods']}"
    return f"{len(problem['orders'])}x{len(problem.get('stages') or problem['stations'])}"


def main(
    folder: Annotated[Path, typer.Argument(help="Holds a folder per set, each with its best_known.csv.")],
    sets: Annotated[list[str] | None, typer.Argument(help=f"Of {', '.join(SETS)}; all by default.")] = None,
    per_size: Annotated[int, typer.Option(help="Instances per size class, evenly spaced.")] = 1,
    skip: Annotated[int, typer.Option(help="Start this far into each class, for another sample.")] = 0,
    every: Annotated[int, typer.Option(help="In place of --per-size: every so many of each class.")] = 0,
    seconds: float = 10,
    gap: Annotated[float, typer.Option(help="End each solve at this proven gap.")] = 0,
) -> None:
    print(rig.hardware())
    with rig.service() as service:
        service.start()
        for name in sets or SETS:
            classes, gaps, proven = defaultdict(list), list[float](), list[float]()
            for instance in _instances(service, folder, SETS[name]):
                classes[_size(instance[2])].append(instance)
            for size, members in classes.items():
                spaced = {(skip + turn * len(members) // per_size) % len(members) for turn in range(per_size)}
                for instance_name, best, problem in (
                    members[skip::every] if every else (members[at] for at in sorted(spaced))
                ):
                    request = {
                        "kind": SETS[name].kind,
                        "problem": problem,
                        "options": {"time_limit": seconds, "gap": gap},
                    }
                    result = service.result(service.submit(request, params={"wait": 2 * seconds + 60}))
                    found = (result["objectives"] or [None])[0]
                    gaps += [found["value"] / best - 1] if found and best else []
                    proven += [found["gap"]] if found and found["gap"] is not None else []
                    print(
                        f"  {instance_name} {size}: best known {best}, {result['status']} {json.dumps(found)}",
                        flush=True,
                    )
            for against, each in (("best known", gaps), ("proven bound", proven)):
                if each:
                    print(
                        f"{name}, to the {against}: mean gap {mean(each):.2%}, worst {max(each):.2%}, over {len(each)} instances",
                        flush=True,
                    )


if __name__ == "__main__":
    typer.run(main)
