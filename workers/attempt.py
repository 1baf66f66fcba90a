"""One attempt at a job: watches its solver process, renews the lease and stores what the solver finds."""

import time
from collections.abc import Callable
from contextlib import suppress
from threading import Event
from typing import Any

from app.jobs.database import UNAVAILABLE
from app.jobs.lease import Lease, LeaseLost
from app.jobs.stored import StoredResult
from app.logs import log
from workers.messages import Assignment
from workers.process import Solve, SolverProcess

TICK_SECONDS = 0.1
GRACE_SECONDS = 20
"""How long a solver may ignore its deadline or a stop before it is killed."""
HAND_BACK_SECONDS = 3


class Attempt:
    def __init__(self, lease: Lease, process: SolverProcess, threads: int, draining: Event) -> None:
        self.lease, self.process, self.threads, self.draining = lease, process, threads, draining
        self.solve = Solve(process)
        self.seconds: float = lease.job.seconds_used
        self.renewed = time.monotonic()
        self.stored: tuple[Any, StoredResult | None] = (None, None)
        self.told_to_stop: str | None = None
        self.kill_at = float("inf")

    def run(self) -> None:
        try:
            # The clock starts once the process has loaded, so that no job pays for a compiler.
            while not (self.process.is_ready(TICK_SECONDS) or self.told_to_stop):
                self._look_around()
            if not self.told_to_stop:
                self._watch()
            self._conclude()
        except LeaseLost:
            log.info("lease_lost")
        finally:
            if not self.solve.final:
                self.process.kill()

    def _stop(self, reason: str, grace: float) -> None:
        self.solve.ask_to_stop()
        self.told_to_stop = self.told_to_stop or reason
        self.kill_at = min(self.kill_at, time.monotonic() + grace)

    def _watch(self) -> None:
        job, began = self.lease.job, time.monotonic() - self.seconds
        self.kill_at = max(began + job.time_limit, time.monotonic()) + GRACE_SECONDS
        assignment = Assignment(
            kind=job.kind,
            request=self.lease.request,
            earlier_plans=self.lease.earlier_plans,
            start_plans=self.lease.start_plans,
            began=time.time() - self.seconds,
            threads=self.threads,
        )
        self.solve, done, announced = self.process.begin(assignment), False, False
        while not done and time.monotonic() < self.kill_at:
            self.solve.enforce_memory(self.lease.settings.memory_mb)
            done = self.solve.done.wait(TICK_SECONDS)
            self.seconds = time.monotonic() - began
            if self.solve.pid and not announced:
                announced = True
                log.info("attempt_started", kind=job.kind, threads=self.threads, pid=self.solve.pid)
            if not done:
                self._look_around()

    def _look_around(self) -> None:
        if self.draining.is_set():
            self._stop("shutdown", HAND_BACK_SECONDS)
        # While the database is away the solve goes on, and what it finds is stored later.
        with suppress(*UNAVAILABLE):
            self._keep_in_touch()

    def _news(self) -> tuple[Any, StoredResult | None]:
        progress, result = self.solve.progress, self.solve.result
        return progress if progress is not self.stored[0] else None, result if result is not self.stored[1] else None

    def _keep_in_touch(self) -> None:
        progress, result = self._news()
        if progress or result or time.monotonic() - self.renewed > self.lease.settings.lease_seconds / 5:
            self.lease.renew(self.seconds, progress, result and result.changed(stopped_by=None))
            self.renewed, self.stored = time.monotonic(), (progress or self.stored[0], result or self.stored[1])
        if self.lease.stop_requested():
            self._stop("user", GRACE_SECONDS)

    def _conclude(self) -> None:
        lease, failure, final = self.lease, self.solve.failure, self.solve.final
        progress, result, seconds = self._news()[0], self.solve.result, self.seconds
        if self.told_to_stop == "shutdown":
            self._insist(lambda: lease.hand_back(seconds, progress, result and result.changed(stopped_by=None)))
            log.info("job_handed_back")
        elif failure:
            error = {"code": failure.code, "message": failure.message}
            self._insist(lambda: lease.fail(seconds, progress, result, error, failure.retry))
            log.error("attempt_failed", code=failure.code, frames=failure.frames)
        else:
            stopped_by = None if final else self.told_to_stop or "time_limit"
            self._insist(lambda: lease.succeed(seconds, progress, result, stopped_by))
            log.info("job_succeeded", seconds=round(seconds, 3))

    def _insist(self, write: Callable[[], None]) -> None:
        while True:
            try:
                return write()
            except UNAVAILABLE:
                time.sleep(0.5)
