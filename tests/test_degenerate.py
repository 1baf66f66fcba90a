"""Whatever a caller does to a sound request or plan, the end is a result or a clear refusal, never a failure."""

import json
import math
import random
import re
from contextlib import suppress
from itertools import count, islice

import pytest

from app.kinds.registry import KINDS
from app.schema.faults import Invalid
from app.web.report import report_of
from app.web.solved import Solved
from app.web.tables import result_tables
from tests.fields.cases import CASES, variants
from tests.fields.change import with_values
from tests.fields.supply import MARKET
from tests.support.drawing import ROUNDS
from tests.support.manual import documented_codes
from tests.support.mutating import CONFORMANCE, mutated, small_problems
from tests.support.solving import accept, codes, evaluate, solve


def accepted(kind, draw):
    problems = small_problems(kind)
    for _ in count():
        with suppress(Invalid):
            accept(problem := mutated(draw.choice(problems), draw), kind)
            yield problem


def assert_no_better(problem, kpis, result):
    """No plan that the checker passes beats a proven optimum."""
    leading = accept(problem, result["kind"]).problem.leading_objectives
    ours, theirs = ([measured[name] for name in leading] for measured in (result["kpis"], kpis))
    assert ours <= theirs
    # Late timing gives up makespan on purpose.
    if ours < theirs or problem.get("timing") == "late":
        return
    first = next(one for one in result["objectives"] if one["name"] not in leading)
    if measure := KINDS[result["kind"]].problem.measures.get(first["name"]):
        assert measure.sign * (first["value"] - kpis[first["name"]]) <= 1e-5 * max(1, abs(first["value"]))


def assert_ends_well(kind, problem):
    result = solve(problem, kind, time_limit=0.3)
    solved = Solved.of(json.dumps({"problem": problem}).encode(), json.dumps(result).encode())
    assert result["status"] in report_of(solved)
    assert result_tables(solved)
    if not result["plan"]:
        assert result["explanations"]
        return
    assert evaluate(problem, result["plan"], kind)["feasible"]
    with suppress(Invalid):
        verdict = evaluate(problem, mutated(result["plan"], random.Random(0)), kind)
        assert codes(verdict["violations"]) <= documented_codes()
        assert all(map(math.isfinite, verdict["kpis"].values()))
        if verdict["feasible"] and result["status"] == "optimal":
            assert_no_better(problem, verdict["kpis"], result)


@pytest.mark.parametrize("kind", KINDS)
def test_changed_values_end_in_a_result_that_can_be_shown_and_evaluated(kind):
    for problem in list(islice(accepted(kind, random.Random(kind)), 6 * ROUNDS)):
        assert_ends_well(kind, problem)


def with_numbers(node, names, change, applies=False):
    """Changes every number in or under a field whose name matches."""
    if isinstance(node, dict):
        return {key: with_numbers(one, names, change, applies or re.fullmatch(names, key)) for key, one in node.items()}
    if isinstance(node, list):
        return [with_numbers(one, names, change, applies) for one in node]
    return change(node) if applies and type(node) in (int, float) else node


def with_first(problem, most):
    wanted = next(name for name in ("orders", "items", "materials", "parts", "products") if name in problem)
    return problem | {wanted: problem[wanted][:most]}


TIMES, UNITS = r"(.*_)?(times?|hours|length)|placements", r"quantity|demand|production|blanks|initial_stock|capacity"
MONEY = r".*_cost|prices?|unit_revenue|shortage_penalty"
EXTREMES = {
    "one order": lambda problem: with_first(problem, 1),
    "no orders": lambda problem: with_first(problem, 0),
    "one period": lambda problem: problem | {"horizon": {"periods": 1}} if "horizon" in problem else problem,
    "no demand": lambda problem: with_numbers(problem, "quantity|demand|production", lambda _: 0),
    "no times": lambda problem: with_numbers(problem, "times?|placements|unit_time|fixed_time", lambda _: 0),
    "no capacity": lambda problem: with_numbers(problem, ".*available_time|capacity|.*hours", lambda _: 0),
    "no costs": lambda problem: with_numbers(problem, MONEY, lambda _: 0),
    "huge times": lambda problem: with_numbers(problem, TIMES, lambda number: min(number * 10**8, 10**9)),
    "tiny times": lambda problem: with_numbers(problem, TIMES, lambda number: number * 1e-9),
    "huge amounts": lambda problem: with_numbers(problem, UNITS, lambda number: number * 10**7),
    "tiny amounts": lambda problem: with_numbers(problem, UNITS, lambda number: number * 1e-9),
    "small amounts": lambda problem: with_numbers(problem, UNITS, lambda number: number / 5000),
    "huge costs": lambda problem: with_numbers(problem, MONEY, lambda number: min(number * 10**8, 10**9)),
    "tiny costs": lambda problem: with_numbers(problem, MONEY, lambda number: number * 1e-12),
}


@pytest.mark.parametrize("kind", KINDS)
@pytest.mark.parametrize("extreme", EXTREMES)
def test_an_extreme_ends_in_a_result_or_in_a_refusal_that_names_a_field(kind, extreme):
    problems = variants(kind)
    drawn = random.Random(kind + extreme).sample(problems, min(len(problems), ROUNDS))
    for problem in map(EXTREMES[extreme], [CASES[kind][0], *drawn]):
        try:
            accept(problem, kind)
        except Invalid as refusal:
            assert all(found.pointer.startswith("/problem/") for found in refusal.faults)
        else:
            assert_ends_well(kind, problem)


@pytest.mark.parametrize("quantity", [0.001, 1, 1e6])
@pytest.mark.parametrize("lacking", [2e-8, 4e-7, 9e-7, 2e-6])
def test_a_capacity_that_lacks_about_the_tolerance(quantity, lacking):
    changes = {"orders/0/quantity": quantity, "suppliers/0/capacity": quantity - lacking}
    for split in (False, True):
        assert_ends_well("supply-portfolio", with_values(MARKET, changes | {"split_orders": split}))


def test_a_shortage_cost_that_means_never():
    problem = json.loads((CONFORMANCE / "supply-portfolio" / "chebyshev-mean-risk-three-suppliers.json").read_text())[
        "request"
    ]["problem"]
    for order in problem["orders"]:
        order["shortage_cost"] = 1e9
    assert solve(problem, "supply-portfolio")["status"] == "optimal"
