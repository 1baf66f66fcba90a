"""Examples that end soon, and their results."""

import json
from functools import cache

from app.kinds.registry import KINDS
from app.web.solved import Solved
from tests.support.solving import solve

SHOWN = {"flow-shop": "working-day", "master-schedule": "two-weeks", "supply-portfolio": "four-suppliers"}


def quick_example(kind, name=None):
    examples = KINDS[kind].examples()
    request = json.loads(examples[name or SHOWN.get(kind, next(iter(examples)))].read_text())
    return request | {"options": {"time_limit": 120, "unimproved_time": 0.3}}


def solved(request):
    result = solve(request["problem"], request["kind"], **request.get("options", {}))
    return Solved.of(json.dumps(request).encode(), json.dumps(result).encode())


def dated_example(kind):
    """With dates, where the kind takes them."""
    request, fields = quick_example(kind), KINDS[kind].problem.model_fields
    if "calendar" in fields:
        request["problem"].setdefault("calendar", {"start": "2027-03-01T06:00:00+01:00"})
    if "horizon" in fields:
        request["problem"]["horizon"].setdefault("start", "2027-03-01")
    if kind == "line-capacity":
        del request["problem"]["scenarios"]
    return request


@cache
def solved_example(kind):
    return solved(dated_example(kind))
