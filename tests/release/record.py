"""Records this release's spec, interface and databases in a new folder: `make release`."""

import gzip
import json
import signal
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import closing
from pathlib import Path

from app.api.spec import spec_text
from app.kinds.registry import KINDS
from app.resources import VERSION
from tests.release.interface import HERE, interface
from tests.release.replies import replies
from tests.support.problems import easy, endless
from tests.support.receiver import receiving
from tests.support.results import dated_example, quick_example
from tests.support.servers import Postgres, Redis, eventually, program
from tests.support.service import Service, family, signal_all


def save(path, text):
    path.write_bytes(gzip.compress(text.encode(), mtime=0))


def with_a_plan(service):
    service.result(job := service.submit(endless()))
    return job


def fill(service, callback_url):
    """Leaves a job of every kind and state. The worker's one slot is taken by the running one."""
    impossible = easy(name="Größe 007, =1+1")
    impossible["problem"]["limits"] = {"makespan": 3}
    for request in [*map(dated_example, KINDS), quick_example("flow-shop", "makespan-or-tardiness"), impossible]:
        service.solve(request)
    called = service.ended(service.submit(easy(callback_url=callback_url)))
    eventually(lambda: service.http.get(f"{called['links']['self']}/deliveries").json()[0]["sent_at"], "the callback")
    service.solver_of(crashing := with_a_plan(service)).kill()
    assert service.ended(crashing)["state"] == "failed"
    service.http.post(f"{with_a_plan(service)['links']['self']}/cancel")
    with_a_plan(service)
    service.submit(easy(options={"time_limit": 60, "start_from": called["id"]}))
    service.submit(easy(), headers={"Idempotency-Key": "stored"})


def dump(service):
    if url := service.settings.get("database_url"):
        command = [program("pg_dump"), "--inserts", "--no-owner", url]
        lines = subprocess.run(command, capture_output=True, text=True, check=True).stdout.splitlines()
        return "\n".join(line for line in lines if not line.startswith(("\\", "--", "SET ")))
    with closing(sqlite3.connect(service.settings["data_dir"] / "taktplan.db")) as connection:
        return "\n".join(connection.iterdump())


def record(folder, column, **backends):
    with (
        tempfile.TemporaryDirectory() as scratch,
        receiving() as receiver,
        Service(Path(scratch), max_attempts=1, callback_hosts="127.0.0.1", **backends) as service,
    ):
        key = service.run("keys", "create", "--tenant", "plant-1").stdout.strip()
        service.http = service.client(key)
        fill(service.start(), receiver.url)
        signal_all([one for process in service.processes for one in family(process)], signal.SIGKILL)
        service.gateway.wait()
        http = service.start_gateway().http
        jobs = {job["id"]: replies(http, job) for job in http.get("/v1/jobs").json()["items"]}
        known = {"key": key, "webhook_secret": http.get("/v1/webhook-secret").json(), "jobs": jobs}
        save(folder / f"{column}.json.gz", json.dumps(known))
        save(folder / f"{column}.sql.gz", dump(service))


def main():
    if (folder := HERE / VERSION).exists():
        sys.exit(f"{VERSION} is recorded already: raise the version.")
    folder.mkdir()
    save(folder / "openapi.json.gz", json.dumps(json.loads(spec_text())))
    (folder / "interface.json").write_text(json.dumps(interface(), indent=1) + "\n")
    record(folder, "embedded")
    with Postgres() as postgres, Redis() as redis:
        record(folder, "production", database_url=postgres.new_database(), broker_url=redis.new_database())


if __name__ == "__main__":
    main()
