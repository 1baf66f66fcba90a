"""A database that a release wrote opens whole."""

import gzip
import json
import re
import sqlite3
from contextlib import closing

import psycopg
import pytest

from app.kinds.registry import KINDS
from tests.release.corrections import corrections_of
from tests.release.interface import RELEASES
from tests.release.replies import differences, replies
from tests.support.problems import easy
from tests.support.solving import codes


@pytest.fixture(params=RELEASES, ids=lambda folder: folder.name)
def restored(request, column, new_service, tmp_path):
    """A service on that database, migrated but not started, and the replies that the release gave."""
    dump, known = (gzip.decompress((request.param / f"{column}.{part}.gz").read_bytes()) for part in ("sql", "json"))
    backends, known = {}, json.loads(known)
    if column == "embedded":
        (tmp_path / "data").mkdir()
        with closing(sqlite3.connect(tmp_path / "data" / "taktplan.db")) as connection:
            connection.executescript(dump.decode())
    else:
        backends["database_url"] = request.getfixturevalue("postgres").new_database()
        with psycopg.connect(backends["database_url"]) as connection:
            connection.execute(dump)
    service = new_service(column, lease_seconds=3, **backends)
    service.http = service.client(known["key"])
    return service, known | {"corrections": corrections_of(request.param.name)}


@pytest.mark.full
def test_every_job_request_result_and_export_reads_back(restored):
    service, known = restored
    http = service.start_gateway().http
    jobs = http.get("/v1/jobs").json()["items"]
    assert [job["id"] for job in jobs] == list(known["jobs"])
    assert {job["state"] for job in jobs} == {"queued", "running", "succeeded", "failed", "cancelled"}
    assert len({job["kind"] for job in jobs}) >= 15
    now = {job["id"]: replies(http, job) for job in jobs}
    assert list(differences(known["jobs"], now, known["corrections"].values)) == []
    assert http.get("/v1/webhook-secret").json() == known["webhook_secret"]
    assert service.submit(easy(), headers={"Idempotency-Key": "stored"})["id"] == jobs[0]["id"]
    for job in (one for one in known["jobs"].values() if isinstance(one["/result"], dict)):
        kind, result = job[""]["kind"], job["/result"]
        KINDS[kind].result.model_validate(http.get(f"/v1/{kind}/jobs/{job['']['id']}/result").json())
        if result["plan"]:
            trial = {"problem": job["/request"]["problem"], "plan": result["plan"]}
            verdict = http.post(f"/v1/{kind}/evaluate", json=trial).json()
            assert codes(verdict["violations"]) == known["corrections"].violations.get(job[""]["name"], set())
            assert list(differences(result["kpis"], verdict["kpis"])) == []


@pytest.mark.full
def test_an_operator_still_sees_every_job_that_was_counted(restored):
    service, known = restored
    service.start_gateway()
    operator = service.client(service.run("keys", "create", "--operator").stdout.strip())
    counts = re.findall(r"^taktplan_jobs_total\S+ (.+)", operator.get("/metrics").text, re.MULTILINE)
    assert sum(map(float, counts)) == sum(job[""]["ended_at"] is not None for job in known["jobs"].values())
    assert operator.get("/v1/jobs").json()["items"] == []


@pytest.mark.full
def test_unfinished_jobs_go_on(restored):
    service, known = restored
    service.settings["slots"] = 2
    service.start()
    for job in (one[""] for one in known["jobs"].values()):
        if job["state"] == "running":
            service.until(job, lambda now: now["attempt"] == 2)
            assert (service.stop(job)["state"], service.result(job)["status"]) == ("succeeded", "feasible")
    for job in (one[""] for one in known["jobs"].values() if one[""]["state"] == "queued"):
        assert (service.ended(job)["state"], service.result(job)["kpis"]["makespan"]) == ("succeeded", 12)


def test_a_difference_is_found_and_a_further_field_is_none():
    old = {"plan": [{"start": 1}, {"start": 2}], "kpis": {"makespan": 3}, "front": []}
    assert list(differences(old, old | {"more": 1})) == []
    assert list(differences(old, {"plan": [{"start": 1}, {"start": 3}], "kpis": {}, "front": [1]})) == [
        "/plan/1/start",
        "/kpis/makespan",
        "/front",
    ]
