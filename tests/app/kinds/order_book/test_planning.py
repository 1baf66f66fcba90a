"""What a planner gets from real order books: reasons, calm, and clear refusals."""

import copy

import pytest
from hypothesis import given, settings

from tests.support.books import book, periods_of, rows
from tests.support.drawing import EXAMPLES
from tests.support.solving import codes, faults, solve
from tests.workers.solvers.order_book.brute import books

MASTER, QUOTE, REPLAN = "master-schedule", "order-promising", "rescheduling"


def said(result, code):
    return " ".join(note["message"] for note in result["explanations"] + result["warnings"] if note["code"] == code)


@settings(max_examples=EXAMPLES)
@given(books())
def test_the_time_that_a_reason_asks_for_does_help(problem):
    problem |= {"objectives": ["service_level"]}
    before = solve(problem, QUOTE)
    due = {order["id"]: order["due"] for order in problem["orders"]}
    lacks = before["plan"]["shortfalls"]
    for order in {row["order"] for row in lacks} - {row["order"] for row in lacks if row["period"] > due[row["order"]]}:
        more = copy.deepcopy(problem)
        for row in (row for row in lacks if row["order"] == order):
            stage = next(one for one in more["stages"] if one["id"] == row["stage"])
            if not isinstance(stage["available_time"], list):
                stage["available_time"] = [stage["available_time"]] * problem["horizon"]["periods"]
            stage["available_time"][row["period"] - 1] = row["available_time"]
        assert solve(more, QUOTE)["kpis"]["service_level"] > before["kpis"]["service_level"]


def test_a_late_order_names_the_stage_the_lack_and_its_rival():
    result = solve(
        book((70, 1), (50, 1), objectives=["tardy_orders", "total_tardiness"], pins=[{"order": "A", "period": 1}]),
        MASTER,
    )
    assert result["plan"]["shortfalls"] == [
        {"order": "B", "stage": "line", "period": 1, "time": 20, "available_time": 120}
    ]
    assert "competes there with A" in said(result, "late_order")


def test_a_reason_names_the_output_buffer_if_that_is_in_the_way():
    result = solve(book((70, 2), (70, 2), buffers={"output": 50}), MASTER)
    assert "the output buffer lacks room for 20 units" in said(result, "late_order")


def test_commitments_that_overload_a_window_are_named_with_the_lack():
    result = solve(
        book((70, 1, {"committed": True}), (50, 1, {"committed": True}), (10, 2, {"committed": True})), QUOTE
    )
    assert said(result, "overload").startswith("line lacks 20 in period 1: it has 100, and A and B must")
    assert [row["load_index"] for row in result["analysis"]["load_index"]] == [None, 0, 0]


def test_commitments_that_pass_the_window_test_and_still_do_not_fit():
    result = solve(book(*[(60, 2, {"committed": True})] * 3), QUOTE)
    assert result["status"] == "infeasible"
    assert "line lacks 20" in said(result, "no_room")


def test_the_load_index_is_the_worst_window():
    result = solve(book((40, 1), (90, 3, {"release": 3}), (80, 2)), MASTER)
    assert [row["load_index"] for row in result["analysis"]["load_index"]] == [0.4, 0.6, 0.9]


def test_a_conflict_names_few_orders_pins_and_limits():
    problem = book(
        (70, 1), (50, 2), (10, 3), pins=[{"order": "B", "period": 1}], limits={"tardy_orders": 0, "max_earliness": 2}
    )
    (explanation,) = solve(problem, MASTER)["explanations"]
    assert explanation["pointers"] == ["/problem/limits/tardy_orders", "/problem/pins/0", "/problem/orders/0"]


def test_an_order_too_large_is_named_and_sinks_the_rest_only_if_it_must_be_made():
    orders = (150, 2), (50, 1)
    assert said(solve(book(*orders), MASTER), "impossible_order").startswith("A needs 150 at line")
    assert solve(book(*orders, allow_unscheduled=True), MASTER)["plan"]["unscheduled"] == ["A"]
    assert [row["decision"] for row in solve(book(*orders), QUOTE)["plan"]["promises"]] == ["rejected", "accepted"]


