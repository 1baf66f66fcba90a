"""The routes that each kind has, declared with its own types.

Bodies are read by hand rather than by FastAPI, so that a large one is parsed in another process.
"""

import json
from collections.abc import Callable
from typing import Annotated, Any, Literal, TypeVar

from fastapi import APIRouter, Header, Query, Request, Response
from fastapi.concurrency import run_in_threadpool

from app.api import work
from app.api.access import Jobs
from app.api.bodies import Body, file_and_base
from app.api.errors import documented
from app.api.job_routes import JobId, Wait, after_wait, also_as, file_reply, json_reply
from app.api.service import Service, Shared
from app.formats.tables.grids import is_packed
from app.intake.importing import Upload, formats_of
from app.jobs.database import UNAVAILABLE
from app.jobs.store import NoSuchJob, TenantJobs
from app.jobs.view import Job, view
from app.logs import log
from app.schema.faults import Invalid, fault, unknown
from app.schema.kind import Kind
from app.schema.links import NeedsJob
from app.schema.result import Note
from app.schema.values import Model
from app.web.exports import request_workbook

T = TypeVar("T")
IdempotencyKey = Annotated[
    str | None,
    Header(
        alias="Idempotency-Key",
        min_length=1,
        max_length=255,
        pattern=r"^[ -~]+$",
        description="Makes a retry safe: the same key and body give the same job, for as long as it is kept.",
    ),
]
_FILE = {"type": "string", "format": "binary"}
_PARTS = {"file": _FILE | {"description": "The file."}, "base": _FILE | {"description": "A request to lay it over."}}
_FORM = {"type": "object", "required": ["file"], "properties": _PARTS}
_UPLOAD = {
    "required": True,
    "content": {"multipart/form-data": {"schema": _FORM}, "application/octet-stream": {"schema": _FILE}},
}


class Validation(Model):
    valid: Literal[True]
    """Always true: a request with faults gets a 422."""
    warnings: list[Note]
    """What is accepted, though probably not meant."""
    sizes: dict[str, int]
    """The counts that the kind's limits apply to."""


def _json_body(model: Any, examples: dict[str, Any]) -> dict[str, Any]:
    shown = {"examples": {name: {"value": value} for name, value in examples.items()}} if examples else {}
    content = {"schema": {"$ref": f"#/components/schemas/{model.__name__}"}, **shown}
    return {"requestBody": {"required": True, "content": {"application/json": content}}}


def _unquoted(key: str | None) -> str | None:
    """The draft sends the key as a quoted string; most clients send it bare."""
    return key[1:-1] if key and len(key) > 2 and key[0] == key[-1] == '"' else key


