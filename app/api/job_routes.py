"""The routes of a job, whatever its kind."""

import asyncio
from collections.abc import AsyncIterator
from datetime import datetime
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Header, Path, Query, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import StreamingResponse

from app.api.access import Jobs
from app.api.errors import documented
from app.api.service import Service, Shared
from app.jobs import webhooks
from app.jobs.states import JobRow
from app.jobs.store import TenantJobs
from app.jobs.tables import ENDED
from app.jobs.view import Job, State, moment, view
from app.kinds.result import Result
from app.kinds.values import PRINTABLE, Model

KEEP_ALIVE_SECONDS = 15
JobId = Annotated[str, Path(alias="id", description="The job's id.")]
Wait = Annotated[
    float, Query(ge=0, le=3600, description="Hold the call until the job ends, for at most these seconds.")
]
Filter = Annotated[
    str | None, Query(max_length=200, pattern=PRINTABLE, description="Only jobs with exactly this value.")
]

router = APIRouter(prefix="/v1", tags=["jobs"], responses=documented(404, 422))


class JobPage(Model):
    items: list[Job]
    """Newest first."""
    next_cursor: str | None
    """Send it as `cursor` for the next page; null on the last."""


class Delivery(Model):
    number: int
    """Counts the calls of this job's callback, from 1."""
    due_at: datetime | None
    """When the call will be made; null once it was."""
    sent_at: datetime | None
    """When it was made."""
    status: int | None
    """The receiver's HTTP status."""
    error: str | None
    """Why the call counts as failed."""


class WebhookSecret(Model):
    secret: str
    """The Standard Webhooks secret that signs this tenant's callbacks."""


def json_reply(body: bytes) -> Response:
    return Response(body, media_type="application/json")


async def after_wait(service: Service, jobs: TenantJobs, job: JobRow, seconds: float) -> Job:
    if seconds and job.state not in ENDED:
        await service.watcher.wait_for_end(job.id, seconds)
        job = await run_in_threadpool(jobs.get, job.id)
    return view(job)


@router.get("/jobs")
def list_jobs(
    jobs: Jobs,
    kind: Filter = None,
    state: Annotated[State | None, Query(description="Only jobs in this state.")] = None,
    name: Filter = None,
    limit: Annotated[int, Query(ge=1, le=500, description="The most jobs on a page.")] = 50,
    cursor: Annotated[
        str | None, Query(pattern=r"^[0-9]{1,12}\.[0-9]{1,12}_[0-9a-f]{32}$", description="A page's `next_cursor`.")
    ] = None,
) -> JobPage:
    """Your jobs, newest first."""
    created, _, job_id = (cursor or "").partition("_")
    rows = jobs.page(limit + 1, (float(created), job_id) if cursor else None, kind=kind, state=state, name=name)
    following = f"{rows[limit - 1].created_at!r}_{rows[limit - 1].id}" if len(rows) > limit else None
    return JobPage(items=[view(row) for row in rows[:limit]], next_cursor=following)


@router.get("/jobs/{id}")
async def get_job(job_id: JobId, jobs: Jobs, service: Shared, wait: Wait = 0) -> Job:
    """The job without its plan: cheap to poll."""
    return await after_wait(service, jobs, await run_in_threadpool(jobs.get, job_id), wait)


@router.get("/jobs/{id}/result", response_model=Result, responses=documented(409))
def get_result(
    job_id: JobId, jobs: Jobs, format: Annotated[Literal["json"], Query(description="The result's format.")] = "json"
) -> Response:
    """The result; for a running, failed or cancelled job, the best so far."""
    return json_reply(jobs.result(job_id).as_json())


@router.get("/jobs/{id}/request", response_model=dict[str, Any])
def get_request(job_id: JobId, jobs: Jobs) -> Response:
    """The request as it was accepted."""
    return json_reply(jobs.request(job_id))


async def _frames(service: Service, job_id: str, seen: int) -> AsyncIterator[bytes]:
    with service.watcher.follow(job_id) as feed:
        while True:
            changed, ended = feed.changed, feed.ended.is_set()
            # Events count from 1 with no gaps, so a number is also a position.
            if fresh := feed.frames[seen:]:
                seen = fresh[-1][0]
                yield b"".join(frame for _, frame in fresh)
            if ended:
                return
            try:
                await asyncio.wait_for(changed.wait(), KEEP_ALIVE_SECONDS)
            except TimeoutError:
                yield b": still running\n\n"


@router.get(
    "/jobs/{id}/events",
    response_class=StreamingResponse,
    responses={
        200: {"content": {"text/event-stream": {}}},
        204: {"description": "The job has ended and you have seen all its events."},
    },
)
async def stream_events(
    job_id: JobId,
    jobs: Jobs,
    service: Shared,
    last_event_id: Annotated[int, Header(ge=0, le=2**31, description="Resume after this event.")] = 0,
) -> Response:
    """Server-sent events: `state` for each change of state, `progress` for each better plan or bound."""
    job = await run_in_threadpool(jobs.get, job_id)
    if job.state in ENDED and last_event_id >= job.last_event:
        return Response(status_code=204)
    headers = {"Cache-Control": "no-store", "X-Accel-Buffering": "no"}
    return StreamingResponse(_frames(service, job_id, last_event_id), media_type="text/event-stream", headers=headers)


@router.post("/jobs/{id}/stop")
async def stop_job(job_id: JobId, jobs: Jobs, service: Shared, wait: Wait = 0) -> Job:
    """Ends the search now and keeps the best plan; with none yet, the job succeeds as `unknown`."""
    return await after_wait(service, jobs, await run_in_threadpool(jobs.stop, job_id), wait)


@router.post("/jobs/{id}/cancel", responses=documented(409))
def cancel_job(job_id: JobId, jobs: Jobs) -> Job:
    """Abandons a queued or running job."""
    return view(jobs.cancel(job_id))


@router.delete("/jobs/{id}", status_code=204, responses=documented(409))
def delete_job(job_id: JobId, jobs: Jobs) -> None:
    """Erases an ended job with its request, result, events and idempotency key."""
    jobs.delete(job_id)


@router.get("/jobs/{id}/deliveries")
def list_deliveries(job_id: JobId, jobs: Jobs) -> list[Delivery]:
    """Each call of the job's `callback_url`, and the next one if one is due."""
    return [
        Delivery(
            number=row.number,
            due_at=moment(row.due_at),
            sent_at=moment(row.sent_at),
            status=row.status,
            error=row.error,
        )
        for row in jobs.deliveries(job_id)
    ]


@router.get("/webhook-secret")
def get_webhook_secret(jobs: Jobs) -> WebhookSecret:
    """The secret with which to verify your callbacks."""
    return WebhookSecret(secret=webhooks.secret_of(jobs.database, jobs.tenant))
