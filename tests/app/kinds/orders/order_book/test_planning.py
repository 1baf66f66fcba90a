"""What a planner gets from real order books: reasons, calm, and clear refusals."""

import copy

import pytest
from hypothesis import example, given, settings

from tests.support.books import book, periods_of, rows
from tests.support.drawing import EXAMPLES
from tests.support.solving import accept, codes, faults, solve
from tests.workers.solvers.orders.order_book.brute import books
from workers.solvers.orders.master_schedule.solver import book_of
from workers.solvers.orders.order_book.solving import planner_for

MASTER, QUOTE, REPLAN = "master-schedule", "order-promising", "rescheduling"


def said(result, code):
    return " ".join(note["message"] for note in result["explanations"] + result["warnings"] if note["code"] == code)


@settings(max_examples=EXAMPLES)
@given(books())
@example(book((70, 1), (50, 1)))
def test_the_time_that_a_reason_asks_for_does_help(problem):
    problem |= {"objectives": ["service_level"]}
    before = solve(problem, QUOTE)
    lacks = before["plan"]["shortfalls"]
    advised = [note["message"] for note in before["explanations"] if "To be on time" in note["message"]]
    for order in (message.split()[0] for message in advised):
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


@pytest.mark.parametrize("others", [(), ((10, 3, {"product": "Q"}),)])
def test_a_stages_time_does_not_count_while_another_that_the_orders_need_is_closed(others):
    stages = [{"id": "line", "available_time": 100}, {"id": "pack", "available_time": [900, 0, 900]}]
    products = [{"id": "P", "times": {"line": 1, "pack": 1}}, {"id": "Q", "times": {"line": 1}}]
    result = solve(book(*[(50, 3)] * 5, *others, stages=stages, products=products), MASTER)
    assert said(result, "overload").startswith("line lacks 50 in periods 1 to 3: it has 200 outside closed periods")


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
    orders = (150, 2, {"max_periods": 1}), (50, 1)
    assert said(solve(book(*orders), MASTER), "impossible_order").startswith("A needs 150 at line")
    assert solve(book(*orders, allow_unscheduled=True), MASTER)["plan"]["unscheduled"] == ["A"]
    assert [row["decision"] for row in solve(book(*orders), QUOTE)["plan"]["promises"]] == ["rejected", "accepted"]


def test_the_lot_size_is_named_where_an_order_may_already_split():
    products = [{"id": "P", "times": {"line": 1}, "lot_size": 100}]
    reason = said(solve(book((150, 3, {"max_periods": 3}), products=products), MASTER), "impossible_order")
    assert reason.endswith("With a lot_size of 75 for P, it would fit the empty plant.")
    assert "max_periods" not in reason


def test_a_unit_that_fits_no_period_is_told_of_longer_ones():
    problem = book((1, 1), stages=[{"id": "line", "machines": 2, "available_time": 100}])
    problem["products"][0]["times"] = {"line": 150}
    assert "longer periods" in said(solve(problem, MASTER), "impossible_order")
    assert "longer periods" in said(solve(problem | {"allow_unscheduled": True}, MASTER), "unscheduled_order")
    assert "longer periods" in said(solve(problem, QUOTE), "rejected_order")


@pytest.mark.parametrize(
    ("tradeoff", "shown"),
    [
        (None, ["unscheduled_orders", "tardy_orders", "peak_production"]),
        ({"mode": "weighted", "weights": [1, 1]}, ["weighted"]),
        ({"mode": "chebyshev", "weights": [1, 1]}, ["chebyshev"]),
        ({"mode": "pareto"}, ["tardy_orders", "peak_production"]),
    ],
)
def test_orders_are_not_left_out_to_please_the_objectives(tradeoff, shown):
    aim = {"objectives": ["tardy_orders", "peak_production"], "tradeoff": tradeoff}
    result = solve(book((50, 1), (50, 1), allow_unscheduled=True, **aim), MASTER, starts=[{"schedule": []}])
    assert (result["status"], [one["name"] for one in result["objectives"]]) == ("optimal", shown)
    assert {point["kpis"]["unscheduled_orders"] for point in result["front"] or [result]} == {0}


