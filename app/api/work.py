"""The work on a body, as functions from bytes to bytes that can run in another process."""

import hashlib
import json
from typing import Any

from pydantic_core import to_json

from app.jobs import webhooks
from app.jobs.store import Submission
from app.jobs.stored import pack
from app.kinds import intake
from app.kinds.faults import Invalid, fault
from app.kinds.importing import Upload, import_file
from app.kinds.registry import KINDS
from app.kinds.request import Request
from app.settings import Settings


def _accept(kind: str, body: bytes, settings: Settings) -> Request:
    _, request = intake.accept(body, settings, KINDS[kind])
    if request.callback_url is not None and (refused := webhooks.refusal(request.callback_url, settings)):
        raise Invalid([fault(refused, "callback_url")])
    return request


def _fingerprint(document: dict[str, Any]) -> str:
    return hashlib.sha256(json.dumps(document, sort_keys=True).encode()).hexdigest()


def submission(kind: str, body: bytes, settings: Settings) -> Submission:
    request = _accept(kind, body, settings)
    document, options = intake.as_document(request), request.options
    return Submission(
        kind,
        request.name,
        options.time_limit,
        options.start_from,
        request.callback_url,
        _fingerprint(document),
        pack(document),
    )


def validation(kind: str, body: bytes, settings: Settings) -> bytes:
    problem = _accept(kind, body, settings).problem
    sizes = {name: size.count for name, size in problem.sizes().items()}
    return to_json({"valid": True, "warnings": list(problem.warnings()), "sizes": sizes})


def evaluation(kind: str, body: bytes, settings: Settings) -> bytes:
    return to_json(intake.evaluate(KINDS[kind], body, settings))


def imported(kind: str, upload: Upload, settings: Settings) -> bytes:
    request, warnings = import_file(KINDS[kind], upload, settings)
    return to_json({"request": intake.as_document(request), "warnings": warnings})
