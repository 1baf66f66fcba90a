"""The routes of a job, whatever its kind."""

import asyncio
from collections.abc import AsyncIterator, Callable
from datetime import datetime
from typing import Annotated, Any, Literal

from fastapi import APIRouter, Header, Path, Query, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import StreamingResponse

from app.api import work
from app.api.access import Jobs
from app.api.errors import documented
from app.api.service import Service, Shared
from app.jobs import webhooks
from app.jobs.states import JobRow
from app.jobs.store import TenantJobs
from app.jobs.tables import ENDED
from app.jobs.view import Job, State, moment, view
from app.schema.result import Result
from app.schema.values import PRINTABLE, Model
from app.web.exports import FILE_TYPES, Format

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


def file_reply(body: bytes, format: Format, name: str) -> Response:
    """The name is never a user's text."""
    sort, shown = FILE_TYPES[format], "inline" if format in ("json", "html") else "attachment"
    headers = {"Content-Disposition": f'{shown}; filename="{name}{sort.suffix}"', "X-Content-Type-Options": "nosniff"}
    return Response(body, media_type=sort.media_type, headers=headers)


def also_as(*formats: Format) -> dict[int | str, dict[str, Any]]:
    schemas = {name: {"type": "string", **({"format": "binary"} if name == "xlsx" else {})} for name in formats}
    return {200: {"content": {FILE_TYPES[name].media_type: {"schema": schema} for name, schema in schemas.items()}}}


async def from_result(service: Service, jobs: TenantJobs, job_id: str, task: Callable[..., bytes], *more: Any) -> bytes:
    result, request = await run_in_threadpool(lambda: (jobs.result(job_id), jobs.request(job_id)))
    return await service.offload.run(len(request) + 10 * len(result.plans), task, request, result, *more)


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


@router.get(
    "/jobs/{id}/result", response_model=Result, responses=documented(409) | also_as("xlsx", "csv", "html", "b2mml")
)
async def get_result(
    job_id: JobId,
    jobs: Jobs,
    service: Shared,
    format: Annotated[
        Format, Query(description="A workbook, one table, a page that opens offline, or ISA-95.")
    ] = "json",
    table: Annotated[
        str | None, Query(description="For `csv`, a sheet of the workbook; the main one by default.")
    ] = None,
    point: Annotated[int, Query(ge=1, description="The plan of a front to export, counted from 1.")] = 1,
) -> Response:
    """The result; for a running, failed or cancelled job, the best so far."""
    if format == "json" and point == 1:
        body = await run_in_threadpool(lambda: jobs.result(job_id).as_json())
    else:
        body = await from_result(service, jobs, job_id, work.exported, format, job_id, table, point)
    return file_reply(body, format, f"plan-{job_id[:8]}" if point == 1 else f"plan-{job_id[:8]}-{point}")


@router.get("/jobs/{id}/request", response_model=dict[str, Any], responses=also_as("xlsx"))
async def get_request(
    job_id: JobId,
    jobs: Jobs,
    service: Shared,
    format: Annotated[Literal["json", "xlsx"], Query(description="`xlsx` is a workbook that `import` reads.")] = "json",
) -> Response:
    """The request as it was accepted."""
    body = await run_in_threadpool(jobs.request, job_id)
    if format == "xlsx":
        body = await service.offload.run(4 * len(body), work.workbook, body)
    return file_reply(body, format, f"request-{job_id[:8]}")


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


@router.post("/webhook-secret/rotate")
def rotate_webhook_secret(jobs: Jobs) -> WebhookSecret:
    """Replaces your secret. Every callback from now on is signed with the new one, retries included."""
    return WebhookSecret(secret=webhooks.rotate_secret(jobs.database, jobs.tenant))
