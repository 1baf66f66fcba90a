"""The broker and the database go away and come back."""

import signal
from contextlib import suppress

import psutil
import psycopg
import pytest
from celery import Celery

from app.jobs.broker import TASK
from tests.support.problems import easy, endless
from tests.support.servers import Postgres, Redis, eventually
from tests.support.service import family, is_gone

pytestmark = pytest.mark.full


def all_succeed_once(service, jobs):
    assert [(job["state"], job["attempt"]) for job in map(service.ended, jobs)] == [("succeeded", 1)] * len(jobs)


def test_redis_down_frozen_and_restarted_empty(new_service):
    with Redis() as redis:
        service = new_service("production", broker_url=redis.new_database(), lease_seconds=3).start()
        busy = service.submit(endless())
        service.result(busy)
        lost = service.submit(easy())

        redis.stop()
        while_down = service.submit(easy())
        health = service.http.get("/health/ready")
        assert (health.status_code, health.json()["broker"]) == (200, "unreachable")
        redis.start()
        service.stop(busy)
        all_succeed_once(service, [busy, lost, while_down])

        redis.process.send_signal(signal.SIGSTOP)
        while_frozen = [service.submit(easy()), service.submit(easy(options={"time_limit": 10}))]
        assert service.http.get("/health/ready").json()["broker"] == "unreachable"
        redis.process.send_signal(signal.SIGCONT)
        all_succeed_once(service, while_frozen)


def test_a_message_delivered_twice(new_service):
    service = new_service("production", slots=2).start()
    job = service.submit(endless())
    service.result(job)
    options = {"global_keyprefix": "taktplan:"}
    with Celery(
        broker=service.settings["broker_url"], broker_transport_options=options, set_as_current=False
    ) as celery:
        celery.send_task(TASK, [job["id"]], queue="standard")
    assert service.solve(easy())["status"] == "optimal"
    service.stop(job)
    all_succeed_once(service, [job])
    assert len(service.logged("attempt_started", job_id=job["id"])) == 1


def solve_through_outage(service, begin, end):
    """The solve ends during the outage, which outlasts its lease."""
    job = service.submit(endless(12))
    solver = service.solver_of(job)
    begin()
    refused = service.http.post("/v1/flow-shop/jobs", json=easy())
    assert (refused.status_code, refused.headers["retry-after"]) == (503, "5")
    eventually(lambda: is_gone(solver), "the solve to end")
    end()
    all_succeed_once(service, [job])
    assert service.result(job)["stopped_by"] == "time_limit"
    assert service.solve(easy())["status"] == "optimal"


def test_postgresql_away(new_service):
    with Postgres() as postgres:
        service = new_service("production", database_url=postgres.new_database(), lease_seconds=5).start()

        def stop():
            postgres.stop()
            assert service.http.get("/health/ready").json()["database"] == "unreachable"

        solve_through_outage(service, stop, postgres.start)


def test_postgresql_disk_full(new_service):
    """Triggers raise what PostgreSQL raises on a full disk."""
    service = new_service("production", lease_seconds=5).start()
    fill = """
        CREATE FUNCTION full_disk() RETURNS trigger LANGUAGE plpgsql AS $$ BEGIN RAISE disk_full; END $$;
        CREATE TRIGGER full_disk BEFORE INSERT OR UPDATE ON jobs FOR EACH ROW EXECUTE FUNCTION full_disk()"""
    with psycopg.connect(service.settings["database_url"], autocommit=True) as connection:
        solve_through_outage(
            service, lambda: connection.execute(fill), lambda: connection.execute("DROP FUNCTION full_disk CASCADE")
        )


def test_sqlite_disk_full(new_service):
    """The processes may write no byte to any file."""
    service = new_service(lease_seconds=5).start()

    def limit_files(size):
        for _ in range(2):
            for process in family(service.gateway):
                with suppress(psutil.NoSuchProcess):
                    process.rlimit(psutil.RLIMIT_FSIZE, (size, psutil.RLIM_INFINITY))

    solve_through_outage(service, lambda: limit_files(0), lambda: limit_files(psutil.RLIM_INFINITY))


def test_an_unmigrated_database_is_named(new_service, postgres):
    service = new_service("production")
    service.spawn("api", database_url=postgres.new_database())
    eventually(lambda: service.logged("listening"))
    assert service.http.get("/health/ready").json()["database"] == "not_migrated"
    assert "taktplan migrate" in service.http.get("/v1/jobs").json()["detail"]
