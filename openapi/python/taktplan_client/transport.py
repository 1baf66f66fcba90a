"""Takes a request to its result, through restarts of the service and full queues."""

import math
import time
import uuid
from typing import Any, Self

import httpx

from .generated import AuthenticatedClient, Client

PASSING = (429, 502, 503, 504)


class Refused(Exception):
    """The service will not take the call. `errors` has each fault's `pointer` and `detail`."""

    def __init__(self, reply: httpx.Response) -> None:
        problem = reply.json() if "problem+json" in reply.headers.get("content-type", "") else {}
        self.status: int = reply.status_code
        self.errors: list[dict[str, Any]] = problem.get("errors", [])
        faults = (f"{one['pointer']}: {one['detail']}" for one in self.errors[:20])
        super().__init__("\n".join([f"{self.status}: {problem.get('detail', reply.reason_phrase)}", *faults]))


class JobFailed(Exception):
    """The job failed or was cancelled. Its best plan, if it had one, is still at its `result` link."""

    def __init__(self, job: dict[str, Any]) -> None:
        self.job = job
        super().__init__(f"Job {job['id']} ended as {job['state']}. {(job['error'] or {}).get('message', '')}".strip())


class Transport:
    def __init__(
        self, url: str = "http://127.0.0.1:8000", api_key: str | None = None, *, patience: float = 60, **httpx_args: Any
    ) -> None:
        """A call is tried again for `patience` seconds. `client` is what the functions of `generated.api` take."""
        is_local = httpx.URL(url).host in ("127.0.0.1", "localhost", "::1")
        options: dict[str, Any] = {
            "timeout": httpx.Timeout(120),
            "httpx_args": {"trust_env": not is_local, **httpx_args},
        }
        self.client: Any = AuthenticatedClient(url, token=api_key, **options) if api_key else Client(url, **options)
        self.patience = patience

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.client.get_httpx_client().close()

    def _call(self, method: str, path: str, deadline: float, **options: Any) -> Any:
        """Every call here is safe to repeat."""
        deadline, pause = min(deadline, time.monotonic() + self.patience), 0.25
        while True:
            try:
                reply = self.client.get_httpx_client().request(method, path, **options)
                if reply.is_success:
                    return reply.json()
                if reply.status_code not in PASSING or time.monotonic() >= deadline:
                    raise Refused(reply)
                asked = reply.headers.get("retry-after", "")
                pause = float(asked) if asked.isdigit() else pause
            except httpx.TransportError:
                if time.monotonic() >= deadline:
                    raise
            time.sleep(max(0, min(pause, deadline - time.monotonic())))
            pause = min(2 * pause, 5)

    def run(
        self, kind: str, request: dict[str, Any], *, idempotency_key: str | None = None, timeout: float | None = None
    ) -> dict[str, Any]:
        """As `solve`, from plain JSON to plain JSON."""
        deadline, headers = (
            time.monotonic() + (math.inf if timeout is None else timeout),
            {"Idempotency-Key": idempotency_key or uuid.uuid4().hex},
        )
        job = self._call("POST", f"/v1/{kind}/jobs", deadline, json=request, headers=headers)
        while job["state"] in ("queued", "running"):
            if (left := deadline - time.monotonic()) <= 0:
                raise TimeoutError(f"Job {job['id']} is still {job['state']}.")
            job = self._call("GET", job["links"]["self"], deadline, params={"wait": round(min(30, left), 3)})
        if job["state"] != "succeeded":
            raise JobFailed(job)
        result: dict[str, Any] = self._call("GET", job["links"]["result"], math.inf)
        return result
