"""Runs Taktplan or some peers on one problem, and has the service check the plan that each holds at every mark."""

import json
import multiprocessing
import os
import sys
import time
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from multiprocessing.connection import Connection
from threading import Thread
from typing import Any

from app.jobs.tables import ENDED
from app.kinds.registry import KINDS
from benchmarks.peers import Peer, Plan, Problem

MARKS = (0.5, 1, 2, 4, 6, 10, 20, 40, 60)
Score = list[float]
"""The objectives in their order, with a maximised one negated."""


@dataclass(frozen=True)
class Trail:
    scores: list[Score | None]
    """By mark, as far as the time limit."""
    seconds: float
    is_proven: bool
    rejected: int
    """Plans that the checker did not pass. They count as none."""
    bound: float | None = None


def _score(service: Any, kind: str, problem: Problem, plan: Plan) -> Score | None:
    body = json.dumps({"problem": problem, "plan": plan}, default=lambda number: number.item())
    reply = service.http.post(f"/v1/{kind}/evaluate", content=body)
    if not (reply.is_success and reply.json()["feasible"]):
        print(f"    rejected: {reply.text[:300]}", flush=True)
        return None
    stated, kpis = KINDS[kind].problem.model_validate(problem), reply.json()["kpis"]
    values = [stated.measures[name].sign * kpis[name] for name in stated.objectives]
    weights = problem.get("tradeoff", {}).get("weights")
    return [sum(a * b for a, b in zip(weights, values, strict=True))] if weights else values


def _checked(service: Any, kind: str, problem: Problem, plans: list[Plan | None]) -> tuple[list[Score | None], int]:
    """Also returns how many were rejected. A plan that stands at several marks is checked once."""
    scores: list[Score | None] = []
    best, rejected = None, 0
    for before, plan in zip([None, *plans], plans, strict=False):
        if plan and plan != before:
            score = _score(service, kind, problem, plan)
            best, rejected = min(filter(None, [best, score]), default=None), rejected + (score is None)
        scores.append(best)
    return scores, rejected


def taktplan(service: Any, kind: str, problem: Problem, seconds: float) -> Trail:
    """Seconds count from the POST. At the last mark, the plan is the job's result."""
    began, bodies, marks = time.monotonic(), list[bytes | None](), [mark for mark in MARKS if mark <= seconds]
    links = service.submit({"kind": kind, "problem": problem, "options": {"time_limit": seconds}})["links"]
    for mark in marks:
        wait = 60 if mark == marks[-1] else max(0, began + mark - time.monotonic())
        has_ended = service.http.get(links["self"], params={"wait": wait}).json()["state"] in ENDED
        took, reply = time.monotonic() - began, service.http.get(links["result"])
        bodies.append(reply.content if reply.is_success else None)
        if has_ended:
            break
    results = [json.loads(body or "{}") for body in bodies + bodies[-1:] * (len(marks) - len(bodies))]
    scores, rejected = _checked(service, kind, problem, [result.get("plan") for result in results])
    bound = (results[-1].get("objectives") or [{}])[0].get("bound")
    return Trail(scores, took, results[-1].get("status") == "optimal", rejected, bound)


def _run_peer(peer: Peer, problem: Problem, seconds: float, answer: Connection) -> None:
    """Seconds count from here: imports are done, and the model is still to be built."""
    # Solvers print, and SCIP logs errors that are none. Python's own errors still show.
    sys.stderr = os.fdopen(os.dup(2), "w", buffering=1)
    for stream in (1, 2):
        os.dup2(os.open(os.devnull, os.O_WRONLY), stream)
    began, found, proofs = time.monotonic(), list[tuple[float, Callable[[], Plan | None]]](), list[bool]()

    def solve() -> None:
        proofs.append(peer(problem, seconds, lambda write: found.append((time.monotonic() - began, write))))

    (solving := Thread(target=solve, daemon=True)).start()
    solving.join(seconds)
    took, is_proven, has_failed = time.monotonic() - began, any(proofs), not (solving.is_alive() or proofs)
    held = [next((write for at, write in found[::-1] if at <= mark), None) for mark in MARKS if mark <= seconds]
    plans = {write: write() for write in set(held) if write}
    answer.send(None if has_failed else ([write and plans[write] for write in held], took, is_proven))
    os._exit(0)


def peers(service: Any, kind: str, problem: Problem, seconds: float, named: Mapping[str, Peer]) -> dict[str, Trail]:
    """They run at once, each in a process of its own."""
    context, pipes, trails = multiprocessing.get_context("spawn"), {}, {}
    for name, peer in named.items():
        pipes[name], answer = context.Pipe(duplex=False)
        context.Process(target=_run_peer, args=(peer, problem, seconds, answer)).start()
        answer.close()
    for name, heard in {name: pipe.recv() for name, pipe in pipes.items()}.items():
        if heard is None:
            raise RuntimeError(f"{name} failed on a {kind} problem.")
        scores, rejected = _checked(service, kind, problem, heard[0])
        trails[name] = Trail(scores, heard[1], heard[2], rejected)
    return trails
