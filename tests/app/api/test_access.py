"""Keys, tenants and limits. These tests need no worker."""

from types import SimpleNamespace

import pytest

from app.api.access import keyless_refusal
from tests.support.problems import easy


@pytest.mark.parametrize(
    ("headers", "status"),
    [
        ({"Host": "localhost:8000", "Origin": "http://localhost:8000"}, 200),
        ({"Host": "rebound.example"}, 403),
        ({"Host": "127.0.0.1.example"}, 403),
        ({"Origin": "https://shop.example"}, 403),
        ({"Origin": "null"}, 403),
        ({"Sec-Fetch-Site": "cross-site"}, 403),
    ],
)
def test_with_no_key_a_foreign_page_cannot_drive_the_service(service, headers, status):
    assert service.http.get("/v1/jobs", headers=headers).status_code == status


@pytest.mark.parametrize(
    ("client", "host", "open_hosts", "served"),
    [
        ("192.0.2.7", "localhost", [], False),
        ("192.0.2.7", "plan.example", ["plan.example"], True),
        ("192.0.2.7", "other.example", ["plan.example"], False),
        ("::ffff:127.0.0.1", "[::1]:8000", [], True),
    ],
)
def test_with_no_key_only_loopback_is_served_unless_the_operator_says_otherwise(client, host, open_hosts, served):
    request = SimpleNamespace(headers={"host": host}, client=SimpleNamespace(host=client))
    assert (keyless_refusal(request, open_hosts) is None) == served


@pytest.mark.full
def test_tenants_see_only_their_own_jobs_and_keys_never_reopen(new_service, column):
    service = new_service(column).start_gateway()
    early = service.submit(easy())
    keys = {name: service.run("keys", "create", "--tenant", name).stdout.strip() for name in ("default", "rival")}
    ours, theirs = (service.client(key) for key in keys.values())
    assert service.http.get("/v1/jobs").headers["www-authenticate"] == "Bearer"
    assert [service.http.get(path).status_code for path in ("/metrics", "/health/ready", "/docs")] == [401, 200, 200]
    assert [job["id"] for job in ours.get("/v1/jobs").json()["items"]] == [early["id"]]
    linked = {"problem": {"master_job": early["id"], "period": 1}}
    assert [one.post("/v1/shift-schedule/jobs", json=linked).status_code for one in (ours, theirs)] == [422, 404]

    assert theirs.get("/v1/jobs").json()["items"] == []
    paths = service.http.get("/openapi.json").json()["paths"]
    calls = [(method, path.replace("{id}", early["id"])) for path in paths if "{id}" in path for method in paths[path]]
    assert {theirs.request(method, path).status_code for method, path in calls} == {404}
    assert theirs.post("/v1/flow-shop/jobs", json=easy(options={"start_from": early["id"]})).status_code == 404
    assert ours.get(early["links"]["self"]).json()["state"] == "queued"
    same_key = [one.post("/v1/flow-shop/jobs", json=easy(), headers={"Idempotency-Key": "1"}) for one in (ours, theirs)]
    assert same_key[0].json()["id"] != same_key[1].json()["id"]
    assert ours.get("/v1/webhook-secret").json() != theirs.get("/v1/webhook-secret").json()

    listed = service.run("keys", "list").stdout
    for key in keys.values():
        assert key.split("_")[1] in listed
        assert all(key[-30:].encode() not in path.read_bytes() for path in service.folder.glob("data/*"))
        service.run("keys", "revoke", key.split("_")[1])
    assert [one.get("/v1/jobs").status_code for one in (ours, theirs, service.http)] == [401, 401, 401]


def test_stated_limits(new_service):
    limits = {"max_queued_jobs": 1, "max_time_limit": 100, "max_sizes": '{"flow-shop": {"units": 3}}'}
    service = new_service(**limits).start_gateway()

    def post(request):
        return service.http.post("/v1/flow-shop/jobs", json=request)

    assert "at most 100 seconds" in post(easy(options={"time_limit": 101})).text
    assert "allowed no host" in post(easy(callback_url="http://127.0.0.1/hook")).text
    larger = easy()
    larger["problem"]["orders"][0]["quantity"] = 2
    assert "the limit on `units` is 3." in post(larger).text
    assert post(easy()).status_code == 202
    assert (post(easy()).status_code, post(easy()).headers["retry-after"]) == (429, "5")


def test_request_rate(new_service):
    service = new_service(max_requests_per_second=0.001).start_gateway()
    assert service.http.get("/v1/jobs").status_code == 200
    refused = service.http.get("/v1/jobs")
    assert (refused.status_code, int(refused.headers["retry-after"]) > 0) == (429, True)
    assert service.http.get("/health/ready").status_code == 200