def test_a_limit_on_unscheduled_orders_takes_the_place_of_their_priority():
    aim = {"objectives": ["peak_production"], "limits": {"unscheduled_orders": 1}}
    assert solve(book((50, 1), (70, 1), allow_unscheduled=True, **aim), MASTER)["plan"]["unscheduled"] == ["B"]


def test_a_commitment_past_the_horizon_gets_each_stages_last_period_with_time():
    result = solve(book((100, 5, {"committed": True}), (10, 4), time=[100, 100, 0]), QUOTE)
    assert [row["capacity"] for row in result["plan"]["loads"]] == [100, 100, 0, 100, 100]
    assert (periods_of(result), result["plan"]["beyond_horizon"]) == ({"A": 5}, ["B"])


def test_a_commitment_with_a_placeholder_date_is_set_aside_only_if_it_can_be_kept_later():
    result = solve(book((150, 30_000, {"committed": True}), (100, 1)), QUOTE)
    assert (periods_of(result), result["plan"]["beyond_horizon"]) == ({"B": 1}, ["A"])
    assert "/problem/horizon/periods" in faults(book((10**7, 30_000, {"committed": True})), QUOTE)


WEEK = {"periods": 3, "start": "2027-03-08", "workdays": ["mon", "tue", "wed", "thu", "fri"]}


def running_on(day):
    return [{"order": "A", "period": 2, "quantity": 60, "date": day}]


@pytest.mark.parametrize("day", ["2027-03-05", "2027-03-06", "2026-12-01"])
def test_what_the_baseline_made_before_the_horizon_is_done_even_on_a_day_off(day):
    result = solve(book((60, 3), horizon=WEEK, baseline=running_on(day), from_period=1), REPLAN)
    assert (result["kpis"]["peak_production"], result["plan"]["moves"]) == (0, [])
    assert periods_of(result)["A"] < 1


@pytest.mark.parametrize("from_period", [1, "2027-03-09"])
def test_an_order_whose_day_has_become_a_holiday_is_planned_anew(from_period):
    horizon = WEEK | {"holidays": ["2027-03-09"]}
    problem = book((60, 2), horizon=horizon, baseline=running_on("2027-03-09"), from_period=from_period, policy="none")
    (move,) = solve(problem, REPLAN)["plan"]["moves"]
    assert (move["cause"], move["old_dates"], move["new_dates"]) == ("changed", ["2027-03-09"], ["2027-03-10"])


def test_a_baseline_may_reach_past_the_longest_horizon_for_orders_that_are_set_aside():
    problem = book((60, 20), (10, 1), baseline=rows(A={20: 60}, gone={30: 5}), from_period=1, policy="none")
    plan = solve(problem, REPLAN)["plan"]
    assert (plan["beyond_horizon"], [move["order"] for move in plan["moves"]]) == (["A"], ["gone", "B"])


def test_a_start_that_fits_in_part_is_completed_though_the_running_plan_still_holds():
    problem = book((60, 3), (60, 3), baseline=rows(A={1: 60}, B={2: 60}), from_period=1)
    request = accept(problem, REPLAN)
    planner = planner_for(book_of(request.problem, 3), [{"schedule": rows(A={3: 60})}])
    assert planner.unfinished.rows() == [("A", 3, 60)]
    assert [("B", 2, 60), ("A", 3, 60)] in [start.rows() for start in planner.starts]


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
        (
            REPLAN,
            book((1, 1), horizon=WEEK, from_period=1, baseline=running_on("Monday")),
            "/baseline/0/date",
            "not a date",
        ),
        (REPLAN, book((1, 1), from_period=1, baseline=rows(A={7: 1})), "/baseline/0/period", "past period 6"),
        (REPLAN, book((1, 1), from_period=4, baseline=[]), "/from_period", "outside"),
    ],
)
def test_bad_input_names_its_place_and_cause(kind, problem, place, words):
    assert words in faults(problem, kind)["/problem" + place]
