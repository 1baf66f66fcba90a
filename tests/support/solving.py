"""Validates, solves and evaluates in this process, by the same code as the service."""

import json
import time

import pytest
from pydantic_core import to_json

from app.intake import accepting
from app.kinds.registry import KINDS
from app.schema.faults import Invalid
from app.settings import Settings
from tests.support.manual import documented_codes
from workers.engine.run import Budget
from workers.engine.solve import solve as run


def accept(problem, kind="flow-shop", **options):
    body = json.dumps({"problem": problem, "options": {"time_limit": 120, **options}}).encode()
    return accepting.accept(KINDS[kind], body, Settings())


def solve(problem, kind="flow-shop", starts=(), **options):
    heard = []
    its_kind, request = KINDS[kind], accept(problem, kind, **options)
    run(its_kind, request, Budget(time.monotonic(), 2), list(starts), heard.append)
    result = heard[-1].result.as_json()
    checked = its_kind.result.model_validate_json(result)
    assert {one.code for one in (*checked.explanations, *checked.warnings)} <= documented_codes()
    return json.loads(result)


def evaluate(problem, plan, kind="flow-shop"):
    body = json.dumps({"problem": problem, "plan": plan}).encode()
    verdict = json.loads(to_json(accepting.evaluate(KINDS[kind], body, Settings())))
    assert codes(verdict["violations"]) <= documented_codes()
    return verdict


def faults(problem, kind="flow-shop", **options):
    with pytest.raises(Invalid) as refusal:
        accept(problem, kind, **options)
    return {fault.pointer: fault.detail for fault in refusal.value.faults}


def codes(notes):
    return {note["code"] for note in notes}
