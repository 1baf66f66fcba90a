"""Every unit of another job's schedule is either copied in or given in a warning."""

import pytest

from app.intake import accepting
from app.kinds.registry import KINDS
from app.schema.faults import Invalid
from app.schema.links import Source
from app.settings import Settings
from tests.support.books import book, rows
from tests.support.solving import accept, solve

KIND = "material-supply"
WEEKDAYS = ["mon", "tue", "wed", "thu", "fri"]
MONDAY = {"start": "2027-03-01"}
WEEKS = MONDAY | {"unit": "week"}
ORDERS = [(10, 1), (20, 2, {"release": 2}), (40, 3, {"release": 3})]
"""10, 20 and 40 units are made in periods 1, 2 and 3."""


def master(kind="master-schedule", **fields):
    problem = book(*ORDERS, **fields)
    return Source(accept(problem, kind).problem, solve(problem, kind)["plan"])


def stored(source, **fields):
    """The problem as it is stored on submission."""
    problem = {"master_job": "job", "materials": [{"id": "m"}], "products": [{"id": "P", "bom": {"m": 1}}], **fields}
    request = accepting.accept_document(KINDS[KIND], {"problem": problem}, Settings(), source)
    return accepting.as_document(request)["problem"]


def units(problem):
    (product,) = problem["products"]
    return product.get("production_before", 0), product["production"], product.get("production_after", 0)


@pytest.mark.parametrize(
    ("theirs", "ours", "expected"),
    [
        ({}, {"periods": 2}, (0, [10, 20], 40)),
        ({}, {"periods": 4} | WEEKS, (0, [10, 20, 40, 0], 0)),
        (WEEKS, {"periods": 3}, (0, [10, 20, 40], 0)),
        (MONDAY, {"periods": 1, "start": "2027-03-02"}, (10, [20], 40)),
        (MONDAY, {"periods": 3, "start": "2027-02-27"}, (0, [0, 0, 10], 60)),
        (MONDAY, {"periods": 2, "start": "2027-02-24", "unit": "week"}, (0, [30, 40], 0)),
        # The first week is still running on its Wednesday and on its Sunday, and is over a day later.
        (WEEKS, {"periods": 4, "start": "2027-03-03", "workdays": WEEKDAYS}, (0, [10, 0, 0, 20], 40)),
        (WEEKS, {"periods": 2, "start": "2027-03-07", "unit": "week"}, (0, [30, 40], 0)),
        (WEEKS, {"periods": 2, "start": "2027-03-08", "unit": "week"}, (10, [20, 40], 0)),
        # Work on a day that is off here needs its material the working day before, but not before period 1.
        ({"start": "2027-03-06"}, {"periods": 1, "start": "2027-03-06", "workdays": WEEKDAYS}, (0, [70], 0)),
        ({"start": "2027-03-06"}, {"periods": 2, "start": "2027-03-05", "workdays": WEEKDAYS}, (0, [30, 40], 0)),
        # These weeks begin on a Sunday, but their work on the Monday.
        (
            {"start": "2027-02-28", "unit": "week", "workdays": WEEKDAYS},
            {"periods": 5, "workdays": WEEKDAYS} | MONDAY,
            (0, [10, 0, 0, 0, 0], 60),
        ),
        ({"unit": "week"}, {"periods": 6, "workdays": WEEKDAYS} | MONDAY, (0, [10, 0, 0, 0, 0, 20], 40)),
        (MONDAY, {"periods": 2, "unit": "week"}, (0, [70, 0], 0)),
    ],
)
def test_periods_are_matched(theirs, ours, expected):
    assert units(stored(master(horizon={"periods": 3} | theirs), horizon=ours)) == expected


def test_what_a_rescheduled_plan_has_done_needs_no_material():
    source = master("rescheduling", baseline=rows(A={1: 10}, B={2: 20}, C={3: 40}), from_period=2)
    assert units(stored(source)) == (10, [0, 20, 40], 0)


def test_the_production_of_promised_orders():
    assert units(stored(master("order-promising"))) == (0, [10, 20, 40], 0)


def test_the_stored_request_still_warns_of_what_was_left_out():
    problem = stored(master(horizon={"periods": 3} | MONDAY), horizon={"periods": 1, "start": "2027-03-02"})
    warnings = solve(problem, KIND)["warnings"]
    assert [(one["code"], one["message"].split(": ")[1]) for one in warnings] == [
        ("before_horizon", "10 units of P."),
        ("beyond_horizon", "40 units of P."),
    ]
    assert [one.model_dump() for one in accept(problem, KIND).problem.warnings()] == warnings


@pytest.mark.parametrize("field", ["production", "production_after"])
def test_a_request_cannot_replace_what_is_copied(field):
    with pytest.raises(Invalid) as refusal:
        stored(master(), products=[{"id": "P", field: 0}])
    assert [one.pointer for one in refusal.value.faults] == [f"/problem/products/0/{field}"]