def routes_of(kind: Kind) -> APIRouter:
    router = APIRouter(prefix=f"/v1/{kind.name}", tags=[kind.name], responses=documented(422))
    examples = {name: json.loads(path.read_bytes()) for name, path in kind.examples().items()}

    def post(path: str, verb: str, extra: dict[str, Any], also: tuple[int, ...] = (), **options: Any) -> Any:
        responses = documented(400, 413, 415, *also, *[404] * bool(kind.link))
        return router.post(path, name=f"{verb}_{kind.module}", openapi_extra=extra, responses=responses, **options)

    async def worked(service: Service, jobs: TenantJobs, size: int, task: Callable[..., T], body: object) -> T:
        """A body that names another job is worked on again, with that job at hand."""
        try:
            return await service.offload.run(size, task, kind.name, body, service.settings, None)
        except NeedsJob as need:
            assert kind.link
            linked = await run_in_threadpool(jobs.linked, need.job, kind.link.kinds, need.field)
            size += 10 * (len(linked.request) + len(linked.plans))
            return await service.offload.run(size, task, kind.name, body, service.settings, linked)

    @post("/jobs", "submit", _json_body(kind.request, examples), (404, 409), status_code=202)  # type: ignore[untyped-decorator]
    async def submit(
        jobs: Jobs, body: Body, service: Shared, response: Response, key: IdempotencyKey = None, wait: Wait = 0
    ) -> Job:
        """Validates, stores and queues a request. The 202 promises a result or a clear error."""
        try:
            submission = await worked(service, jobs, len(body), work.submission, body)
        except NoSuchJob:
            sent = await service.offload.run(len(body), work.fingerprint_as_sent, kind.name, body)
            if not (known := await run_in_threadpool(jobs.by_key, sent, _unquoted(key))):
                raise
            job, is_new = known, False
        else:
            job, is_new = await run_in_threadpool(jobs.submit, submission, _unquoted(key))
        if is_new:
            service.dispatcher.send(job)
            log.info("job_accepted", job_id=job.id, kind=job.kind, queue=job.queue)
        response.headers["Location"] = f"/v1/jobs/{job.id}"
        try:
            return await after_wait(service, jobs, job, wait)
        except UNAVAILABLE:
            return view(job)

    @router.get(
        "/jobs/{id}/result",
        name=f"get_{kind.module}_result",
        response_model=kind.result,
        responses=documented(404, 409),
    )
    def result(job_id: JobId, jobs: Jobs) -> Response:
        """The result, with this kind's own type."""
        return json_reply(jobs.result(job_id, kind.name).as_json())

    @post("/validate", "validate", _json_body(kind.request, examples), response_model=Validation)  # type: ignore[untyped-decorator]
    async def validate(jobs: Jobs, body: Body, service: Shared) -> Response:
        """Checks a request without solving it."""
        return json_reply(await worked(service, jobs, len(body), work.validation, body))

    @post("/evaluate", "evaluate", _json_body(kind.trial, {}), response_model=kind.evaluation)  # type: ignore[untyped-decorator]
    async def evaluate(jobs: Jobs, body: Body, service: Shared) -> Response:
        """Checks and measures a plan of your own."""
        # A short sequence can stand for a long plan, so the work is larger than the body.
        return json_reply(await worked(service, jobs, 4 * len(body), work.evaluation, body))

    @post("/import", "import", {"requestBody": _UPLOAD}, response_model=kind.imported)  # type: ignore[untyped-decorator]
    async def import_(
        request: Request,
        jobs: Jobs,
        body: Body,
        service: Shared,
        format: Annotated[
            str | None, Query(description=f"One of {', '.join(formats_of(kind))}; detected by default.")
        ] = None,
        encoding: Annotated[str | None, Query(description="The file's text encoding; detected by default.")] = None,
        decimal: Annotated[str | None, Query(description="`point` or `comma`, where `1,234` could be either.")] = None,
        date_order: Annotated[
            str | None, Query(description="`dmy`, `mdy` or `ymd`, where dates leave it open.")
        ] = None,
        table: Annotated[str | None, Query(description="The table that the file holds; detected by default.")] = None,
    ) -> Response:
        """Turns a file into a request. A form part `base` is a request or a workbook to lay it over."""
        content, base, name = await file_and_base(request, body)
        upload = Upload(content, format, encoding, base, name, table, decimal, date_order)
        # A packed file may be far larger than it looks, and the library that opens it is kept away from the gateway.
        size = service.settings.max_body_bytes if is_packed(content) or is_packed(base or b"") else 4 * len(body)
        return json_reply(await worked(service, jobs, size, work.imported, upload))

    @router.get("/template", name=f"get_{kind.module}_template", response_class=Response, responses=also_as("xlsx"))
    def template(
        example: Annotated[str, Query(description=f"One of {', '.join(examples)}.")] = next(iter(examples)),
    ) -> Response:
        """A workbook to fill in and import, with a sheet for each table. It holds an example."""
        if example not in examples:
            raise Invalid([fault(unknown("example", example, examples), "query", "example")])
        return file_reply(request_workbook(kind, examples[example]), "xlsx", example)

    return router
