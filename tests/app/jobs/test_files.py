"""What SQLite's files give away, to other users and after a job is erased."""

import json
import os
import random
import re
import sqlite3
import stat
from contextlib import closing

import pytest

from app.jobs import states
from app.jobs.broker import Broker
from app.jobs.database import Database
from app.jobs.store import Submission, TenantJobs
from app.jobs.stored import StoredResult
from app.jobs.sweeper import Sweeper
from app.jobs.tables import jobs
from app.settings import Settings


@pytest.fixture
def store(tmp_path):
    settings = Settings(data_dir=tmp_path, retention_days=1)
    database = Database(settings)
    database.migrate()
    yield TenantJobs(database, settings, "t")
    database.engine.dispose()


def sweeper_of(store):
    return Sweeper(store.database, Broker(store.settings), store.settings)


def ended_job(store, number, mentions):
    """Its name, request and result all hold the text SO-number."""
    text = f"SO-{number};" * mentions
    job, _ = store.submit(Submission("flow-shop", text[:200], 1, None, None, "", text.encode()), None)
    result = StoredResult(json.dumps({"status": "optimal", "explanations": text}), text.encode())
    with store.database.write() as connection:
        states.end(connection, jobs.c.id == job.id, "succeeded", result)
    return job.id


def readable(folder):
    content = b"".join(path.read_bytes() for path in folder.iterdir())
    return {int(number) for number in re.findall(rb"SO-(\d+);", content)}


@pytest.mark.parametrize("mentions", [1, 20_000])
def test_an_erased_job_cannot_be_read_from_the_files(store, tmp_path, mentions):
    deleted, expired, _ = (ended_job(store, number, mentions) for number in (1, 2, 3))
    assert readable(tmp_path) == {1, 2, 3}
    store.delete(deleted)
    assert readable(tmp_path) == {2, 3}
    with store.database.write() as connection:
        connection.execute(jobs.update().where(jobs.c.id == expired).values(ended_at=0))
    sweeper_of(store).expire()
    assert readable(tmp_path) == {3}


def test_the_sweeper_removes_the_scraps_of_rows_that_moved_between_pages(store, tmp_path):
    draw = random.Random(0)
    ids = {number: ended_job(store, number, draw.randint(1, 200)) for number in range(150)}
    with closing(sqlite3.connect(tmp_path / "taktplan.db", isolation_level=None)) as connection:
        # Which pages keep scraps depends on the jobs' random ids, so one is planted.
        connection.executescript(
            "PRAGMA secure_delete = OFF; CREATE TABLE scrap AS SELECT zeroblob(900000) || 'SO-999;'; DROP TABLE scrap"
        )
    for number in draw.sample(sorted(ids), 100):
        store.delete(ids.pop(number))
    assert 999 in readable(tmp_path)
    sweeper_of(store).remove_scraps()
    assert readable(tmp_path) == ids.keys()


def modes(folder):
    return {path.name: stat.S_IMODE(path.stat().st_mode) for path in (folder, *folder.iterdir())}


def test_new_files_and_those_of_an_earlier_release_are_closed_to_other_users(tmp_path, request):
    usual = os.umask(0o022)
    request.addfinalizer(lambda: os.umask(usual))
    settings = Settings(data_dir=(folder := tmp_path / "data"))
    database = Database(settings)
    database.migrate()
    request.addfinalizer(database.engine.dispose)
    Broker(settings)
    assert {"taktplan.db", "taktplan.db-wal", "broker.db"} <= modes(folder).keys()
    assert [name for name, mode in modes(folder).items() if mode & 0o077] == []
    for path in (folder, *folder.glob("*.db*")):
        path.chmod(0o755)
    Database(settings)
    Broker(settings)
    assert [name for name, mode in modes(folder).items() if mode & 0o077] == []


def test_a_database_at_a_url_of_its_own_is_closed_too(tmp_path):
    Database(Settings(database_url=f"sqlite:///{tmp_path}/own.db")).migrate()
    assert modes(tmp_path)["own.db"] == 0o600
