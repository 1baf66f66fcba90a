"""A worker's hold on a job. Every write is conditional on its claim, so a stale holder writes nothing."""

import zlib
from dataclasses import dataclass
from typing import Any

import sqlalchemy as sql

from app.jobs import states
from app.jobs.database import Database
from app.jobs.states import JobRow
from app.jobs.stored import StoredResult
from app.jobs.tables import Now, jobs, requests
from app.settings import Settings

ABANDONED = (jobs.c.state == "running") & (jobs.c.lease_until < Now())


class LeaseLost(Exception):
    """The job was cancelled, deleted or claimed by another attempt."""


@dataclass(frozen=True)
class Lease:
    database: Database
    settings: Settings
    job: JobRow
    request: bytes
    earlier_plans: bytes | None
    start_plans: bytes | None
    """Packed plans to begin from: those of the job's last attempt, and those of its `start_from`."""

    @classmethod
    def claim(cls, database: Database, settings: Settings, job_id: str) -> "Lease | None":
        this = jobs.c.id == job_id
        with database.write() as connection:
            states.end(connection, this & ABANDONED & jobs.c.stop_requested, "succeeded", "user")
            message = f"The job's worker was lost, and all {settings.max_attempts} attempts are used up."
            exhausted = this & ABANDONED & (jobs.c.attempt >= settings.max_attempts)
            states.end(connection, exhausted, "failed", "error", error={"code": "worker_lost", "message": message})
            job = states.change(
                connection,
                this & ((jobs.c.state == "queued") | ABANDONED),
                state="running",
                attempt=jobs.c.attempt + 1,
                claim=jobs.c.claim + 1,
                lease_until=Now() + settings.lease_seconds,
                started_at=sql.func.coalesce(jobs.c.started_at, Now()),
                published_at=None,
            )
            if job is None:
                return None
            stored = connection.execute(requests.select().where(requests.c.job_id == job_id)).one()
            best = states.result_of(connection, job_id)
        earlier_plans = best.plans if best else None
        return cls(database, settings, job, zlib.decompress(stored.body), earlier_plans, stored.start_plans)

    @property
    def _held(self) -> sql.ColumnElement[bool]:
        return sql.and_(jobs.c.id == self.job.id, jobs.c.claim == self.job.claim, jobs.c.state == "running")

    def stop_requested(self) -> bool:
        with self.database.read() as connection:
            stop = connection.scalar(sql.select(jobs.c.stop_requested).where(self._held))
        if stop is None:
            raise LeaseLost
        return bool(stop)

    def _save(self, connection: sql.Connection, seconds: float, progress: Any, result: StoredResult | None) -> bool:
        values = {"lease_until": Now() + self.settings.lease_seconds, "seconds_used": seconds, "published_at": None}
        update = jobs.update().where(self._held).values(values).returning(jobs.c.stop_requested)
        stop = connection.scalar(update)
        if stop is None:
            raise LeaseLost
        if progress:
            states.change(connection, self._held, progress=progress)
        if result:
            states.store_result(connection, self.job.id, result)
        return bool(stop)

    def renew(self, seconds: float, progress: Any, result: StoredResult | None) -> None:
        with self.database.write() as connection:
            self._save(connection, seconds, progress, result)

    def succeed(self, seconds: float, progress: Any, result: StoredResult | None, stopped_by: str | None) -> None:
        """With `stopped_by`, the solver did not end by itself, and the result is the last that it sent."""
        with self.database.write() as connection:
            self._save(connection, seconds, progress, result if stopped_by else None)
            states.end(connection, self._held, "succeeded", stopped_by or result or "error", error=None)

    def fail(
        self, seconds: float, progress: Any, result: StoredResult | None, error: dict[str, str], retry: bool
    ) -> None:
        with self.database.write() as connection:
            stop = self._save(connection, seconds, progress, result)
            if retry and not stop and self.job.attempt < self.settings.max_attempts:
                states.change(connection, self._held, state="queued", error=error)
            else:
                states.end(connection, self._held, "failed", "error", error=error)

    def hand_back(self, seconds: float, progress: Any, result: StoredResult | None) -> None:
        with self.database.write() as connection:
            if self._save(connection, seconds, progress, result):
                states.end(connection, self._held, "succeeded", "user", error=None)
            else:
                states.change(connection, self._held, state="queued", attempt=jobs.c.attempt - 1)