@pytest.mark.parametrize("kind", [MASTER, QUOTE, REPLAN])
def test_an_empty_book_and_one_that_is_all_beyond_the_horizon(kind):
    more = {"baseline": [], "from_period": 1} if kind == REPLAN else {}
    for orders, aside in (((), []), (((5, 9), (0, 1)), ["A"])):
        result = solve(book(*orders, **more), kind)
        assert (result["status"], result["plan"]["schedule"], result["plan"]["beyond_horizon"]) == (
            "optimal",
            [],
            aside,
        )
        assert "nothing_to_plan" in codes(result["warnings"])


def test_an_order_is_made_as_near_its_due_date_as_costs_nothing():
    result = solve(book((70, 1), (60, 1), (10, 4), periods=6, objectives=["tardy_orders"]), MASTER)
    assert sorted(periods_of(result).values()) == [1, 2, 4]


@pytest.mark.parametrize("objectives", [["tardy_orders", "moved_orders"], ["tardy_orders"]])
def test_with_nothing_changed_nothing_moves(objectives):
    baseline = rows(A={1: 30, 2: 30}, B={1: 50}, C={2: 10})
    problem = book(
        (60, 2, {"max_periods": 2}), (50, 3), (10, 3), baseline=baseline, from_period=1, objectives=objectives
    )
    assert solve(problem, REPLAN)["plan"]["moves"] == []


def test_each_move_is_listed_with_its_cause_and_what_is_done_stays_in_the_schedule():
    baseline = rows(A={1: 60}, B={2: 50}, gone={3: 80})
    plan = solve(book((60, 1), (50, 3), (70, 2), baseline=baseline, from_period=2), REPLAN)["plan"]
    assert [tuple(move.values()) for move in plan["moves"]] == [
        ("B", "moved", [2], [3]),
        ("gone", "cancelled", [3], []),
        ("C", "new", [], [2]),
    ]
    assert [(row["order"], row["period"]) for row in plan["schedule"]] == [("A", 1), ("C", 2), ("B", 3)]


def test_a_start_with_a_longer_horizon_than_is_needed_does_not_win():
    problem = book((60, 1), (60, 1), periods=2, baseline=[], from_period=1, objectives=["peak_production"])
    start = {"schedule": rows(A={1: 60}, B={4: 60})}
    assert solve(problem, REPLAN, starts=[start])["kpis"]["periods"] == 2


def test_a_start_that_fits_is_kept_however_short_the_time():
    start = {"schedule": rows(A={1: 60}, B={2: 60})}
    assert solve(book((60, 2), (60, 2)), MASTER, starts=[start], time_limit=0.001)["kpis"]["tardy_orders"] == 0


@pytest.mark.parametrize(
    ("kind", "problem", "place", "words"),
    [
        (MASTER, book((1, "2027-03-01")), "/orders/0/due", "needs the horizon's `start`"),
        (MASTER, book((1, "1 March")), "/orders/0/due", "not a date"),
        (MASTER, book((1.5, 1)), "/orders/0/quantity", "integer"),
        (MASTER, book((1, 1), time=[1, 2]), "/stages/0/available_time", "3, not 2"),
        (MASTER, book((1, 1), time=[1, -2, 3]), "/stages/0/available_time/1", "from 0"),
        (MASTER, book((1, 1), pins=[{"order": "A", "period": 4}]), "/pins/0/period", "outside periods 1 to 3"),
        (MASTER, book((1, 1), pins=[{"order": "A", "period": 1, "quantity": 2}]), "/pins/0", "more than its 1 units"),
        (MASTER, book((1, 1), pins=[{"order": "a", "period": 1}]), "/pins/0/order", "Did you mean 'A'"),
        (MASTER, book(horizon={"periods": 3, "holidays": ["2027-03-01"]}), "/horizon/holidays", "needs a `start`"),
        (MASTER, book(*[(1, 1)] * 5001, periods=1000), "/orders", "`order_periods` is 5,000,000"),
        (QUOTE, book((1, 1, {"delay_loss": {"fixed": 20}})), "/orders/0/delay_loss/fixed", "5% is 0.05"),
        (REPLAN, book((1, 1), from_period=1), "/baseline", "running plan"),
        (REPLAN, book((1, 1), from_period=4, baseline=[]), "/from_period", "outside"),
    ],
)
def test_bad_input_names_its_place_and_cause(kind, problem, place, words):
    assert words in faults(problem, kind)["/problem" + place]
