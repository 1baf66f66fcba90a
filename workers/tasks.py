"""A Celery worker with the one task: `python -m workers.tasks standard|quick`, started by the supervisor.

It ends on SIGTERM or at the end of standard input, after handing its jobs back.
"""

import os
import sys
import time
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from threading import Event, Lock, Thread
from typing import Any

from celery import signals
from celery.exceptions import SecurityWarning
from structlog.contextvars import bound_contextvars

from app import logs
from app.jobs.broker import TASK, Broker
from app.jobs.database import UNAVAILABLE, Database
from app.jobs.lease import Lease
from app.jobs.tables import QUEUES
from app.settings import Settings
from workers.attempt import Attempt
from workers.process import SolverProcess, usable_cores

DRAIN_SECONDS = 8


class Slots:
    """The jobs that one Celery worker runs, and a loaded solver process for each slot."""

    def __init__(self, settings: Settings, count: int) -> None:
        self.settings, self.database = settings, Database(settings)
        self.draining, self._lock = Event(), Lock()
        self.running = 0
        self.idle = [SolverProcess() for _ in range(count)]

    @contextmanager
    def _process(self) -> Iterator[SolverProcess]:
        process = self.idle.pop()
        try:
            process = SolverProcess() if process.gone.is_set() else process
            yield process
        finally:
            self.idle.append(SolverProcess() if process.gone.is_set() and not self.draining.is_set() else process)

    def _claim(self, job_id: str) -> Lease | None:
        while not self.draining.is_set():
            try:
                return Lease.claim(self.database, self.settings, job_id)
            except UNAVAILABLE:
                self.draining.wait(0.5)
        return None

    def solve(self, job_id: str) -> None:
        with self._lock:
            self.running += 1
        try:
            if lease := self._claim(job_id):
                threads = max(1, (self.settings.cores or usable_cores()) // self.running)
                with bound_contextvars(job_id=job_id, attempt=lease.job.attempt), self._process() as process:
                    Attempt(lease, process, threads, self.draining).run()
        finally:
            with self._lock:
                self.running -= 1

    def leave_when_drained(self) -> None:
        self.draining.wait()
        patience = time.monotonic() + DRAIN_SECONDS
        while self.running and time.monotonic() < patience:
            time.sleep(0.05)
        for process in self.idle:
            process.kill()
        os._exit(0)


def _drain_when_orphaned(slots: Slots) -> None:
    os.read(0, 1)
    slots.draining.set()


def main(role: str) -> None:
    settings = Settings()
    logs.configure(settings.log_level)
    warnings.simplefilter("ignore", SecurityWarning)
    broker = Broker(settings)
    count = 1 if role == "quick" else settings.slots
    slots = Slots(settings, count)
    Thread(target=_drain_when_orphaned, args=(slots,), daemon=True).start()
    Thread(target=slots.leave_when_drained, daemon=True).start()

    def solve(job_id: str) -> None:
        slots.solve(job_id)

    def keep_loop_turning(sender: Any, **_: Any) -> None:
        """On Redis, a finished thread's acknowledgement waits for the event loop's next turn."""
        if settings.broker_url:
            sender.timer.call_repeatedly(0.05, lambda: None)

    broker.celery.task(name=TASK)(solve)
    signals.setup_logging.connect(lambda **_: None, weak=False)
    signals.worker_ready.connect(keep_loop_turning, weak=False)
    signals.worker_shutting_down.connect(lambda **_: slots.draining.set(), weak=False)
    if not all(process.is_ready(3600) and not process.gone.is_set() for process in slots.idle):
        sys.exit("The solver process does not start: run `python -m workers.warm` to see why.")
    print("ready", flush=True)
    broker.celery.Worker(
        pool="threads",
        concurrency=count,
        queues=["quick"] if role == "quick" else QUEUES,
        hostname=f"{role}@{os.getpid()}",
        quiet=True,
        redirect_stdouts=False,
        without_mingle=True,
        without_gossip=True,
        without_heartbeat=True,
    ).start()
    slots.draining.set()
    slots.leave_when_drained()


if __name__ == "__main__":
    main(sys.argv[1])
