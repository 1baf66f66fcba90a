"""One job's plan feeding the next."""

import os
import subprocess
import sys

from app.resources import EXAMPLES
from tests.support.books import book
from tests.support.problems import easy

PLANT = book((60, 1), (50, 2), stages=[{"id": "line", "machines": 3, "available_time": 40}])


def planned(service, **options):
    job = service.submit({"kind": "master-schedule", "problem": PLANT}, **options)
    service.ended(job)
    return job["id"]


def test_what_is_copied_outlives_the_first_job_and_a_retry_still_finds_its_own(service):
    first = planned(service)
    request = {"kind": "rescheduling", "problem": {**PLANT, "baseline_job": first, "from_period": 2}}
    key = {"Idempotency-Key": f"replan-{first}"}
    second = service.submit(request, headers=key)
    assert service.http.delete(f"/v1/jobs/{first}").status_code == 204
    service.ended(second)
    stored = service.http.get(f"/v1/jobs/{second['id']}/request").json()
    assert [row["period"] for row in stored["problem"]["baseline"]] == [1, 2]
    assert service.solve(stored)["plan"] == service.result(second)["plan"]
    assert service.submit(request, headers=key)["id"] == second["id"]
    assert service.http.post("/v1/rescheduling/jobs", json=request).status_code == 404


def test_a_baseline_job_brings_its_dates_and_the_pins_that_still_bind(service):
    pins = [{"order": "A", "period": 1}, {"order": "B", "period": 4}, {"order": "C", "period": 3}]
    monday = book((60, 1), (50, 3), (10, 3), horizon={"periods": 4, "start": "2027-03-01"}, pins=pins)
    job = service.submit({"kind": "master-schedule", "problem": monday})
    service.ended(job)
    wednesday = book(
        (60, "2027-03-01"),
        (50, "2027-03-03"),
        horizon={"periods": 3, "start": "2027-03-03"},
        baseline_job=job["id"],
        from_period=1,
    )

    def dates(**more):
        result = service.solve({"kind": "rescheduling", "problem": wednesday | more})
        return {row["order"]: row["date"] for row in result["plan"]["schedule"]}

    assert dates() == {"A": "2027-03-01", "B": "2027-03-04"}
    assert dates(pins=[]) == {"A": "2027-03-01", "B": "2027-03-03"}
    closed = wednesday | {"horizon": wednesday["horizon"] | {"holidays": ["2027-03-04"]}}
    (error,) = service.http.post("/v1/rescheduling/validate", json={"problem": closed}).json()["errors"]
    assert (error["pointer"], "2027-03-04 is a day off" in error["detail"]) == ("/problem/baseline_job", True)


def test_a_shift_gets_the_periods_orders_and_machines_and_says_where_they_fall_short(service):
    problem = {"master_job": planned(service), "period": 2}
    result = service.solve({"kind": "shift-schedule", "problem": problem})
    assert {(row["order"], row["machine"]) for row in result["plan"]["operations"]} == {("B", "1"), ("B", "2")}
    scored = service.http.post("/v1/shift-schedule/evaluate", json={"problem": problem, "plan": result["plan"]})
    assert scored.json()["kpis"] == result["kpis"]
    short = service.solve({"kind": "shift-schedule", "problem": {**problem, "length": 20}})
    assert short["explanations"][0]["message"].startswith("line needs at least 1 more machine")
    more = {**problem, "length": 20, "stages": [{"id": "line", "machines": 3}]}
    assert service.solve({"kind": "shift-schedule", "problem": more})["status"] == "optimal"


def test_materials_get_the_production(service):
    problem = {
        "master_job": planned(service),
        "materials": [{"id": "m", "holding_cost": 1}],
        "products": [{"id": "P", "bom": {"m": 2}}],
    }
    result = service.solve({"kind": "material-supply", "problem": problem})
    assert [(row["period"], row["quantity"]) for row in result["plan"]["deliveries"]] == [(1, 120), (2, 100)]


def test_a_link_that_cannot_be_followed(service):
    def refused(**problem):
        return service.http.post("/v1/shift-schedule/validate", json={"problem": problem}).json()["errors"][0]

    assert "of kind flow-shop" in refused(master_job=service.submit(easy())["id"], period=1)["detail"]
    assert refused(master_job=planned(service), period=4)["pointer"] == "/problem/period"
    assert refused(master_job=planned(service))["pointer"] == "/problem/period"


def test_the_weeks_example(service):
    command = [sys.executable, EXAMPLES / "week.py", service.url]
    shown = subprocess.run(command, env={**os.environ, "no_proxy": "*"}, check=True, capture_output=True, text=True)
    assert "Wednesday, deliveries: " in shown.stdout
