"""The whole path, through real processes: POST, SQL, Celery, a solver process, the checker, SQL, poll."""

import json
import uuid
from concurrent.futures import ThreadPoolExecutor

import pytest

from tests.support.problems import easy, endless, line


def test_a_request_becomes_a_proven_plan(service):
    reply = service.http.post("/v1/flow-shop/jobs?wait=120", json=easy(name="Żółta linia"))
    job = reply.json()
    assert (reply.status_code, reply.headers["location"]) == (202, f"/v1/jobs/{job['id']}")
    assert (job["state"], job["attempt"], job["name"], job["error"]) == ("succeeded", 1, "Żółta linia", None)
    assert (job["progress"]["value"], job["progress"]["bound"]) == (12, 12)
    result = service.result(job)
    assert (result["status"], result["stopped_by"]) == ("optimal", "proof")
    assert result["objectives"] == [{"name": "makespan", "value": 12, "bound": 12, "gap": 0}]
    assert service.http.get(f"/v1/flow-shop/jobs/{job['id']}/result").json() == result
    assert service.http.get(job["links"]["request"]).json() == {"kind": "flow-shop", **easy(name="Żółta linia")}
    scored = service.http.post("/v1/flow-shop/evaluate", json={"problem": easy()["problem"], "plan": result["plan"]})
    assert scored.json() == {"feasible": True, "violations": [], "kpis": result["kpis"]}


def test_a_proof_that_no_plan_exists_is_a_success(service):
    request = easy()
    request["problem"]["limits"] = {"makespan": 11}
    result = service.solve(request)
    assert (result["status"], result["plan"]) == ("infeasible", None)
    assert result["explanations"][0]["pointers"] == ["/problem/limits/makespan"]


def test_stop_keeps_the_best_plan(service):
    job = service.submit(endless())
    so_far = service.result(job)
    assert (so_far["status"], so_far["stopped_by"]) == ("feasible", None)
    assert service.http.get(job["links"]["self"], params={"wait": 0.2}).json()["state"] == "running"
    assert service.http.delete(job["links"]["self"]).status_code == 409
    assert service.stop(job)["state"] == "succeeded"
    result = service.result(job)
    assert result["stopped_by"] == "user"
    assert result["kpis"]["makespan"] <= so_far["kpis"]["makespan"]


def test_queued_jobs_can_be_stopped_and_cancelled_while_a_quick_one_passes_them(service):
    running = service.submit(endless())
    service.result(running)
    stopped, cancelled = service.submit(endless()), service.submit(endless())
    assert service.solve(easy(options={"time_limit": 10}))["kpis"]
    assert service.http.get(stopped["links"]["result"]).status_code == 409
    assert service.stop(stopped)["attempt"] == 0
    assert (service.result(stopped)["status"], service.result(stopped)["stopped_by"]) == ("unknown", "user")
    for job in (cancelled, running):
        assert service.http.post(f"{job['links']['self']}/cancel").json()["state"] == "cancelled"
    assert service.http.get(cancelled["links"]["result"]).status_code == 409
    assert service.result(running)["plan"]
    assert service.http.post(f"{stopped['links']['self']}/cancel").status_code == 409
    assert service.solve(easy())["status"] == "optimal"


@pytest.mark.parametrize(
    ("options", "reason"),
    [({"time_limit": 1}, "time_limit"), ({"unimproved_time": 0.2}, "stalled"), ({"gap": 0.5}, "gap")],
)
def test_what_ends_a_search(service, options, reason):
    assert service.solve(endless(**options))["stopped_by"] == reason


def test_start_from_is_no_worse_however_short_the_time_and_outlives_its_source(service):
    first = service.submit(endless())
    service.result(first)
    service.stop(first)
    before = service.result(first)
    again = service.submit(endless(0.001, start_from=first["id"]))
    assert service.http.delete(first["links"]["self"]).status_code == 204
    service.ended(again)
    assert service.result(again)["kpis"]["makespan"] <= before["kpis"]["makespan"]
    for link in first["links"].values():
        assert service.http.get(link).status_code == 404
    assert service.http.post("/v1/flow-shop/jobs", json=endless(start_from=first["id"])).status_code == 404


