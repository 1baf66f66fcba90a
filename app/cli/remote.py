"""Submits a request to a service and follows its job."""

import json
import signal
import time
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from threading import Event
from typing import Any

import httpx

from app.cli.console import deliver, err, fail, progress_line

PATIENCE_SECONDS = 60


@contextmanager
def ctrl_c() -> Iterator[Event]:
    """The first Ctrl-C sets the event, and the second ends the program."""
    pressed = Event()

    def handle(*_: object) -> None:
        pressed.set()
        signal.signal(signal.SIGINT, signal.default_int_handler)

    previous = signal.signal(signal.SIGINT, handle)
    try:
        yield pressed
    finally:
        signal.signal(signal.SIGINT, previous)


class Remote:
    def __init__(self, url: str, key: str | None) -> None:
        headers = {"Authorization": f"Bearer {key}"} if key else {}
        try:
            local = httpx.URL(url).host in ("127.0.0.1", "localhost", "::1")
            self.client = httpx.Client(base_url=url, headers=headers, timeout=120, trust_env=not local)
        except (httpx.InvalidURL, ValueError):
            fail(f"{url} is not a URL, or the key is not plain text.", code=2)
        self.url, self.reached = url, False

    def call(self, method: str, path: str, allowed: int = 0, **options: Any) -> httpx.Response:
        """Rides out a restart of the service; every call here is safe to repeat."""
        deadline = time.monotonic() + PATIENCE_SECONDS
        while True:
            try:
                reply = self.client.request(method, path, **options)
                self.reached = True
                if reply.status_code not in (429, 502, 503) or time.monotonic() > deadline:
                    break
            except httpx.HTTPError as error:
                if not self.reached or time.monotonic() > deadline:
                    fail(f"No service answers at {self.url} ({error}). Start one, or use `taktplan solve`.")
            time.sleep(1)
        if not reply.is_success and reply.status_code != allowed:
            problem = reply.json() if "problem+json" in reply.headers.get("content-type", "") else {}
            faults = [(found["pointer"], found["detail"]) for found in problem.get("errors", [])]
            fail(f"The service answered {reply.status_code}. {problem.get('detail', '')}", faults, 2 if faults else 1)
        return reply

    def solve(self, document: dict[str, Any], path: Path) -> None:
        headers = {"Idempotency-Key": uuid.uuid4().hex, "Content-Type": "application/json"}
        job = self.call("POST", f"/v1/{document['kind']}/jobs", content=json.dumps(document), headers=headers).json()
        err.print(f"Job {job['id']} is accepted. Ctrl-C stops it and keeps the best plan.")
        with ctrl_c() as pressed, progress_line() as line:
            while job["state"] in ("queued", "running"):
                line.show(job["progress"], job["state"])
                method, link = ("POST", "/stop") if pressed.is_set() else ("GET", "")
                job = self.call(method, job["links"]["self"] + link, params={"wait": 0.25}).json()
        request = self.call("GET", job["links"]["request"]).content
        result = self.call("GET", job["links"]["result"], allowed=409)
        if job["state"] != "succeeded":
            if result.is_success and result.json()["plan"]:
                deliver(result.content, request, path)
            fail(f"The job {job['state']}. {(job['error'] or {}).get('message', '')}")
        deliver(result.content, request, path)
