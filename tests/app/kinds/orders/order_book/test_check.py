"""The checkers on plans that each break one rule."""

import pytest

from tests.support.books import book, rows
from tests.support.solving import codes, evaluate

ORDERS = (60, 2, {"max_periods": 2}), (50, 3, {"release": 2})


def broken(problem, schedule, kind="master-schedule", **more):
    return codes(evaluate(problem, {"schedule": schedule, **more}, kind)["violations"])


def test_the_measures_of_a_plan():
    # A waits as 60 - 20 of material and 20 finished after period 1; B is released in 2 and made in 3.
    verdict = evaluate(book(*ORDERS), {"schedule": rows(A={1: 20, 2: 40}, B=3)}, "master-schedule")
    assert verdict["feasible"]
    assert verdict["kpis"] == {
        **dict.fromkeys(("tardy_orders", "unscheduled_orders", "max_tardiness", "total_tardiness"), 0),
        **dict.fromkeys(("max_earliness", "early_orders", "peak_machines", "lowest_machines"), 1),
        "peak_production": 50,
        "lowest_production": 20,
        "peak_utilization": 0.5,
        "lowest_utilization": 0.2,
        "peak_input_stock": 50,
        "peak_output_stock": 20,
        "peak_stock": 60,
        "peak_inventory": 60,
    }


@pytest.mark.parametrize(
    ("fields", "schedule", "code"),
    [
        ({}, rows(A=2, B=2), "capacity"),
        ({}, rows(A=2, B=1), "release"),
        ({}, rows(A=2), "quantity"),
        ({"allow_unscheduled": True}, rows(A=1, B={2: 49}), "quantity"),
        ({}, rows(A={1: 55, 2: 5}, B=3), "split"),
        ({}, rows(A={1: 30, 3: 30}, B=2), "split"),
        ({}, rows(A=1, B={2: 25, 3: 25}), "split"),
        ({}, rows(A=1, B=2, Z=1), "stray_row"),
        ({"allow_unscheduled": True}, rows(A=1, B=4), "stray_row"),
        ({"pins": [{"order": "A", "period": 2}]}, rows(A=1, B=2), "pin"),
        ({"pins": [{"order": "A", "period": 1, "quantity": 0}]}, rows(A=1, B=2), "pin"),
        ({"buffers": {"output": 59}}, rows(A=1, B=3), "buffer"),
        ({"buffers": {"input": 59}}, rows(A=2, B=3), "buffer"),
        ({"buffers": {"central": 100}}, rows(A=3, B=2), "buffer"),
        ({"limits": {"lowest_production": 1}}, rows(A=1, B=2), "limit"),
    ],
)
def test_a_master_schedule_that_breaks_a_rule(fields, schedule, code):
    assert broken(book(*ORDERS, **fields), schedule) == {code}


@pytest.mark.parametrize(
    ("order", "time", "parts", "expected"),
    [
        ((60, 3, {"max_periods": 2}), [100, 0, 100, 100], {1: 30, 3: 30}, set()),
        ((60, 3, {"max_periods": 3}), [100, 1, 100, 100], {1: 30, 3: 30}, {"split"}),
        ((60, 3, {"max_periods": 2}), [100, 0, 100, 100], {1: 20, 3: 20, 4: 20}, {"split"}),
        ((60, 3, {"max_periods": 3}), [100, 0, 100, 100], {1: 20, 2: 20, 3: 20}, {"capacity"}),
        ((100, 4), 100, {1: 50, 2: 50}, {"split"}),
        ((101, 4), 100, {1: 30, 2: 30, 3: 41}, set()),
        ((200, 4), 100, {1: 50, 2: 50, 3: 50, 4: 50}, {"split"}),
        ((201, 4), 100, {1: 50, 2: 50, 3: 50, 4: 51}, set()),
        ((101, 4, {"max_periods": 1}), 100, {1: 50, 2: 51}, {"split"}),
    ],
)
def test_which_periods_a_split_order_may_span(order, time, parts, expected):
    assert broken(book(order, periods=4, time=time), rows(A=parts)) == expected


@pytest.mark.parametrize(("time", "expected"), [(50, set()), (51, {"capacity"})])
def test_a_unit_passes_all_its_stages_within_one_period(time, expected):
    stages = [{"id": name, "machines": 9, "available_time": 100} for name in ("turn", "mill")]
    problem = book((1, 1), stages=stages, products=[{"id": "P", "times": {"turn": 50, "mill": time}}])
    assert broken(problem, rows(A=1)) == expected


@pytest.mark.parametrize(
    ("schedule", "expected"),
    [(rows(A=5, B=3), set()), (rows(B=3), {"quantity"}), (rows(A=5, B=4), {"deadline", "promise"})],
)
def test_only_a_commitment_may_use_the_periods_past_the_horizon(schedule, expected):
    assert broken(book((60, 5, {"committed": True}), (50, 3)), schedule, "order-promising") == expected


@pytest.mark.parametrize(
    ("first", "schedule", "promised", "expected"),
    [
        ((60, 1, {"committed": True}), rows(A=2, B=3), None, {"deadline", "promise"}),
        ((60, 1, {"committed": True}), rows(B=3), None, {"quantity"}),
        ((60, 1, {"max_delay": 1}), rows(A=3), None, {"deadline", "promise"}),
        ((60, 1), rows(A=2), {"period": 1}, {"promise"}),
        ((60, 1), rows(A=2), {"period": None}, {"promise"}),
        ((60, 1), rows(), {"period": 1}, {"promise"}),
        ((60, 1), rows(A=2), {"period": 3}, set()),
        ((60, 0, {"committed": True}), rows(A=2, B=1), None, {"promise"}),
    ],
)
def test_a_promise_that_is_not_kept(first, schedule, promised, expected):
    promises = {"promises": [{"order": "A", **promised}]} if promised else {}
    assert broken(book(first, (50, 3)), schedule, "order-promising", **promises) == expected


@pytest.mark.parametrize(
    ("fields", "schedule", "expected"),
    [
        ({}, rows(A={2: 30}, B=4), set()),
        ({}, rows(A={1: 30, 2: 30}, B=3), set()),
        ({}, rows(A={3: 30}, B=3), {"pin"}),
        ({"time": [100, 29, 100]}, rows(A={3: 30}, B=3), set()),
        ({"time": [100, 30, 100]}, rows(A={3: 30}, B=3), {"pin"}),
        ({}, rows(A={2: 30}, B=1), {"stray_row", "quantity"}),
        ({"policy": "none"}, rows(A={2: 30}, B=4), {"pin"}),
        ({"policy": "awaiting-material", "earliness_limit": 1}, rows(A={2: 30}, B=4), {"pin"}),
        ({"policy": "awaiting-material", "earliness_limit": 0}, rows(A={2: 30}, B=4), set()),
        ({"earliness_limit": 0}, rows(A={2: 30}, B=2), {"release"}),
        ({}, rows(A={2: 30}, B=7), {"stray_row", "quantity"}),
    ],
)
def test_a_new_plan_that_goes_against_the_running_one(fields, schedule, expected):
    problem = book(*ORDERS, baseline=rows(A={1: 30, 2: 30}, B={3: 50}), from_period=2, **fields)
    assert broken(problem, schedule, "rescheduling") == expected
