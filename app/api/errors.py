"""Every error as RFC 9457 `application/problem+json`."""

from collections.abc import Mapping
from concurrent.futures.process import BrokenProcessPool
from http import HTTPStatus
from typing import Any

from fastapi import FastAPI, Request, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.exceptions import RequestValidationError
from sqlalchemy.exc import ProgrammingError
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect

from app.jobs.database import UNAVAILABLE
from app.jobs.store import Conflict, NoSuchJob, QueueFull
from app.logs import log
from app.schema.faults import MAX_FAULTS, Fault, Invalid, fault
from app.schema.values import Model

MEDIA_TYPE = "application/problem+json"
RETRY = {"Retry-After": "5"}
MEANINGS = {
    400: "The body could not be read.",
    401: "A valid API key is needed.",
    403: "With no key made, only this machine's own programs and pages are served, and none through a proxy.",
    404: "There is no such job for this tenant.",
    409: "The job's state does not allow this.",
    413: "The body is larger than the limit.",
    415: "The content encoding is not supported.",
    422: "The input has faults; `errors` lists them all.",
    429: "Too many calls or queued jobs; see `Retry-After`.",
    503: "The database is away; see `Retry-After`.",
}


class ProblemDetails(Model):
    type: str = "about:blank"
    """Always `about:blank`: the status says what sort of error it is."""
    title: str
    """The status in words."""
    status: int
    """The HTTP status."""
    detail: str
    """What went wrong."""
    errors: list[Fault] | None = None
    """With a 422, each fault and its place; at most 1,000."""


def documented(*statuses: int) -> dict[int | str, dict[str, Any]]:
    content = {MEDIA_TYPE: {"schema": {"$ref": "#/components/schemas/ProblemDetails"}}}
    return {status: {"description": MEANINGS[status], "content": content} for status in statuses}


def problem(
    status: int, detail: str, headers: Mapping[str, str] | None = None, errors: list[Fault] | None = None
) -> Response:
    body = ProblemDetails(title=HTTPStatus(status).phrase, status=status, detail=detail, errors=errors)
    return Response(body.model_dump_json(exclude_none=True), status, headers, MEDIA_TYPE)


def _unprocessable(faults: list[Fault]) -> Response:
    count = f"{'at least ' if len(faults) >= MAX_FAULTS else ''}{len(faults):,} fault{'s' * (len(faults) > 1)}"
    return problem(422, f"The input has {count}; see errors.", errors=faults)


async def _reply(request: Request, error: Exception) -> Response:
    match error:
        case Invalid():
            return _unprocessable(error.faults)
        case RequestValidationError():
            return _unprocessable([fault(f"{found['msg']}.", *found["loc"]) for found in error.errors()])
        case HTTPException():
            return problem(error.status_code, error.detail, error.headers)
        case NoSuchJob():
            return problem(404, f"There is no job '{str(error)[:64]}'.")
        case Conflict():
            return problem(409, str(error))
        case QueueFull():
            return problem(429, str(error), RETRY)
        case ClientDisconnect():
            return problem(400, "The body was cut off.")
        case BrokenProcessPool():
            return problem(503, "The process that reads large bodies was lost. Try again.", RETRY)
        case ProgrammingError():
            if await run_in_threadpool(request.app.state.service.database.is_migrated):
                raise error
            return problem(503, "The database is not migrated: run `taktplan migrate`.", RETRY)
    log.warning("database_unavailable", error=type(error).__name__)
    return problem(503, "The database is unavailable or full. Try again shortly.", RETRY)


def install(app: FastAPI) -> None:
    refusals = (Invalid, RequestValidationError, HTTPException, NoSuchJob, Conflict, QueueFull, ClientDisconnect)
    for error in (*refusals, BrokenProcessPool, ProgrammingError, *UNAVAILABLE):
        app.add_exception_handler(error, _reply)
