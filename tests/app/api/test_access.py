"""Keys, tenants and limits. These tests need no worker."""

import socket

import pytest
from fastapi import Request

from app.api import keyless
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
        ({"Forwarded": "for=127.0.0.1"}, 403),
        ({"X-Forwarded-For": "127.0.0.1"}, 403),
        ({"X-Forwarded-Proto": "https"}, 403),
        ({"X-Forwarded-Host": "localhost"}, 403),
        ({"X-Real-IP": "127.0.0.1"}, 403),
        ({"CF-Connecting-IP": "192.0.2.7"}, 403),
        ({"Via": "1.1 proxy"}, 403),
    ],
)
def test_with_no_key_neither_a_foreign_page_nor_a_proxy_can_drive_the_service(service, headers, status):
    assert service.http.get("/v1/webhook-secret", headers=headers).status_code == status


@pytest.mark.parametrize(("version", "status"), [("1.0", "403"), ("1.1", "200")])
def test_with_no_key_the_call_of_a_plain_nginx_is_refused(service, version, status):
    with socket.create_connection(("127.0.0.1", service.port)) as connection:
        head = f"GET /v1/webhook-secret HTTP/{version}\r\nHost: 127.0.0.1:{service.port}\r\nConnection: close\r\n\r\n"
        connection.sendall(head.encode())
        assert connection.makefile().readline().split()[1] == status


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
    scope = {"type": "http", "http_version": "1.1", "headers": [(b"host", host.encode())], "client": (client, 1)}
    assert (keyless.refusal(Request(scope), open_hosts) is None) == served


def ended_jobs(client):
    rows = client.get("/metrics").raise_for_status().text.splitlines()
    return sum(float(row.split()[-1]) for row in rows if row.startswith("taktplan_jobs_total"))


def queued_jobs(client):
    rows = client.get("/metrics").text.splitlines()
    return sum(float(row.split()[-1]) for row in rows if row.startswith("taktplan_queue_depth"))


@pytest.mark.full
def test_the_gateway_alone_needs_a_key_from_the_start_and_only_an_operator_sees_all_metrics(new_service, column):
    service = new_service(column, open_hosts="").start_gateway()
    refused = service.http.get("/v1/webhook-secret")
    assert (refused.status_code, "taktplan keys create" in refused.text) == (401, True)

    made = [["--tenant", "a"], ["--tenant", "b"], ["--operator"]]
    first, second, operator = (service.client(service.run("keys", "create", *one).stdout.strip()) for one in made)
    for client, queued, cancelled in ((first, 1, 2), (second, 3, 0)):
        jobs = [client.post("/v1/flow-shop/jobs", json=easy()).json() for _ in range(queued + cancelled)]
        for job in jobs[:cancelled]:
            client.post(f"{job['links']['self']}/cancel")
    assert [(queued_jobs(one), ended_jobs(one)) for one in (first, second, operator)] == [(1, 2), (3, 0), (4, 2)]
    assert operator.get("/v1/jobs").json()["items"] == []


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
