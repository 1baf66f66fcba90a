"""Runs many jobs on PostgreSQL, Redis and two workers while faults strike at random, then counts the results."""

import random
import signal
import time
from collections import Counter
from contextlib import suppress
from threading import Event, Thread
from typing import Any

import httpx
import psutil
import psycopg
import typer

from app.jobs.broker import TASK, Broker
from app.jobs.tables import ENDED
from app.settings import Settings
from benchmarks import rig
from tests.support.problems import endless
from tests.support.servers import Postgres, Redis
from tests.support.service import family, signal_all

FULL_DISK = """
    CREATE FUNCTION full_disk() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE disk_full; END $$;
    CREATE TRIGGER full_disk BEFORE INSERT OR UPDATE ON jobs FOR EACH ROW EXECUTE FUNCTION full_disk()"""


class Faults:
    """Each public method strikes once and mends what it broke."""

    def __init__(self, service: Any, postgres: Any, redis: Any, draw: random.Random) -> None:
        self.service, self.postgres, self.redis, self.draw = service, postgres, redis, draw
        self.workers = [service.worker, service.spawn("worker")]

    def _sql(self, statement: str) -> list[Any]:
        with psycopg.connect(self.service.settings["database_url"], autocommit=True) as connection:
            cursor = connection.execute(statement)
            return cursor.fetchall() if cursor.description else []

    def _replace_worker(self, number: int, whole_family: bool) -> None:
        worker = self.workers.pop(self.draw.randrange(2))
        signal_all(family(worker)[: None if whole_family else 1], number)
        worker.wait()
        self.workers.append(self.service.spawn("worker"))

    def kill_solver(self) -> None:
        for process in (member for worker in self.workers for member in family(worker)):
            with suppress(psutil.Error):
                if process.cmdline()[-1:] == process.parent().cmdline()[-1:] == ["workers.child"]:
                    process.kill()

    def kill_worker(self) -> None:
        self._replace_worker(signal.SIGKILL, whole_family=True)

    def terminate_worker(self) -> None:
        self._replace_worker(signal.SIGTERM, whole_family=False)

    def freeze_worker_past_its_lease(self) -> None:
        frozen = family(self.draw.choice(self.workers))
        signal_all(frozen, signal.SIGSTOP)
        time.sleep(14)
        signal_all(frozen, signal.SIGCONT)

    def kill_gateway(self) -> None:
        self.service.gateway.kill()
        self.service.gateway.wait()
        self.service.start_gateway()

    def restart_redis_empty(self) -> None:
        self.redis.stop()
        time.sleep(3)
        self.redis.start()

    def freeze_redis(self) -> None:
        self.redis.process.send_signal(signal.SIGSTOP)
        time.sleep(5)
        self.redis.process.send_signal(signal.SIGCONT)

    def stop_database_for_30_seconds(self) -> None:
        self.postgres.stop()
        time.sleep(30)
        self.postgres.start()

    def fill_disk(self) -> None:
        self._sql(FULL_DISK)
        time.sleep(3)
        self._sql("DROP FUNCTION full_disk CASCADE")

    def deliver_twice(self) -> None:
        celery = Broker(Settings(**self.service.settings)).celery
        for job_id, queue in self._sql("SELECT id, queue FROM jobs ORDER BY created_at DESC LIMIT 50"):
            celery.send_task(TASK, [job_id], queue=queue)


def _submit_all(service: Any, count: int, accepted: list[str], waits: list[float]) -> None:
    """As an ERP would: each request is repeated under its key until it is accepted."""
    for number in range(count):
        request = endless(11, unimproved_time=0.05) if number % 4 == 0 else endless(0.2)
        while True:
            began = time.monotonic()
            with suppress(httpx.TransportError):
                reply = service.http.post("/v1/flow-shop/jobs", json=request, headers={"Idempotency-Key": str(number)})
                if reply.status_code == 202:
                    break
            time.sleep(0.5)
        accepted.append(reply.json()["id"])
        waits.append(time.monotonic() - began)
        time.sleep(0.1)


def _resume_seconds(service: Any) -> float:
    """From kill -9 of a whole worker until the other one has its job."""
    job = service.submit(endless())
    service.result(job)
    holder = service.solver_of(job).parent().parent().parent()
    began = time.monotonic()
    signal_all(family(holder), signal.SIGKILL)
    service.solver_of(job, start=2)
    return time.monotonic() - began


def main(jobs: int = 1000, seed: int = 1) -> None:
    print(rig.hardware())
    with (
        Postgres() as postgres,
        Redis() as redis,
        rig.service(database_url=postgres.new_database(), broker_url=redis.new_database()) as service,
    ):
        draw, struck, done = random.Random(seed), Counter[str](), Event()
        faults = Faults(service.start(), postgres, redis, draw)
        accepted, waits, began = list[str](), list[float](), time.monotonic()
        sender = Thread(target=_submit_all, args=(service, jobs, accepted, waits))
        sender.start()
        while not done.is_set():
            names = [name for name in vars(Faults) if not name.startswith("_")]
            for name in draw.sample(names, len(names)):
                time.sleep(draw.uniform(2, 10))
                getattr(faults, name)()
                struck[name] += 1
                if not sender.is_alive() and not faults._sql(f"SELECT 1 FROM jobs WHERE state NOT IN {ENDED} LIMIT 1"):
                    done.set()
                    break
        endings = dict(
            faults._sql(
                "SELECT job_id, count(*) FROM events WHERE data ~ '\"(succeeded|failed|cancelled)\"' GROUP BY 1"
            )
        )
        with_plan = {
            row[0] for row in faults._sql("SELECT job_id FROM results WHERE summary ~ '\"(feasible|optimal)\"'")
        }
        print(f"{len(set(accepted))} jobs accepted, ended in {time.monotonic() - began:.0f} s; faults: {dict(struck)}")
        print(
            f"by state and attempts: {faults._sql('SELECT state, attempt, count(*) FROM jobs GROUP BY 1, 2 ORDER BY 1, 2')}"
        )
        print(
            f"lost: {len(set(accepted) - with_plan)}; ended more than once: {sum(count > 1 for count in endings.values())}"
        )
        print(f"slowest accepted submit: {max(waits):.2f} s")
        time.sleep(15)
        print(f"a job goes on {_resume_seconds(service):.1f} s after kill -9 of its worker")


if __name__ == "__main__":
    typer.run(main)
