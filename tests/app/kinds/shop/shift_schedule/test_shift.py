import pytest

from app.intake import accepting
from app.kinds.registry import KINDS
from app.schema.links import Source
from app.settings import Settings
from tests.support.books import book
from tests.support.solving import accept, codes, evaluate, faults, solve

KIND = "shift-schedule"


def shift(**fields):
    """Two lots, of 3 and 2 units. On the machine with two slots they take 8 and 4."""
    return {
        "stages": [{"id": "a"}, {"id": "b", "machines": [{"id": "wide", "slots": 2}, {"id": "slim"}]}],
        "products": [{"id": "P", "times": {"a": 1, "b": 4}, "lot_size": 3, "operators": {"b": {"wide": 2}}}],
        "orders": [{"id": "A", "product": "P", "quantity": 5}],
        **fields,
    }


def plan(**changes):
    places = [(1, "a", "1", 0), (2, "a", "1", 3), (1, "b", "wide", 3), (2, "b", "wide", 11)]
    rows = [
        {"order": "A", "lot": lot, "stage": stage, "machine": machine, "start": start}
        for lot, stage, machine, start in places
    ]
    return {"operations": [*rows[:3], rows[3] | changes]}


def test_the_measures_of_a_plan():
    verdict = evaluate(shift(), plan(), KIND)
    assert (verdict["violations"], verdict["kpis"]) == ([], {"operator_assignments": 4, "makespan": 15})


@pytest.mark.parametrize(
    ("fields", "changes", "code"),
    [
        ({}, {"start": 10}, "overlap"),
        ({}, {"machine": "slim", "start": 4}, "arrival"),
        ({}, {"end": 14}, "duration"),
        ({}, {"machine": "other"}, "machine"),
        ({"length": 14}, {}, "length"),
    ],
)
def test_a_plan_that_breaks_a_rule(fields, changes, code):
    assert codes(evaluate(shift(**fields), plan(**changes), KIND)["violations"]) == {code}


def test_a_row_of_a_lot_that_does_not_exist():
    assert codes(evaluate(shift(), plan(lot=3), KIND)["violations"]) == {"stray_row", "missing_row"}


def test_a_start_may_be_a_timestamp():
    problem = shift(calendar={"start": "2027-03-01T06:00:00", "time_unit": "minute"})
    assert evaluate(problem, plan(start="2027-03-01T07:00:00"), KIND) == evaluate(problem, plan(start=60), KIND)


def test_a_shift_too_short_names_the_stage_that_needs_more():
    problem = shift(length=25, orders=[{"id": "A", "product": "P", "quantity": 15}])
    assert "/problem/stages/1" in solve(problem, KIND)["explanations"][0]["pointers"]


@pytest.mark.parametrize("limits", [{}, {"operator_assignments": 9}])
def test_lots_that_only_a_search_shows_not_to_fit_name_their_stage_under_a_limit_too(limits):
    problem = {
        "stages": [{"id": "a", "machines": 2}],
        "products": [{"id": "P", "times": {"a": 2}, "lot_size": 1}],
        "orders": [{"id": "A", "product": "P", "quantity": 3}],
        "length": 3,
        "limits": limits,
    }
    (explanation,) = solve(problem, KIND)["explanations"]
    assert (explanation["code"], explanation["pointers"][0]) == ("overload", "/problem/stages/0")


def test_more_machines_than_the_master_job_has_are_added_to_its_own():
    stages = [{"id": "line", "machines": [{"id": "3"}, {"id": "wide", "slots": 4}], "available_time": 100}]
    master = book((60, 1), stages=stages)
    source = Source(accept(master, "master-schedule").problem, solve(master, "master-schedule")["plan"])
    problem = {"master_job": "job", "period": 1, "stages": [{"id": "line", "machines": 3}]}
    copied = accepting.accept_document(KINDS[KIND], {"problem": problem}, Settings(), source).problem
    assert copied.stages[0].slots == {"wide": 4, "3": 1, "4": 1}
    assert [(order.id, order.quantity) for order in copied.orders] == [("A", 60)]


def test_a_calendar_adds_timestamps():
    result = solve(shift(calendar={"start": "2027-03-01T06:00:00+01:00", "time_unit": "minute"}), KIND)
    assert result["plan"]["operations"][0]["start_at"] == "2027-03-01T06:00:00+01:00"


def test_operators_on_an_unknown_machine():
    products = [{"id": "P", "times": {"b": 1}, "operators": {"b": {"wid": 2}}}]
    assert "Did you mean 'wide'" in faults(shift(products=products), KIND)["/problem/products/0/operators/b/wid"]
