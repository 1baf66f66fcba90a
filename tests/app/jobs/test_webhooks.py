import pytest
from standardwebhooks import Webhook, WebhookVerificationError

from app.jobs.webhooks import refusal
from app.settings import Settings
from tests.support.problems import easy
from tests.support.servers import eventually


def finished_log(service, job):
    """A call and the next one's row are written together, so a log with nothing due is complete."""

    def probe():
        log = service.http.get(f"{job['links']['self']}/deliveries").json()
        return all(call["due_at"] is None for call in log) and log

    return eventually(probe, "the last delivery")


def test_a_callback_is_signed_retried_and_never_redirected(service, receiver):
    receiver.statuses = [500, 307, 204]
    job = service.submit(easy(callback_url=receiver.url))
    log = finished_log(service, job)
    assert [(call["status"], call["error"] is None) for call in log] == [(500, False), (307, False), (204, True)]
    assert {path for path, _, _ in receiver.calls} == {"/hook"}
    assert len({headers["webhook-id"] for _, headers, _ in receiver.calls}) == 1
    _, headers, body = receiver.calls[-1]
    message = Webhook(service.http.get("/v1/webhook-secret").json()["secret"]).verify(body, headers)
    assert (message["type"], message["data"]) == ("job.succeeded", service.ended(job))


@pytest.mark.parametrize(("status", "calls"), [(503, 4), (410, 1)])
def test_retries_end(service, receiver, status, calls):
    receiver.statuses = [status]
    assert len(finished_log(service, service.submit(easy(callback_url=receiver.url)))) == calls


@pytest.mark.parametrize(
    ("url", "allowed"),
    [
        ("https://ERP.example/hook", True),
        ("http://mes.example:8080/hook", True),
        ("http://mes.example/hook", False),
        ("https://erp.example.other.example/", False),
        ("https://erp.example@other.example/", False),
        ("https://user:word@erp.example/", False),
        ("ftp://erp.example/", False),
        ("https://erp.example:99999/", False),
        ("erp.example", False),
        ("", False),
    ],
)
def test_the_allow_list(url, allowed):
    assert (refusal(url, Settings(callback_hosts="erp.example, mes.example:8080")) is None) == allowed


def test_after_a_rotation_only_the_new_secret_signs(service, receiver):
    old = service.http.get("/v1/webhook-secret").json()
    new = service.http.post("/v1/webhook-secret/rotate").json()
    assert service.http.get("/v1/webhook-secret").json() == new
    finished_log(service, service.submit(easy(callback_url=receiver.url)))
    _, headers, body = receiver.calls[-1]
    assert Webhook(new["secret"]).verify(body, headers)["type"] == "job.succeeded"
    with pytest.raises(WebhookVerificationError):
        Webhook(old["secret"]).verify(body, headers)
