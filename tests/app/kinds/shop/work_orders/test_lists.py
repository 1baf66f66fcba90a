"""`evaluate` times each machine's list."""

import random

from hypothesis import given, settings

from tests.app.kinds.shop.work_orders.plants import day_plant, down, evaluate, feasible, of, order, plant, row, step
from tests.support.drawing import EXAMPLES
from tests.support.solving import codes
from tests.workers.solvers.shop.work_orders.drawing import plants
from tests.workers.solvers.shop.work_orders.reading import Plant

FITTER = [{"id": "fitters", "size": 1}]
ON_THE_MILLS = [row("A/10", "mill/1"), row("B/10", "mill/2")]


def timed(problem, *rows):
    """By operation: the start of its setup, the start of its run, and its end."""
    operations = feasible(problem, *rows)["plan"]["operations"]
    return {f"{one['order']}/{one['operation']}": (one["setup_start"], one["start"], one["end"]) for one in operations}


def refusal(problem, *rows):
    reply = evaluate(problem, *rows)
    (found,) = reply["violations"]
    assert (reply["feasible"], reply["kpis"]) == (False, {})
    return found


def test_a_machine_follows_its_list_through_its_hours():
    problem = day_plant(order("A", step("saw", 2, pausable=False)), order("B", step("saw", 6, setup_time=1)))
    assert timed(problem, row("B/10", "saw"), row("A/10", "saw")) == {"B/10": (0, 1, 7), "A/10": (None, 24, 26)}


def test_setups_lie_ahead_as_close_to_their_runs_as_the_crew_permits():
    orders = [order(name, step("mill", 1, setup_time=2, setup_crews={"fitters": 1}), release=9) for name in "AB"]
    assert timed(plant(*orders, crews=FITTER), *ON_THE_MILLS) == {"A/10": (7, 9, 10), "B/10": (5, 9, 10)}


def test_a_tool_goes_to_the_first_that_comes_and_is_needed_for_the_setup():
    work = step("mill", 3, setup_time=1, tools={"jig": 1})
    problem = plant(order("A", work, release=2), order("B", work), tools=[{"id": "jig"}])
    assert timed(problem, *ON_THE_MILLS) == {"A/10": (4, 5, 8), "B/10": (0, 1, 4)}


def test_stock_comes_from_an_order_before_a_later_receipt():
    problem = plant(
        order("A", step("mill", 1), bom={"PB": 1}),
        order("B", step("mill", 3, wait_time=1)),
        materials=[{"id": "PB", "receipts": [{"at": 50, "quantity": 1}]}],
    )
    assert timed(problem, *ON_THE_MILLS)["A/10"] == (None, 4, 5)


def test_a_label_makes_rows_that_follow_each_other_share_a_load():
    problem = plant(*(order(name, step("oven", time, family="hot")) for time, name in enumerate("ABCD", 1)))
    rows = [row(f"{name}/10", "oven", load=label) for name, label in zip("ABCD", "xxyx", strict=True)]
    assert [times[1:] for times in timed(problem, *rows).values()] == [(0, 2), (0, 2), (2, 5), (5, 9)]


def test_milestones_and_unlimited_work_need_no_row():
    problem = plant(
        order("A", step("mill"), step("saw", 2), step("plater", 3)),
        order("B", step("plater", 1)),
        order("C", step("plater", 1), bom={"bar": 1}),
        order("D", step("saw", 1), step("plater", 1)),
        materials=[{"id": "bar"}],
    )
    expected = {"A/10": (None, 0, 0), "A/20": (None, 0, 2), "A/30": (None, 2, 5), "B/10": (None, 0, 1)}
    assert timed(problem, row("A/20", "saw")) == expected


def test_an_order_without_a_row_leaves_scarce_stock_to_the_listed_ones():
    problem = plant(
        order("A", step("plater", 1), bom={"bar": 1}),
        order("B", step("saw", 1), bom={"bar": 1}, release=1),
        materials=[{"id": "bar", "initial_stock": 1}],
    )
    assert timed(problem, row("B/10", "saw")) == {"B/10": (None, 1, 2)}


def test_a_pinned_start_is_waited_for():
    problem = plant(order("A", step("saw", 2, setup_time=1)), pins=[of("A/10", start=7)])
    assert timed(problem, row("A/10", "saw")) == {"A/10": (6, 7, 9)}


def test_a_list_that_lacks_an_operation_is_not_timed():
    assert refusal(plant(order("A", step("saw", 1), step("oven", 1))), row("A/10", "saw"))["code"] == "missing_row"


def test_a_circle_is_named():
    problem = plant(order("A", step("saw", 1), step("oven", 1)), order("B", step("oven", 1), step("saw", 1)))
    found = refusal(problem, row("B/20", "saw"), row("A/10", "saw"), row("A/20", "oven"), row("B/10", "oven"))
    assert "circle: operation 20 of B, operation 10 of B, operation 20 of A and operation 10 of A" in found["message"]
    assert len(found["pointers"]) == 4


def test_a_material_that_never_comes_is_named():
    problem = plant(order("A", step("saw", 1), step("oven", 1), bom={"bar": 2}), materials=[{"id": "bar"}])
    found = refusal(problem, row("A/10", "saw"), row("A/20", "oven"))
    assert found["message"].startswith("Operation 10 of A cannot be timed: it needs 2 of material bar")


def test_a_machine_that_never_opens_is_named():
    problem = day_plant(order("A", step("saw", 1)), downtimes=[down("saw", 0, 10**6)])
    found = refusal(problem, row("A/10", "saw"))
    assert found["message"] == "Operation 10 of A cannot be timed: work center saw never opens."


@settings(max_examples=EXAMPLES * 2, deadline=None)
@given(plants(without=("baseline", "progress")))
def test_a_list_is_timed_within_all_rules_or_refused_with_a_cause(problem):
    draw = random.Random(str(problem))
    options = [draw.choice(operation.options) for operation in Plant(problem).operations]
    rows = [
        of("/".join(one.operation.name), work_center=one.place[0], machine=one.place[1], alternative=one.alternative)
        for one in options
    ]
    reply = evaluate(problem, *rows)
    if "plan" in reply:
        assert reply["violations"] == []
    else:
        assert set() < codes(reply["violations"]) <= {"precedence", "shortage", "working_time"}
