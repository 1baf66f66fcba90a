"""How long a status call takes under load, as ratios to the idle gateway in the same run."""

import json
import socket
import time
import uuid
from collections.abc import Callable
from contextlib import ExitStack
from statistics import median
from threading import Thread
from typing import Any

import httpx
import typer

from app.jobs.database import Database
from app.jobs.tables import jobs
from app.settings import Settings
from benchmarks import rig
from tests.support.problems import easy, line
from tests.support.servers import Postgres, Redis


def _timings(client: httpx.Client, path: str, more: Callable[[int], bool] = lambda done: done < 300) -> list[float]:
    seconds: list[float] = []
    while more(len(seconds)):
        began = time.perf_counter()
        client.get(path).raise_for_status()
        seconds.append(time.perf_counter() - began)
        time.sleep(0.003)
    return seconds


def _store(database: Database, count: int) -> None:
    ended = {
        "tenant": "default",
        "kind": "flow-shop",
        "state": "succeeded",
        "queue": "quick",
        "time_limit": 1,
        "fingerprint": "",
    }
    with database.write() as connection:
        connection.execute(
            jobs.insert(), [{**ended, "id": uuid.uuid4().hex, "created_at": time.time()} for _ in range(count)]
        )


def _measure(service: Any) -> None:
    """No worker runs: the jobs stay queued, and only the gateway is measured."""
    client = httpx.Client(base_url=service.url, trust_env=False)
    database = Database(Settings(**service.settings))
    waiting = [service.submit(easy())["links"]["self"] for _ in range(20)]
    _store(database, 80)
    _timings(client, waiting[0])
    idle, idle_list = median(_timings(client, waiting[0])), median(_timings(client, "/v1/jobs"))
    print(f"  idle: status {idle * 1000:.1f} ms, list {idle_list * 1000:.1f} ms")

    with ExitStack() as stack:
        for number in range(200):
            caller = stack.enter_context(socket.create_connection(("127.0.0.1", service.port)))
            path = waiting[number % 20] + ("/events" if number // 100 else "?wait=600")
            caller.sendall(f"GET {path} HTTP/1.1\r\nHost: localhost\r\n\r\n".encode())
        time.sleep(2)
        print(f"  with 200 clients waiting or streaming: status x{median(_timings(client, waiting[0])) / idle:.2f}")

    request = {"problem": line([[n % 97 + stage for stage in range(20)] for n in range(40_000)])}
    for product in request["problem"]["products"]:
        product["meta"] = {"note": "x" * 200}
    body = json.dumps(request).encode()
    sender = Thread(target=lambda: service.http.post("/v1/flow-shop/jobs", content=body).raise_for_status())
    sender.start()
    during = _timings(client, waiting[0], lambda _: sender.is_alive())
    print(
        f"  during a {len(body) / 1e6:.0f} MB submission: status x{median(during) / idle:.2f}, slowest {max(during) * 1000:.0f} ms"
    )

    _store(database, 99_900)
    status, listed = median(_timings(client, waiting[0])), median(_timings(client, "/v1/jobs"))
    print(f"  with 100,000 jobs against 100: status x{status / idle:.2f}, list x{listed / idle_list:.2f}")


def main() -> None:
    print(rig.hardware())
    print("SQLite")
    with rig.service() as service:
        _measure(service.start_gateway())
    print("PostgreSQL")
    with Postgres() as postgres, Redis() as redis:
        backends = {"database_url": postgres.new_database(), "broker_url": redis.new_database()}
        with rig.service(**backends) as service:
            _measure(service.start_gateway())


if __name__ == "__main__":
    typer.run(main)
