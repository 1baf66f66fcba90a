"""Taktplan as real processes, and a caller's view of it."""

import json
import os
import subprocess
import sys
from contextlib import suppress

import httpx
import psutil

from app.jobs.tables import ENDED
from tests.support.servers import eventually, free_port

TAKTPLAN = [sys.executable, "-P", "-m", "app.cli"]


def is_gone(process):
    try:
        return not process.is_running() or process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def family(process):
    """A process that was started here, with all that descend from it."""
    with suppress(psutil.NoSuchProcess):
        return [psutil.Process(process.pid), *psutil.Process(process.pid).children(recursive=True)]
    return []


def signal_all(processes, number):
    for process in processes:
        with suppress(psutil.NoSuchProcess):
            process.send_signal(number)


class Service:
    def __init__(self, folder, **settings):
        self.folder, self.port, self.processes = folder, free_port(), []
        self.settings = {"data_dir": folder / "data", **settings}
        self.url = f"http://127.0.0.1:{self.port}"
        self.http = self.client()
        if "database_url" in settings:
            self.run("migrate")

    def client(self, key=None):
        headers = {"Authorization": f"Bearer {key}"} if key else {}
        no_reuse = httpx.Limits(max_keepalive_connections=0)
        return httpx.Client(base_url=self.url, headers=headers, timeout=150, trust_env=False, limits=no_reuse)

    def environment(self, **changes):
        inherited = {
            name: value for name, value in os.environ.items() if not name.startswith("TAKTPLAN_") or "CACHE" in name
        }
        own = {f"TAKTPLAN_{name.upper()}": str(value) for name, value in {**self.settings, **changes}.items()}
        return {**inherited, **own}

    def run(self, *arguments, check=True, **options):
        done = subprocess.run(
            [*TAKTPLAN, *arguments], env=self.environment(), cwd=self.folder, capture_output=True, text=True, **options
        )
        assert not (check and done.returncode), done.stderr
        return done

    def spawn(self, *arguments, **changes):
        """Opening any host lets `api` serve loopback without a key, as `serve` does."""
        if arguments == ("api",):
            changes.setdefault("open_hosts", self.settings.get("open_hosts", "plan.example"))
        if arguments in (("serve",), ("api",)):
            arguments += ("--port", str(self.port))
        with open(self.folder / "log", "ab") as log:
            process = subprocess.Popen(
                [*TAKTPLAN, *arguments], env=self.environment(**changes), cwd=self.folder, stdout=log, stderr=log
            )
        self.processes.append(process)
        return process

    def start(self):
        """`serve` on the embedded default; `api` and `worker` in production."""
        if "database_url" in self.settings:
            self.gateway, self.worker = self.spawn("api"), self.spawn("worker")
        else:
            self.gateway = self.worker = self.spawn("serve")
        return self.await_ready(workers=1)

    def start_gateway(self):
        self.gateway = self.spawn("api")
        return self.await_ready(workers=0)

    def await_ready(self, workers):
        def is_ready():
            with suppress(httpx.TransportError):
                reply = self.http.get("/health/ready")
                return reply.is_success and reply.json()["workers"] >= workers

        eventually(is_ready, "the service")
        return self

    def close(self):
        everyone = [member for process in self.processes if process.poll() is None for member in family(process)]
        signal_all(everyone, 9)
        for process in self.processes:
            process.wait()
        print(self.log_text()[-6000:])

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.close()

    def log_text(self):
        return (self.folder / "log").read_text() if (self.folder / "log").exists() else ""

    def logged(self, event, **fields):
        lines = [
            json.loads(line) for line in self.log_text().splitlines() if line.startswith("{") and line.endswith("}")
        ]
        return [line for line in lines if {"event": event, **fields}.items() <= line.items()]

    def solver_of(self, job, start=1):
        """The solver process of a job's first start, or of a later one."""
        starts = eventually(lambda: self.logged("attempt_started", job_id=job["id"])[start - 1 :], "the solver")
        return psutil.Process(starts[0]["pid"])

    def submit(self, request, **options):
        reply = self.http.post(f"/v1/{request.get('kind', 'flow-shop')}/jobs", json=request, **options)
        assert reply.status_code == 202, reply.text
        return reply.json()

    def until(self, job, condition):
        def probe():
            reply = self.http.get(job["links"]["self"])
            return reply.is_success and condition(reply.json()) and reply.json()

        return eventually(probe, f"job {job['id']}")

    def ended(self, job):
        return self.until(job, lambda now: now["state"] in ENDED)

    def result(self, job):
        """The result as soon as there is one: for a running job, its best stored plan."""
        return eventually(
            lambda: (reply := self.http.get(job["links"]["result"])).is_success and reply.json(), "a result"
        )

    def stop(self, job):
        assert self.http.post(f"{job['links']['self']}/stop").is_success
        return self.ended(job)

    def solve(self, request):
        job = self.ended(self.submit(request))
        assert job["state"] == "succeeded", job
        return self.result(job)
