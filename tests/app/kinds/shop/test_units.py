"""What the three shop-floor kinds share."""

import pytest

from app.intake.accepting import as_document
from tests.fields.change import with_values
from tests.fields.shop_floor import CASES
from tests.support.solving import accept, solve

KINDS = ["flow-shop", "feeder-balancing", "assembly-loading"]
METHODS = [
    *((kind, "auto") for kind in KINDS),
    *(("flow-shop", method) for method in ("exact", "tabu")),
    *((kind, "hierarchical") for kind in KINDS[1:]),
]


def with_a_due_date(kind):
    """A before B ends at 5. B is on time only if it goes first, and then A ends at 7."""
    return with_values(CASES[kind][0], {"orders/1/due": 4})


@pytest.mark.parametrize(("kind", "method"), METHODS)
def test_due_dates_come_first_by_default(kind, method):
    result = solve(with_a_due_date(kind), kind, method=method)
    assert [(one["name"], one["value"]) for one in result["objectives"]] == [("total_tardiness", 0), ("makespan", 7)]


@pytest.mark.parametrize("kind", KINDS)
def test_the_default_gives_way_to_what_is_asked_and_is_not_stored(kind):
    assert accept(CASES[kind][0], kind).problem.objectives == ["makespan"]
    assert accept(with_a_due_date(kind) | {"objectives": ["makespan"]}, kind).problem.objectives == ["makespan"]
    request = accept(with_a_due_date(kind), kind)
    stored = as_document(request)
    assert stored["problem"] == with_a_due_date(kind)
    assert type(request).model_validate(stored).problem.objectives == ["total_tardiness", "makespan"]


@pytest.mark.parametrize("kind", KINDS)
def test_a_conflict_is_found_under_the_default(kind):
    result = solve(with_a_due_date(kind) | {"limits": {"makespan": 4}}, kind)
    assert [note["pointers"] for note in result["explanations"]] == [["/problem/limits/makespan"]]
