"""What the service itself costs: the time of a trivial job, the CPU and storage behind it, and a second worker's gain."""

import random
import subprocess
import sys
import time
from collections.abc import Callable, Iterator
from statistics import median
from typing import Any

import psycopg

from benchmarks import rig
from benchmarks.usual import usual
from tests.support.problems import easy
from tests.support.servers import Postgres, Redis
from tests.support.service import family

FIXED_WORK = {
    "kind": "workshop-plan",
    "problem": usual("workshop-plan", 1),
    "options": {"method": "interior-point", "threads": 1, "time_limit": 600},
}
"""A linear program ends by itself, so that a job is a fixed amount of work and not of time."""
SPIN = "sum(number * number for number in range(10**7))"
BARE = """
from ortools.sat.python import cp_model
model, times = cp_model.CpModel(), [[4, 2], [1, 5], [3, 4]]
starts, makespan = [[model.new_int_var(0, 99, "") for _ in row] for row in times], model.new_int_var(0, 99, "")
for at in range(2):
    model.add_no_overlap(model.new_fixed_size_interval_var(s[at], t[at], "") for s, t in zip(starts, times))
for (first, second), (one, other) in zip(starts, times):
    model.add(second >= first + one)
    model.add(makespan >= second + other)
model.minimize(makespan)
assert cp_model.CpSolver().solve(model) == cp_model.OPTIMAL
"""


def _median_seconds(work: Callable[[], object]) -> float:
    seconds = []
    for _ in range(15):
        time.sleep(random.uniform(0.05, 0.1))
        began = time.perf_counter()
        work()
        seconds.append(time.perf_counter() - began)
    return median(seconds)


def _trivial(service: Any) -> float:
    def post_and_fetch() -> None:
        job = service.submit(easy(), params={"wait": 60})
        assert service.http.get(job["links"]["result"]).json()["status"] == "optimal"

    return _median_seconds(post_and_fetch)


def _batch(service: Any, request: Any, count: int) -> float:
    """Jobs a second."""
    began, jobs = time.perf_counter(), [service.submit(request) for _ in range(count)]
    for job in reversed(jobs):
        assert service.http.get(job["links"]["self"], params={"wait": 120}).json()["state"] == "succeeded"
    return count / (time.perf_counter() - began)


def _cpu_seconds(process: Any) -> float:
    return float(sum(sum(member.cpu_times()[:4]) for member in family(process)))


def _stored_bytes(url: str) -> int:
    with psycopg.connect(url) as connection:
        (size,) = connection.execute("SELECT pg_database_size(current_database())").fetchone() or (0,)
        return int(size)


def _two_cores() -> float:
    """How much more two bare processes compute than one: no service can gain more."""
    seconds = []
    for count in (1, 2, 1, 2, 1, 2):
        began = time.perf_counter()
        for process in [subprocess.Popen([sys.executable, "-c", SPIN]) for _ in range(count)]:
            process.wait()
        seconds.append((time.perf_counter() - began) / count)
    return sum(seconds[::2]) / sum(seconds[1::2])


def rows(embedded: Any) -> Iterator[dict[str, Any]]:
    bare = _median_seconds(lambda: subprocess.run([sys.executable, "-c", BARE], check=True))
    yield {"what": "A bare process that imports OR-Tools and solves a trivial job", "figure": f"{bare * 1000:.0f} ms"}

    def trivial(service: Any, store: str) -> dict[str, Any]:
        seconds = _trivial(service)
        return {
            "what": f"That job from POST to result, on {store}",
            "figure": f"{seconds * 1000:.0f} ms, x{seconds / bare:.2f}",
        }

    yield trivial(embedded.start(), "SQLite")
    embedded.gateway.terminate()
    with Postgres() as postgres, Redis() as redis:
        url = postgres.new_database()
        with rig.service(database_url=url, broker_url=redis.new_database()) as service:
            yield trivial(service.start(), "PostgreSQL and Redis")
            users = {
                "gateway": service.gateway,
                "worker": service.worker,
                "PostgreSQL": postgres.process,
                "Redis": redis.process,
            }
            before, stored, count = {name: _cpu_seconds(one) for name, one in users.items()}, _stored_bytes(url), 100
            yield {"what": "Trivial jobs a second, on one slot", "figure": f"{_batch(service, easy(), count):.1f}"}
            used = [f"{name} {(_cpu_seconds(one) - before[name]) / count * 1000:.1f}" for name, one in users.items()]
            yield {"what": "CPU milliseconds for each", "figure": ", ".join(used)}
            yield {"what": "Storage for each", "figure": f"{(_stored_bytes(url) - stored) / count / 1000:.1f} kB"}
            alone = _batch(service, FIXED_WORK, 5)
            service.spawn("worker")
            together = _batch(service.await_ready(workers=2), FIXED_WORK, 10)
            yield {
                "what": f"Two one-slot workers against one, on one-thread jobs of {1 / alone:.1f} s",
                "figure": f"x{together / alone:.2f}",
            }
    yield {"what": "Two bare Python processes against one", "figure": f"x{_two_cores():.2f}"}
