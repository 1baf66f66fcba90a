"""Turns a body into a request or an evaluation, or refuses it with all its faults."""

from collections.abc import Iterator
from itertools import chain, islice
from typing import Any

from pydantic import BaseModel, ValidationError

from app.intake.documents import load, type_faults
from app.kinds.registry import KINDS
from app.schema.faults import MAX_FAULTS, Fault, Invalid, fault, under, unknown
from app.schema.kind import Kind
from app.schema.links import NeedsJob, Source
from app.schema.problem import Problem
from app.schema.references import reference_faults
from app.schema.request import Request
from app.settings import Settings


def size_limits(kind: Kind, settings: Settings) -> dict[str, int]:
    return {name: limit.most for name, limit in kind.size_limits.items()} | settings.max_sizes.get(kind.name, {})


def unknown_sizes(settings: Settings) -> Iterator[str]:
    """What is wrong with the operator's own size limits."""
    for name, sizes in settings.max_sizes.items():
        if name not in KINDS:
            yield unknown("kind", name, KINDS)
        else:
            known = KINDS[name].size_limits
            yield from (unknown(f"{name} size", size, known) for size in sizes if size not in known)


def _size_faults(kind: Kind, problem: Problem, settings: Settings) -> Iterator[Fault]:
    limits = size_limits(kind, settings)
    for name, size in problem.sizes().items():
        if size.count > limits[name]:
            found = f"{size.count:,} {kind.size_limits[name].counts}"
            detail = f"The problem has {found}; the limit on `{name}` is {limits[name]:,}."
            yield Fault(pointer=size.pointer, detail=detail)


def _option_faults(kind: Kind, request: Request, settings: Settings) -> Iterator[Fault]:
    options = request.options
    if options.method not in kind.methods:
        detail = f"{unknown('method', options.method, kind.methods)} The methods are {', '.join(kind.methods)}."
        yield fault(detail, "options", "method")
    if options.effort is not None and not kind.takes_effort:
        yield fault(f"The kind {kind.name} has no `effort`. Limit its search with `time_limit`.", "options", "effort")
    elif options.time_limit > settings.max_time_limit:
        detail = f"The time limit may be at most {settings.max_time_limit:g} seconds."
        if options.effort is not None and "time_limit" not in options.model_fields_set:
            detail += f" With this `effort` it is {options.time_limit:g} seconds, unless you state it."
        yield fault(detail, "options", "time_limit")


def _with_copy(kind: Kind, document: dict[str, Any], source: Source | None) -> dict[str, Any]:
    if not kind.link or (job := kind.link.job_in(document)) is None:
        return document
    if source is None:
        raise NeedsJob(job, kind.link.field, document)
    problem = {name: value for name, value in document["problem"].items() if name != kind.link.field}
    try:
        return {**document, "problem": kind.link.copy(problem, source)}
    except Invalid as refusal:
        raise Invalid(under("/problem", refusal.faults)) from None


def _accept(
    kind: Kind,
    model: type[BaseModel],
    document: dict[str, Any],
    faults: list[Fault],
    settings: Settings,
    source: Source | None = None,
) -> Any:
    document = _with_copy(kind, document, source)
    dangling = reference_faults(document.get("problem"), kind.problem.unique, kind.problem.references)
    references = list(islice(under("/problem", dangling), MAX_FAULTS))
    try:
        accepted: Any = model.model_validate(document)
    except ValidationError as failure:
        seen = {found.pointer for found in faults}
        typed = (found for found in type_faults(model, document, failure) if found.pointer not in seen)
        raise Invalid(chain(faults, typed, references)) from None
    blocking = references or list(under("/problem", _size_faults(kind, accepted.problem, settings)))
    faults += blocking or islice(under("/problem", accepted.problem.faults()), MAX_FAULTS)
    if isinstance(accepted, Request):
        faults += _option_faults(kind, accepted, settings)
    if faults:
        raise Invalid(faults)
    return accepted


def accept_document(kind: Kind, document: dict[str, Any], settings: Settings, source: Source | None = None) -> Request:
    request: Request = _accept(kind, kind.request, document, [], settings, source)
    return request


def accept(kind: Kind, body: bytes, settings: Settings, source: Source | None = None) -> Request:
    document, faults = load(body, settings.max_nesting)
    request: Request = _accept(kind, kind.request, document, faults, settings, source)
    return request


def as_document(request: Request) -> dict[str, Any]:
    """A request with its kind, and otherwise only the fields that were given."""
    return {"kind": request.kind, **request.model_dump(mode="json", exclude_unset=True)}


def evaluate(kind: Kind, body: bytes, settings: Settings, source: Source | None = None) -> dict[str, Any]:
    document, faults = load(body, settings.max_nesting)
    trial = _accept(kind, kind.trial, document, faults, settings, source)
    plan, faults = kind.complete(trial.problem, trial.plan)
    if faults:
        raise Invalid(under("/plan", faults))
    verdict = kind.verdict(trial.problem, plan)
    reply = {"feasible": not verdict.violations, "violations": verdict.violations, "kpis": verdict.kpis}
    return {**reply, "plan": plan} if plan.keys() - trial.plan.keys() else reply
