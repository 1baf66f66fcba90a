"""What ten times the usual size costs, for each kind."""

import time
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any

import psutil

from app.jobs.tables import ENDED
from benchmarks.usual import MAKERS, usual
from tests.support.service import family

STEPS = ("validation", "first plan", "checker", "export", "memory")
SEARCH_SECONDS = 1.5
"""How long the search goes on after its first plan, for its memory to show."""


def _least_of_three(call: Callable[[], Any]) -> float:
    seconds: list[float] = []
    while len(seconds) < 3 and sum(seconds) < 2:
        began = time.perf_counter()
        call().raise_for_status()
        seconds.append(time.perf_counter() - began)
    return min(seconds)


def _peak_bytes(loader: Any) -> int:
    """Of a solver process, or of the copy of it that runs a job."""
    with suppress(psutil.Error):
        return int(max(one.memory_info().rss for one in [loader, *loader.children()]))
    return 0


def _costs(service: Any, loaders: list[Any], kind: str, problem: Any) -> list[float]:
    """In the order of `STEPS`: seconds, and then the solver's peak in MB."""
    http, request = service.http, {"kind": kind, "problem": problem, "options": {"time_limit": 60}}
    body = http.build_request("POST", f"/v1/{kind}/validate", json=request)
    validation = _least_of_three(lambda: http.send(body))
    began, job = time.monotonic(), service.submit(request)
    first, peak = None, 0
    while first is None or time.monotonic() < began + first + SEARCH_SECONDS:
        has_ended = http.get(job["links"]["self"], params={"wait": 0.02}).json()["state"] in ENDED
        peak = max(peak, *map(_peak_bytes, loaders))
        if first is None:
            with http.stream("GET", job["links"]["result"]) as reply:
                first = time.monotonic() - began if reply.is_success else None
        if has_ended:
            break
    service.stop(job)
    body = http.build_request(
        "POST", f"/v1/{kind}/evaluate", json={"problem": problem, "plan": service.result(job)["plan"]}
    )
    checker = _least_of_three(lambda: http.send(body))
    export = _least_of_three(lambda: http.get(job["links"]["result"], params={"format": "xlsx"}))
    return [validation, first or 0, checker, export, peak / 2**20]


def rows(service: Any, seed: int) -> Iterator[dict[str, Any]]:
    loaders = [one for one in family(service.worker) if "workers.child" in one.cmdline()]
    for kind in MAKERS:
        yield {"kind": kind, "costs": [_costs(service, loaders, kind, usual(kind, seed, times)) for times in (1, 10)]}