def test_the_list_is_newest_first_filtered_and_paged(service):
    name = f"'; DROP TABLE jobs; -- {uuid.uuid4()}"
    made = [service.ended(service.submit(easy(name=name)))["id"] for _ in range(3)]
    query = {"name": name, "kind": "flow-shop", "state": "succeeded", "limit": 2}
    first = service.http.get("/v1/jobs", params=query).json()
    second = service.http.get("/v1/jobs", params={**query, "cursor": first["next_cursor"]}).json()
    assert [job["id"] for job in first["items"] + second["items"]] == made[::-1]
    assert second["next_cursor"] is None
    assert service.http.get("/v1/jobs", params={**query, "state": "failed"}).json()["items"] == []


def test_one_idempotency_key_makes_one_job_under_concurrent_retries(service):
    key = {"Idempotency-Key": uuid.uuid4().hex}
    with ThreadPoolExecutor(8) as pool:
        jobs = list(pool.map(lambda _: service.submit(easy(), headers=key), range(8)))
    assert len({job["id"] for job in jobs}) == 1
    reordered = dict(reversed(easy().items()))
    assert service.submit(reordered, headers={"Idempotency-Key": f'"{key["Idempotency-Key"]}"'})["id"] == jobs[0]["id"]
    other = service.http.post("/v1/flow-shop/jobs", json={"problem": line([[1]])}, headers=key)
    assert (other.status_code, other.json()["errors"][0]["pointer"]) == (422, "/header/Idempotency-Key")
    service.http.delete(service.ended(jobs[0])["links"]["self"])
    assert service.ended(service.submit(easy(), headers=key))["id"] != jobs[0]["id"]


def events_in(text):
    frames = [
        dict(row.split(": ", 1) for row in frame.splitlines()) for frame in text.split("\n\n") if frame[:1] == "i"
    ]
    return [(int(frame["id"]), frame["event"], json.loads(frame["data"])) for frame in frames]


def test_events_follow_a_job_live_and_can_be_resumed(service):
    job, text = service.submit(endless()), ""
    with service.http.stream("GET", job["links"]["events"]) as stream:
        assert stream.headers["content-type"].startswith("text/event-stream")
        for chunk in stream.iter_text():
            text += chunk
            if '"gap": 0.' in chunk:
                service.http.post(f"{job['links']['self']}/stop")
    events = events_in(text)
    assert [number for number, _, _ in events] == list(range(1, len(events) + 1))
    assert [data["state"] for _, event, data in events if event == "state"] == ["queued", "running", "succeeded"]
    values = [data["value"] for _, event, data in events if event == "progress" and data["value"]]
    assert values == sorted(values, reverse=True)
    assert values[-1] == service.result(job)["kpis"]["makespan"]
    assert events_in(service.http.get(job["links"]["events"], headers={"Last-Event-ID": "2"}).text) == events[2:]
    assert service.http.get(job["links"]["events"], headers={"Last-Event-ID": str(len(events))}).status_code == 204


def test_metrics_count_outcomes_and_logs_hold_ids_but_no_customer_data(service):
    def optimal():
        rows = service.http.get("/metrics").text.splitlines()
        assert any(row.startswith('taktplan_queue_age_seconds{queue="quick"}') for row in rows)
        return sum(float(row.split()[-1]) for row in rows if 'outcome="optimal"' in row)

    before = optimal()
    job = service.ended(service.submit(easy(name="Secret order"), headers={"X-Request-ID": "call-17"}))
    service.http.get("/v1/jobs", params={"name": "Secret order"})
    assert optimal() == before + 1
    assert service.logged("job_accepted", job_id=job["id"], request_id="call-17")
    assert "Secret" not in service.log_text()
    assert all(json.loads(row)["event"] for row in service.log_text().split("\n")[:-1])
