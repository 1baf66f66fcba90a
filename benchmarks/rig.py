"""Starts the service that a benchmark measures, and watches one job through it."""

import io
import json
import platform
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, redirect_stdout, suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import psutil

from app.jobs.tables import ENDED
from tests.support.service import Service
from workers.process import usable_cores


def hardware() -> str:
    info = Path("/proc/cpuinfo").read_text().splitlines() if Path("/proc/cpuinfo").exists() else []
    name = next((row.partition(": ")[2] for row in info if row.startswith("model name")), platform.processor())
    return f"{usable_cores()} cores of {name}, Python {platform.python_version()}"


@contextmanager
def service(**settings: Any) -> Iterator[Any]:
    """Not yet started."""
    with tempfile.TemporaryDirectory(prefix="taktplan-benchmark-") as folder:
        made = Service(Path(folder), **settings)
        try:
            yield made
        finally:
            with redirect_stdout(io.StringIO()):
                made.close()


@dataclass
class Watched:
    """Seconds count from the POST."""

    result: Any
    first_plan: float
    first_value: float
    seconds: float
    peak_mb: float


def watch(running: Any, request: dict[str, Any]) -> Watched:
    began, job = time.monotonic(), running.submit(request)
    solver, first, peak = running.solver_of(job), None, 0
    while (
        running.http.get(job["links"]["self"], params={"wait": 0.05 if first is None else 0.5}).json()["state"]
        not in ENDED
    ):
        with suppress(psutil.Error):
            peak = max(peak, solver.memory_info().rss)
        if first is None:
            with running.http.stream("GET", job["links"]["result"]) as reply:
                if reply.is_success:
                    first = time.monotonic() - began, json.loads(reply.read())["objectives"][0]["value"]
    seconds, result = time.monotonic() - began, running.result(job)
    return Watched(result, *(first or (seconds, result["objectives"][0]["value"])), seconds, peak / 2**20)


def standing(result: Any) -> str:
    return ", ".join(
        f"{one['name']} {one['value']:,.6g} (bound {one['bound']}, gap {one['gap'] or 0:.2%})"
        for one in result["objectives"]
    )


def show(running: Any, name: str, kind: str, problem: dict[str, Any], seconds: float, **options: Any) -> Any:
    seen = watch(running, {"kind": kind, "problem": problem, "options": {"time_limit": seconds, **options}})
    print(
        f"{name}: first plan at {seen.first_plan:.1f} s ({seen.first_value:,.6g}), {seen.result['status']} at {seen.seconds:.1f} s, "
        f"{standing(seen.result)}, peak {seen.peak_mb:.0f} MB",
        flush=True,
    )
    return seen.result
