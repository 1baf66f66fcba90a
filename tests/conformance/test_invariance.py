"""The optimum depends neither on names, nor on the order of lists, nor on the currency."""

import json
import random
import re
from pathlib import Path

import pytest

from app.kinds.registry import KINDS
from tests.fields.cases import best, variants
from tests.support.drawing import ROUNDS
from tests.support.solving import solve

UNORDERED = {
    "orders",
    "products",
    "suppliers",
    "items",
    "sources",
    "materials",
    "parts",
    "facilities",
    "lines",
    "tasks",
    "baseline",
    "cells",
    "components",
    "downtimes",
    "local_demand",
    "pins",
    "plants",
    "receipts",
    "setups",
    "transfers",
    "transport_times",
    "calendars",
    "closed",
    "crews",
    "extra",
    "progress",
    "tools",
}
"""`operations` is not among them, since the list's order is the routing."""
MONEY = re.compile(r".*_cost|prices?|.*revenue|shortage_penalty|c?var|profit|investment")


def proven_cases(kind):
    cases = (
        json.loads(path.read_text()) | {"name": path.stem} for path in sorted(Path(__file__).parent.glob(f"{kind}/*"))
    )
    return [
        one
        for one in cases
        if one["expect"].get("proven")
        and one["expect"].get("kpis")
        and not {"tradeoff", "samples"} & one["request"]["problem"].keys()
        and "method" not in one["request"]["options"]
        and len(json.dumps(one["request"])) < 5000
    ]


def disguised(node, names, factor, draw, is_money=False):
    if isinstance(node, list):
        return [disguised(one, names, factor, draw, is_money) for one in node]
    if not isinstance(node, dict):
        return names.get(node, node) if isinstance(node, str) else node * factor if is_money else node
    changed = {}
    for key, value in node.items():
        pays = (is_money or bool(MONEY.fullmatch(key))) and key != "up_to_rate"
        changed[names.get(key, key)] = value = disguised(value, names, factor, draw, pays)
        if key in UNORDERED and isinstance(value, list):
            draw.shuffle(value)
    return changed


def field_names(shape):
    inner = (shape.items or shape).fields
    return {*inner, *(name for each in inner.values() for name in field_names(each))}


def assert_same_in_disguise(kind, problem, status, expected, factor, draw):
    """An id that is also a field's name, as that of a calendar named `days`, keeps it."""
    ids = {name for name in re.findall(r'"id": "([^"]*)"', json.dumps(problem)) if not name.isdigit()}
    ids = sorted(ids - field_names(KINDS[kind].shape.fields["problem"]))
    names = {name: f"<{number}>" for number, name in enumerate(draw.sample(ids, len(ids)))}
    result = solve(disguised(problem, names, factor, draw), kind)
    found = {name: result["kpis"][name] / (factor if MONEY.fullmatch(name) else 1) for name in expected}
    assert (result["status"], found) == (status, pytest.approx(expected, rel=1e-5, abs=1e-6)), (problem, factor)


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("factor", [1000, 0.001])
def test_the_same_problem_in_disguise(kind, factor):
    draw, cases = random.Random(f"{kind}{factor}"), proven_cases(kind)
    assert cases
    for case in draw.sample(cases, min(len(cases), ROUNDS)):
        problem, expected = case["request"]["problem"], case["expect"]["kpis"]
        assert_same_in_disguise(kind, problem, "optimal", expected, factor, draw)


@pytest.mark.parametrize("kind", KINDS)
def test_with_any_field_in_play(kind):
    """Ids seed the scenarios that are drawn, so those problems are left out."""
    draw, problems = (
        random.Random(kind),
        [one for one in variants(kind) if not {"samples", "scoring_seed"} & one.keys()],
    )
    for problem in draw.sample(problems, min(len(problems), 6 * ROUNDS)):
        known = best(kind, problem)
        expected = {one["name"]: one["value"] for one in known["objectives"]}
        assert_same_in_disguise(kind, problem, known["status"], expected, draw.choice([1e-3, 1, 1e6]), draw)
