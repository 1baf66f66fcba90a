"""`python -m benchmarks.planted`: each kind's plans beside the planted plan and the best rule's."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Annotated, Any

import typer

from app.kinds.registry import KINDS
from benchmarks import rig
from benchmarks.peers import Problem
from benchmarks.planted.case import generated
from benchmarks.planted.comparison import HEADER, Comparison, compare, summary
from tests.support import solving
from workers.engine.solve import solver_module

Solve = Callable[[str, Problem], Any]


@contextmanager
def _through_the_service(seconds: float) -> Iterator[Solve]:
    with rig.service() as service:
        service.start()
        yield lambda kind, problem: service.solve(
            {"kind": kind, "problem": problem, "options": {"time_limit": seconds}}
        )


@contextmanager
def _in_this_process(seconds: float) -> Iterator[Solve]:
    def solve(kind: str, problem: Problem) -> Any:
        solver_module(KINDS[kind]).warm()
        return solving.solve(problem, kind, time_limit=seconds)

    yield solve


def _shown(values: list[float] | None) -> str:
    return "none" if values is None else " / ".join(f"{value:,.7g}" for value in values)


def _line(one: Comparison) -> str:
    losses = [name for name, other in (("PLANTED", one.planted), ("RULE", one.best_rule)) if one.loses_to(other)]
    return (
        f"{one.status} {_shown(one.found)}, planted {_shown(one.planted)}, rule {_shown(one.best_rule)}, "
        f"gap {one.gap or 0:.1%}" + "".join(f", LOSES TO {name}" for name in losses)
    )


def main(
    kinds: Annotated[list[str] | None, typer.Argument(help="All sixteen by default.")] = None,
    first_seed: Annotated[int, typer.Option(help="Of the generators.")] = 101,
    seeds: Annotated[int, typer.Option(help="How many problems of each kind.")] = 10,
    seconds: Annotated[float, typer.Option(help="The time limit.")] = 10,
    in_process: Annotated[bool, typer.Option(help="Solve without a service, as for a profiler.")] = False,
) -> None:
    print(rig.hardware())
    rows = []
    with (_in_this_process if in_process else _through_the_service)(seconds) as solve:
        for kind in kinds or KINDS:
            comparisons = []
            for seed in range(first_seed, first_seed + seeds):
                case = generated(kind, seed)
                comparisons.append(one := compare(kind, case, solve(kind, case.problem)))
                print(f"{kind} {seed} ({', '.join([*one.objectives, *case.features])}): {_line(one)}", flush=True)
            rows.append(summary(kind, comparisons))
    print(HEADER, *rows, sep="\n")


if __name__ == "__main__":
    typer.run(main)
