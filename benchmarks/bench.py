"""`make bench`: Taktplan beside its peers and the best-known values, then the service's own cost and its growth."""

import json
from collections.abc import Callable, Iterator
from dataclasses import asdict
from functools import partial
from importlib import import_module
from pathlib import Path
from typing import Annotated, Any

import typer

from benchmarks import chart, cost, growth, race, report, rig
from benchmarks.peers import Peer, books, lines, mip, papers, suppliers
from benchmarks.sets import SETS, sample
from benchmarks.shops.parts import SHOP_PARTS, SLOW_PARTS
from benchmarks.usual import usual

PRINTED: dict[str, tuple[str, Callable[[Any], mip.Stated | mip.Above]]] = {
    "feeder-balancing": ("BASMT", lines.basmt),
    "order-promising": ("DDS on OA1", books.dds),
    "master-schedule": ("OA1", books.oa1),
    "rescheduling": ("REALL", books.reall),
    "shift-schedule": ("MA, then MS", lines.machine_assignment),
    "material-supply": ("FS", books.fs),
    "supply-portfolio": ("SPD", suppliers.spd),
    "dynamic-supply-portfolio": ("TDN_CV", suppliers.tdn_cv),
    "supply-chain-schedule": ("INTb", books.intb),
    "lot-sizing": ("P'", papers.wu_golbasi),
    "workshop-plan": ("P1", papers.yan_zhang_jiang),
    "line-capacity": ("P", papers.liu_zhao_huang_zhao),
    "network-capacity": ("(1) to (6)", papers.kuettner_majak),
}
PYJOBSHOP = {"permutation": 3, "blocking": 3, "hybrid": 1, "jobshop": 1, "flexible": 1}
"""By set: on one instance in so many, it gets the long time limit. Where it is far behind, that is enough."""
USUAL_PARTS = [
    *(part for part in SHOP_PARTS if part not in SLOW_PARTS),
    *PYJOBSHOP,
    "multi-plant",
    *PRINTED,
    "cost",
    "growth",
]
ALL_PARTS = [*SHOP_PARTS, *SETS, *PRINTED, "cost", "growth"]


def _row(service: Any, kind: str, problem: Any, peers: dict[str, Peer], short: float, long: float) -> dict[str, Any]:
    trails = {
        report.OURS: race.taktplan(service, kind, problem, short),
        **race.peers(service, kind, problem, long, peers),
    }
    return {"trails": {name: asdict(trail) for name, trail in trails.items()}}


def _public(
    service: Any, folder: Path, name: str, per_size: int, skip: int, short: float, long: float
) -> Iterator[Any]:
    kind, peers = SETS[name].kind, {}
    if long and name in PYJOBSHOP:
        module = import_module("benchmarks.peers.pyjobshop")
        peers = {"PyJobShop": module.flow_shop if kind == "flow-shop" else module.job_shop}
    for at, one in enumerate(sample(service, folder, name, per_size, skip)):
        limit = long if (at + 1) % PYJOBSHOP.get(name, 1) == 0 else min(short, long)
        about = {"instance": one.name, "size": one.size, "best_known": one.best_known}
        yield about | _row(service, kind, one.problem, peers, short, limit)


def _printed(service: Any, kind: str, seed: int, short: float, long: float) -> Iterator[Any]:
    """Each solver uses one core, so the two run at once and have the same two cores as Taktplan."""
    model, state = PRINTED[kind]
    backends = {"HiGHS": mip.highs, "SCIP": mip.scip} if long else {}
    peers: dict[str, Peer] = {name: partial(mip.solve, state, backend) for name, backend in backends.items()}
    yield {"model": model} | _row(service, kind, usual(kind, seed), peers, short, long)


def main(
    folder: Annotated[Path, typer.Argument(help="Holds a folder per public set, each with its best_known.csv.")],
    parts: Annotated[list[str] | None, typer.Argument(help=f"Of {', '.join(ALL_PARTS)}.")] = None,
    out: Annotated[Path, typer.Option(help="Gets the rows as they come, the tables and the chart.")] = Path("bench"),
    resume: Annotated[bool, typer.Option(help="Keep the rows in OUT, but for the parts that are named.")] = False,
    seconds: Annotated[float, typer.Option(help="Taktplan's time limit.")] = 10,
    peer_seconds: Annotated[float, typer.Option(help="The peers' time limit; 0 leaves them out.")] = 60,
    per_size: Annotated[int, typer.Option(help="Instances per size class, evenly spaced.")] = 1,
    skip: Annotated[int, typer.Option(help="Start this far into each class, for another sample.")] = 0,
    seed: Annotated[int, typer.Option(help="Of the generated problems.")] = 21,
) -> None:
    if unknown := set(parts or []) - set(ALL_PARTS):
        raise typer.BadParameter(f"There is no part {', '.join(sorted(unknown))}.")
    if not {seconds, peer_seconds or seconds} <= set(race.MARKS):
        raise typer.BadParameter(f"A time limit is one of {', '.join(map(str, race.MARKS))}.")
    out.mkdir(parents=True, exist_ok=True)
    saved = out / "rows.json"
    rows = [row for row in json.loads(saved.read_text()) if row["part"] not in (parts or [])] if resume else []
    for part in parts or [part for part in USUAL_PARTS if all(row["part"] != part for row in rows)]:
        with rig.service() as service:
            found: Iterator[Any]
            if part in SHOP_PARTS:
                found = ({"line": line} for line in SHOP_PARTS[part](service.start(), folder))
            elif part in SETS:
                found = _public(service.start(), folder, part, per_size, skip, seconds, peer_seconds)
            elif part in PRINTED:
                found = _printed(service.start(), part, seed, seconds, peer_seconds)
            else:
                found = growth.rows(service.start(), seed) if part == "growth" else cost.rows(service)
            for row in found:
                rows.append({"part": part, **row})
                print(report.progress(rows[-1]), flush=True)
        saved.write_text(json.dumps(rows))
    (out / "report.md").write_text(text := f"On {rig.hardware()}.\n\n{report.tables(rows)}")
    (out / "gap-against-time.svg").write_text(chart.draw(report.curves(rows)))
    print(text)


if __name__ == "__main__":
    typer.run(main)
