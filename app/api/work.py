"""The work on a body, as functions from bytes to bytes that can run in another process."""

import hashlib
import json
import zlib
from typing import Any

from pydantic_core import to_json

from app.intake import accepting
from app.intake.importing import Upload, import_file
from app.jobs import webhooks
from app.jobs.store import LinkedJob, Submission
from app.jobs.stored import StoredResult, pack, plans_in
from app.kinds.registry import KINDS
from app.schema.faults import Invalid, fault
from app.schema.links import Source
from app.schema.request import Request
from app.settings import Settings
from app.web.exports import Format, export, request_workbook
from app.web.report import report_of
from app.web.solved import Solved


def load_types() -> None:
    for kind in KINDS.values():
        kind.request.model_rebuild()


def _source(linked: LinkedJob | None) -> Source | None:
    if linked is None:
        return None
    request = KINDS[linked.kind].request.model_validate_json(zlib.decompress(linked.request))
    return Source(request.problem, plans_in(linked.plans)[0])


def _accept(kind: str, body: bytes, settings: Settings, linked: LinkedJob | None) -> Request:
    request = accepting.accept(KINDS[kind], body, settings, _source(linked))
    if request.callback_url is not None and (refused := webhooks.refusal(request.callback_url, settings)):
        raise Invalid([fault(refused, "callback_url")])
    return request


def _fingerprint(document: dict[str, Any]) -> str:
    return hashlib.sha256(json.dumps(document, sort_keys=True).encode()).hexdigest()


def fingerprint_as_sent(kind: str, body: bytes) -> str:
    """For a request that copies from another job: its retry must be known even after that job is gone."""
    return _fingerprint({**json.loads(body), "kind": kind})


def submission(kind: str, body: bytes, settings: Settings, linked: LinkedJob | None) -> Submission:
    request = _accept(kind, body, settings, linked)
    document, options = accepting.as_document(request), request.options
    return Submission(
        kind,
        request.name,
        options.time_limit,
        options.start_from,
        request.callback_url,
        fingerprint_as_sent(kind, body) if linked else _fingerprint(document),
        pack(document),
    )


def validation(kind: str, body: bytes, settings: Settings, linked: LinkedJob | None) -> bytes:
    problem = _accept(kind, body, settings, linked).problem
    sizes = {name: size.count for name, size in problem.sizes().items()}
    return to_json({"valid": True, "warnings": list(problem.warnings()), "sizes": sizes})


def evaluation(kind: str, body: bytes, settings: Settings, linked: LinkedJob | None) -> bytes:
    return to_json(accepting.evaluate(KINDS[kind], body, settings, _source(linked)))


def imported(kind: str, upload: Upload, settings: Settings, linked: LinkedJob | None) -> bytes:
    request, warnings = import_file(KINDS[kind], upload, settings, _source(linked))
    return to_json({"request": accepting.as_document(request), "warnings": warnings})


def exported(request: bytes, result: StoredResult, format: Format, name: str, table: str | None, point: int) -> bytes:
    return export(Solved.of(request, result.as_json()), format, name, table, point)


def report(request: bytes, result: StoredResult) -> bytes:
    return report_of(Solved.of(request, result.as_json())).encode()


def workbook(request: bytes) -> bytes:
    document = json.loads(request)
    return request_workbook(KINDS[document["kind"]], document)
