"""What a draft may leave out, and the tables and measures that follow from it."""

import pytest

from app.schema.faults import Invalid
from tests.app.kinds.shop.work_orders.plants import KIND, day_plant, evaluate, feasible, of, order, plant, row, step
from tests.support import solving

THREE = plant(*(order(name, step("mill", 1)) for name in "ABC"))


def on_first_mill(*names):
    return [row(f"{name}/10", "mill/1", start) for start, name in enumerate(names)]


def test_the_measures():
    problem = plant(
        order("A", step("saw", 2, setup_time=1, wait_time=4), due=3, priority=0.1),
        order("B", step("saw", 2), due=4, priority=0.2),
        order("C", step("saw", 2), priority=2.5),
        pins=[of("A/10", start=0), of("B/10", start=3, work_center="saw"), of("C/10", start=9)],
    )
    assert feasible(problem, row("A/10", "saw", 1, setup=(0, 1)), row("B/10", "saw", 3))["kpis"] == {
        "unscheduled_orders": 2.5,
        "broken_pins": 1,
        "total_tardiness": 0.6,
        "tardy_orders": 2,
        "max_tardiness": 4,
        "makespan": 7,
        "total_setup_time": 1,
        "total_flow_time": 8,
    }


def test_times_are_not_rounded():
    kpis = feasible(day_plant(order("A", step("saw", 1))), row("A/10", "saw", "2027-03-01T06:00:01"))["kpis"]
    assert kpis["makespan"] == 3601 / 3600


def test_the_setup_of_a_load_counts_once_and_its_end_may_be_left_out():
    problem = plant(
        *(order(name, step("oven", time, setup_time=time, family="hot")) for name, time in [("A", 1), ("B", 2)])
    )
    reply = feasible(problem, row("A/10", "oven", 2, setup=(0, 2)), row("B/10", "oven", 2, setup=(0, 2)))
    assert reply["kpis"]["total_setup_time"] == 2
    assert [one["end"] for one in reply["plan"]["operations"]] == [4, 4]


def test_the_rows_of_an_operation_and_of_its_order():
    problem = day_plant(
        order("A", step("saw", unit_time=1), quantity=12, due="2027-03-02", meta={"customer": "Kowalski"}),
        progress=[of("A/10", done=2)],
    )
    plan = feasible(problem, row("A/10", "saw", 0))["plan"]
    times = {"start": 0, "end": 26, "start_at": "2027-03-01T06:00:00+01:00", "end_at": "2027-03-02T08:00:00+01:00"}
    no_setup = dict.fromkeys(["setup_start", "setup_end", "setup_start_at", "setup_end_at"])
    place = {"work_center": "saw", "machine": "1", "alternative": None}
    assert plan["operations"] == [of("A/10", quantity=10, **place, **no_setup, **times)]
    due = {"due": 42, "due_at": "2027-03-03T00:00:00+01:00", "tardiness": 0, "slack": 16, "cause": None}
    named = {"order": "A", "product": "PA", "quantity": 12, "meta": {"customer": "Kowalski"}}
    assert plan["orders"] == [named | times | due]


@pytest.mark.parametrize("zone", ["Europe/Warsaw", "Asia/Kolkata", "Australia/Lord_Howe"])
def test_timestamps_follow_the_local_clock_when_it_changes(zone):
    clock = {"start": "2027-03-27T00:00:00", "time_zone": zone, "time_unit": "minute"}
    timeline = solving.accept(plant(clock=clock), KIND).problem.timeline
    moments = range(0, 10 * 86_400, 1201)
    assert list(map(timeline.timestamp, moments)) == [timeline.local(moment).isoformat() for moment in moments]


def test_a_whole_plan_is_taken_again_and_serves_as_a_baseline():
    problem = day_plant(order("A", step("saw", 9, setup_time=1), step("plater", 1), due=3))
    first = feasible(problem, row("A/10", "saw"))
    assert solving.evaluate(problem, first["plan"] | {"orders": []}, KIND) == first
    rows = first["plan"]["operations"]
    assert feasible(problem | {"baseline": rows}, *rows)["kpis"]["moved_operations"] == 0


@pytest.mark.parametrize(("place", "end", "alternative"), [("saw", 2, None), ("saw", 3, 1), ("mill/2", 2, 2)])
def test_the_alternative_follows_from_the_place_and_the_length(place, end, alternative):
    problem = plant(order("A", step("saw", 2, alternatives=[{"fixed_time": 3}, {"work_center": "mill"}])))
    (found,) = feasible(problem, row("A/10", place, 0, end))["plan"]["operations"]
    assert found["alternative"] == alternative


@pytest.mark.parametrize(
    ("second", "column"),
    [
        (row("B/10", "mill/1"), "start"),
        (row("B/10", "mill/1", "2027-03-01"), "start"),
        (row("B/10", "mill/1", 5, setup_start=4), "setup_end"),
    ],
)
def test_rows_that_cannot_be_read_are_refused(second, column):
    with pytest.raises(Invalid) as refusal:
        evaluate(THREE, row("A/10", "mill/1", 0), second)
    assert [fault.pointer for fault in refusal.value.faults] == [f"/plan/operations/1/{column}"]


def test_the_shortfall_of_all_orders_is_bought_and_needed_when_the_stock_runs_out():
    orders = [order(name, step("mill", 1), bom={"bar": 2}) for name in "ABC"]
    problem = plant(*orders, materials=[{"id": "bar", "initial_stock": 3, "lead_time": 5}])
    first, second = row("A/10", "mill/1", 6), row("B/10", "mill/1", 8)
    bought = {"material": "bar", "quantity": 3}
    assert feasible(problem, first, second)["plan"]["purchases"] == [bought | {"needed": 8, "order_by": 3}]
    assert feasible(problem, first)["plan"]["purchases"] == [bought | {"needed": None, "order_by": None}]


@pytest.mark.parametrize(
    ("baseline", "moved"),
    [
        (on_first_mill("A", "B", "C"), 0),
        (on_first_mill("B", "C", "A"), 1),
        (on_first_mill("C", "B", "A"), 2),
        ([row("C/10", "mill/1", 0), row("B/10", "mill/1", 0)], 0),
        ([row("C/10", "mill", 0), row("B/10", "mill", 1)], 0),
        ([row("A/10", "mill/2", 0), row("B/10", "mill/sold", 1), row("gone/10", "saw", 0)], 2),
    ],
)
def test_moved_operations(baseline, moved):
    reply = feasible(THREE | {"baseline": baseline}, *on_first_mill("A", "B", "C"))
    assert reply["kpis"]["moved_operations"] == len(reply["plan"]["moves"]) == moved


def test_a_move_has_its_old_and_new_place():
    (move,) = feasible(THREE | {"baseline": [row("A/10", "mill/2", 4)]}, *on_first_mill("A"))["plan"]["moves"]
    old = {"old_work_center": "mill", "old_machine": "2", "old_start": 4}
    assert move == of("A/10", work_center="mill", machine="1", start=0, **old)


def test_moves_are_measured_without_a_baseline_only_if_asked_for():
    assert "moved_operations" not in feasible(THREE)["kpis"]
    assert feasible(THREE | {"limits": {"moved_operations": 0}})["kpis"]["moved_operations"] == 0
