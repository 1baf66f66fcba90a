"""Every field that a kind accepts is honoured by its solver and by its checker."""

import copy

import pytest

from app.kinds.registry import KINDS
from tests.fields.cases import CASES, best
from tests.fields.change import INERT, PRICED, SHOWN, SOLVED, with_values
from tests.support.solving import accept, codes, evaluate

# Ids and `meta` decide nothing. The brute-force tests draw objectives and trade-offs, and the tests of links copy jobs.
ELSEWHERE = {"objectives", "limits", "tradeoff", "master_job", "baseline_job", "period"}
IGNORED = {("baseline", "product")}
# These only feed a warning.
IGNORED |= {("products", "production_before"), ("products", "production_after")}


def fields_in(shape, path=()):
    inner = (shape.items or shape).fields
    if path and (shape.types or not inner):
        yield path
    for name, each in inner.items():
        if name not in ("id", "meta") and (path or name not in ELSEWHERE):
            yield from fields_in(each, (*path, name))


def outcome(result):
    return result["status"] == "infeasible" or [round(one["value"], 5) for one in result["objectives"]]


def completed(kind, problem, plan):
    return KINDS[kind].complete(accept(problem, kind).problem, copy.deepcopy(plan))[0]


@pytest.mark.parametrize("kind", KINDS)
def test_each_field_has_a_change(kind):
    assert {change.field for change in CASES[kind][1]} == set(fields_in(KINDS[kind].shape.fields["problem"])) - IGNORED


@pytest.mark.parametrize(
    ("kind", "change"),
    [pytest.param(kind, one, id=f"{kind}:{one.path}") for kind, (_, changes) in CASES.items() for one in changes],
)
def test_a_change_reaches_solver_and_checker(kind, change):
    before = with_values(CASES[kind][0], change.given)
    after = with_values(before, {change.path: change.value, **change.also})
    old, new = best(kind, before), best(kind, after)
    verdict = evaluate(after, old["plan"], kind)
    if change.effect == SHOWN:
        assert verdict["feasible"]
        assert completed(kind, after, old["plan"]) != completed(kind, before, old["plan"])
        assert completed(kind, after, new["plan"]) == new["plan"]
        return
    if change.effect in (INERT, SOLVED):
        assert (verdict["violations"], verdict["kpis"]) == ([], old["kpis"])
        assert (new["kpis"] == old["kpis"]) == (change.effect == INERT)
        return
    assert outcome(new) != outcome(old)
    if change.effect == PRICED:
        assert (verdict["violations"], verdict["kpis"] != old["kpis"]) == ([], True)
    else:
        assert change.effect in codes(verdict["violations"])


@pytest.mark.parametrize("kind", KINDS)
def test_a_limit_past_the_optimum(kind):
    problem = CASES[kind][0]
    first = (old := best(kind, problem))["objectives"][0]
    strict = problem | {"limits": {first["name"]: first["value"] - KINDS[kind].problem.measures[first["name"]].sign}}
    assert codes(evaluate(strict, old["plan"], kind)["violations"]) == {"limit"}
    assert (best(kind, strict)["status"], codes(best(kind, strict)["explanations"])) == ("infeasible", {"conflict"})


@pytest.mark.parametrize("kind", KINDS)
def test_a_row_that_names_nothing_is_the_same_violation_in_all_kinds(kind):
    problem = CASES[kind][0]
    plan, table = best(kind, problem)["plan"], KINDS[kind].view.main_table
    name = next(name for name, value in plan[table][0].items() if isinstance(value, str))
    plan[table].append(plan[table][0] | {name: "nobody"})
    (found,) = (one for one in evaluate(problem, plan, kind)["violations"] if one["code"] == "stray_row")
    assert found["pointers"] == [f"/plan/{table}/{len(plan[table]) - 1}"]
