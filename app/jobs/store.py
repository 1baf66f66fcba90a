"""Everything that a caller can do with jobs. Each query here is scoped to one tenant."""

import re
import time
import uuid
import zlib
from dataclasses import dataclass
from typing import Any

import sqlalchemy as sql

from app.jobs import states
from app.jobs.database import Database, upsert
from app.jobs.erasure import erase
from app.jobs.states import JobRow
from app.jobs.stored import StoredResult
from app.jobs.tables import ENDED, deliveries, jobs, requests
from app.schema.faults import Invalid, fault
from app.settings import Settings


class NoSuchJob(Exception):
    pass


class Conflict(Exception):
    """The job's state does not allow what was asked."""


class QueueFull(Exception):
    pass


@dataclass(frozen=True)
class Submission:
    kind: str
    name: str | None
    time_limit: float
    start_from: str | None
    callback_url: str | None
    fingerprint: str
    body: bytes


@dataclass(frozen=True)
class LinkedJob:
    """A job that another request copies from, packed as it is stored."""

    kind: str
    request: bytes
    plans: bytes


class TenantJobs:
    def __init__(self, database: Database, settings: Settings, tenant: str) -> None:
        self.database, self.settings, self.tenant = database, settings, tenant
        self.own = jobs.c.tenant == tenant

    def _one(self, job_id: str) -> sql.ColumnElement[bool]:
        if not re.fullmatch("[0-9a-f]{32}", job_id):
            raise NoSuchJob(job_id)
        return self.own & (jobs.c.id == job_id)

    def _get(self, connection: sql.Connection, job_id: str) -> JobRow:
        job = connection.execute(jobs.select().where(self._one(job_id))).first()
        if job is None:
            raise NoSuchJob(job_id)
        return job

    def get(self, job_id: str) -> JobRow:
        with self.database.read() as connection:
            return self._get(connection, job_id)

    def submit(self, submission: Submission, key: str | None) -> tuple[JobRow, bool]:
        """The job, and whether it is new: a known idempotency key gives the job that it made."""
        with self.database.write() as connection:
            if known := self._by_key(connection, submission.fingerprint, key):
                return known, False
            start_plans = self._start_plans(connection, submission)
            self._check_queue(connection)
            insert = upsert(connection, jobs).values(
                id=uuid.uuid4().hex,
                tenant=self.tenant,
                kind=submission.kind,
                name=submission.name,
                state="queued",
                queue="quick" if submission.time_limit <= self.settings.quick_seconds else "standard",
                time_limit=submission.time_limit,
                last_event=1,
                idempotency_key=key,
                fingerprint=submission.fingerprint,
                callback_url=submission.callback_url,
                created_at=time.time(),
            )
            job = connection.execute(insert.on_conflict_do_nothing().returning(jobs)).first()
            if job is None:
                if rival := self._by_key(connection, submission.fingerprint, key):
                    return rival, False
                raise Conflict("The job of this Idempotency-Key was deleted just now. Send the request again.")
            connection.execute(requests.insert().values(job_id=job.id, body=submission.body, start_plans=start_plans))
            states.record(connection, job, "state")
            return job, True

    def by_key(self, fingerprint: str, key: str | None) -> JobRow | None:
        with self.database.read() as connection:
            return self._by_key(connection, fingerprint, key)

    def _by_key(self, connection: sql.Connection, fingerprint: str, key: str | None) -> JobRow | None:
        job = key and connection.execute(jobs.select().where(self.own, jobs.c.idempotency_key == key)).first()
        if job and job.fingerprint != fingerprint:
            detail = f"This key made job {job.id} from another body. Use a new key for a new request."
            raise Invalid([fault(detail, "header", "Idempotency-Key")])
        return job or None

    def _start_plans(self, connection: sql.Connection, submission: Submission) -> bytes | None:
        if submission.start_from is None:
            return None
        job = self._get(connection, submission.start_from)
        result = states.result_of(connection, job.id)
        if job.kind != submission.kind:
            raise Invalid([fault(f"That job is of kind {job.kind}, not {submission.kind}.", "options", "start_from")])
        if result is None or result.status not in ("optimal", "feasible"):
            raise Invalid([fault(f"That job ({job.state}) has no plan to start from.", "options", "start_from")])
        return result.plans

    def linked(self, job_id: str, kinds: tuple[str, ...], field: str) -> LinkedJob:
        with self.database.read() as connection:
            job = self._get(connection, job_id)
            result = states.result_of(connection, job.id)
            body = connection.scalar(sql.select(requests.c.body).where(requests.c.job_id == job.id))
        if body is None:
            raise NoSuchJob(job_id)
        if job.kind not in kinds:
            raise Invalid([fault(f"That job is of kind {job.kind}, not {' or '.join(kinds)}.", "problem", field)])
        if result is None or result.status not in ("optimal", "feasible"):
            raise Invalid([fault(f"That job ({job.state}) has no plan to copy.", "problem", field)])
        return LinkedJob(job.kind, body, result.plans)

    def _check_queue(self, connection: sql.Connection) -> None:
        queued = connection.scalar(sql.select(sql.func.count()).where(self.own, jobs.c.state == "queued"))
        if (queued or 0) >= self.settings.max_queued_jobs:
            raise QueueFull(f"The limit of {self.settings.max_queued_jobs:,} queued jobs is reached.")

    def page(self, limit: int, before: tuple[float, str] | None, **filters: str | None) -> list[JobRow]:
        query = jobs.select().where(self.own, *(jobs.c[name] == value for name, value in filters.items() if value))
        if before:
            query = query.where(sql.tuple_(jobs.c.created_at, jobs.c.id) < before)
        with self.database.read() as connection:
            return list(connection.execute(query.order_by(jobs.c.created_at.desc(), jobs.c.id.desc()).limit(limit)))

    def request(self, job_id: str) -> bytes:
        with self.database.read() as connection:
            body = connection.scalar(sql.select(requests.c.body).join(jobs).where(self._one(job_id)))
        if body is None:
            raise NoSuchJob(job_id)
        return zlib.decompress(body)

    def result(self, job_id: str, kind: str | None = None) -> StoredResult:
        with self.database.read() as connection:
            job = self._get(connection, job_id)
            result = states.result_of(connection, job_id)
        if kind not in (None, job.kind):
            raise NoSuchJob(job_id)
        if result is None:
            raise Conflict(f"The job is {job.state} and has no result{'' if job.state in ENDED else ' yet'}.")
        return result

    def deliveries(self, job_id: str) -> list[sql.Row[Any]]:
        with self.database.read() as connection:
            self._get(connection, job_id)
            query = deliveries.select().where(deliveries.c.job_id == job_id).order_by(deliveries.c.number)
            return list(connection.execute(query))

    def stop(self, job_id: str) -> JobRow:
        """A queued job ends here. A running one is ended by its worker, or by the next to claim it."""
        with self.database.write() as connection:
            connection.execute(jobs.update().where(self._one(job_id)).values(stop_requested=True))
            states.end(connection, self._one(job_id) & (jobs.c.state == "queued"), "succeeded", "user")
            return self._get(connection, job_id)

    def cancel(self, job_id: str) -> JobRow:
        with self.database.write() as connection:
            job = states.end(connection, self._one(job_id), "cancelled", "user") or self._get(connection, job_id)
        if job.state != "cancelled":
            raise Conflict(f"The job has already {job.state}.")
        return job

    def delete(self, job_id: str) -> None:
        if not erase(self.database, self._one(job_id) & jobs.c.state.in_(ENDED)):
            raise Conflict(f"The job is {self.get(job_id).state}: stop or cancel it first.")
