"""A job as callers see it, in replies and in callbacks."""

from datetime import UTC, datetime
from typing import Literal

from app.jobs.states import JobRow
from app.schema.result import Progress
from app.schema.values import Model

State = Literal["queued", "running", "succeeded", "failed", "cancelled"]


class JobError(Model):
    code: str
    """`solver_crashed`, `out_of_memory`, `worker_lost`, `solver_error` or `plan_rejected`."""
    message: str
    """The cause, in words."""


class Links(Model):
    """Paths on this service."""

    self: str
    """The job."""
    result: str
    """Its result."""
    request: str
    """Its request."""
    events: str
    """Its events."""


class Job(Model):
    id: str
    """The job's id."""
    kind: str
    """The kind of problem."""
    name: str | None
    """The request's name."""
    state: State
    """A job that proves that no plan exists has `succeeded`."""
    attempt: int
    """How many attempts have been used, the running one included."""
    created_at: datetime
    """When it was accepted."""
    started_at: datetime | None
    """When its first attempt began."""
    ended_at: datetime | None
    """When it ended."""
    progress: Progress | None
    """The best value and bound so far."""
    error: JobError | None
    """Why it failed; while it is being tried again, why the last attempt did."""
    links: Links
    """Where to find more of it."""


def moment(seconds: float | None) -> datetime | None:
    return None if seconds is None else datetime.fromtimestamp(seconds, UTC)


def view(job: JobRow) -> Job:
    path = f"/v1/jobs/{job.id}"
    return Job(
        id=job.id,
        kind=job.kind,
        name=job.name,
        state=job.state,
        attempt=job.attempt,
        created_at=datetime.fromtimestamp(job.created_at, UTC),
        started_at=moment(job.started_at),
        ended_at=moment(job.ended_at),
        progress=job.progress,
        error=job.error,
        links=Links(self=path, result=f"{path}/result", request=f"{path}/request", events=f"{path}/events"),
    )
