"""The state machine on a real database, with time moved by hand."""

import json

import pytest
from alembic.autogenerate import compare_metadata
from alembic.runtime.migration import MigrationContext
from sqlalchemy.exc import OperationalError

from app.api.work import submission
from app.jobs.broker import Broker
from app.jobs.database import Database
from app.jobs.lease import Lease, LeaseLost
from app.jobs.store import NoSuchJob, TenantJobs
from app.jobs.stored import StoredResult
from app.jobs.sweeper import Sweeper
from app.jobs.tables import jobs, metadata
from app.settings import Settings
from tests.conftest import backends
from tests.support.problems import easy


class Bench:
    def __init__(self, settings):
        self.settings, self.database, self.broker = settings, Database(settings), Broker(settings)
        self.database.migrate()
        self.store, self.sweeper = (
            TenantJobs(self.database, settings, "t"),
            Sweeper(self.database, self.broker, settings),
        )
        self.id = self.store.submit(submission("flow-shop", json.dumps(easy()).encode(), settings, None), None)[0].id

    def claim(self):
        return Lease.claim(self.database, self.settings, self.id)

    def set(self, **values):
        with self.database.write() as connection:
            connection.execute(jobs.update().values(**values))

    def messages_after_sweep(self):
        self.sweeper.sweep()
        return self.broker.depth("standard")


@pytest.fixture
def bench(request, column, tmp_path):
    made = Bench(
        Settings(data_dir=tmp_path, lease_seconds=1000, max_attempts=2, retention_days=1, **backends(request, column))
    )
    yield made
    made.database.engine.dispose()


def result(mark):
    return StoredResult.without_plan("flow-shop").changed(seconds=mark)


def test_the_migrations_give_the_tables_in_the_code(bench):
    with bench.database.read() as connection:
        assert compare_metadata(MigrationContext.configure(connection), metadata) == []


def test_a_second_message_claims_nothing(bench):
    lease = bench.claim()
    assert bench.claim() is None
    lease.succeed(1, None, result(1), None)
    assert bench.claim() is None


def test_an_attempt_loses_its_job_only_to_another_and_then_writes_nothing(bench):
    stale = bench.claim()
    bench.set(lease_until=0)
    stale.renew(5, None, result(1))
    assert bench.claim() is None
    bench.set(lease_until=0)
    fresh = bench.claim()
    assert (fresh.job.attempt, fresh.job.seconds_used, bool(fresh.earlier_plans)) == (2, 5, True)
    error = {"code": "x", "message": "x"}
    for write, more in (
        (stale.renew, ()),
        (stale.hand_back, ()),
        (stale.succeed, (None,)),
        (stale.fail, (error, False)),
    ):
        with pytest.raises(LeaseLost):
            write(9, None, result(2), *more)
    assert (bench.store.get(bench.id).state, bench.store.result(bench.id)) == ("running", result(1))


def test_lost_workers_use_up_attempts_and_handing_back_does_not(bench):
    for _ in range(3):
        bench.claim().hand_back(0, None, None)
    for attempt in (1, 2):
        assert bench.claim().job.attempt == attempt
        bench.set(lease_until=0)
    assert bench.claim() is None
    assert (bench.store.get(bench.id).state, bench.store.get(bench.id).error["code"]) == ("failed", "worker_lost")


def test_a_stop_outlives_the_worker_that_should_have_heard_it(bench):
    bench.claim().renew(1, None, result(1))
    bench.store.stop(bench.id)
    bench.set(lease_until=0)
    assert bench.claim() is None
    assert json.loads(bench.store.result(bench.id).summary)["stopped_by"] == "user"


def test_the_sweeper_resends_what_is_lost_but_not_what_merely_waits(bench):
    bench.set(created_at=0, published_at=0)
    assert bench.messages_after_sweep() == 1
    bench.set(published_at=0)
    assert bench.messages_after_sweep() == 1


def test_after_an_outage_the_sweeper_waits_one_lease(bench, monkeypatch):
    def away():
        raise OperationalError("", None, OSError())

    bench.claim()
    bench.set(created_at=0, lease_until=0)
    bench.sweeper.reachable_since = -2000
    with monkeypatch.context() as outage, pytest.raises(OperationalError):
        outage.setattr(bench.database, "write", away)
        bench.sweeper.sweep()
    assert bench.messages_after_sweep() == 0
    bench.sweeper.reachable_since -= 1000
    assert bench.messages_after_sweep() == 1


def test_retention_erases_only_jobs_that_ended_long_ago(bench):
    bench.set(created_at=0)
    bench.store.stop(bench.id)
    bench.sweeper.expire()
    assert bench.store.result(bench.id)
    bench.set(ended_at=0)
    bench.sweeper.expire()
    with pytest.raises(NoSuchJob):
        bench.store.get(bench.id)
