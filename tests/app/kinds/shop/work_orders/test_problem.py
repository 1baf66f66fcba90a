"""What is refused, what running and frozen work hold, and what `baseline_job` copies."""

import pytest

from app.intake import accepting
from app.kinds.shop.work_orders.kind import WORK_ORDERS
from app.schema.faults import Invalid
from app.schema.links import NeedsJob, Source
from app.settings import Settings
from tests.app.kinds.shop.work_orders.plants import (
    CLOCK,
    DAYS,
    KIND,
    day_plant,
    down,
    evaluate,
    feasible,
    of,
    order,
    plant,
    row,
    step,
)
from tests.support.solving import accept, faults

SAWN = order("A", step("saw", 1))
MILLED = order("A", step("mill", 1))
CIRCLE = [order("A", step("saw", 1), after=["B"]), order("B", step("saw", 1), after=["A"])]


@pytest.mark.parametrize(
    ("problem", "pointer", "words"),
    [
        (plant(order("A", step("sav", 1))), "/orders/0/operations/0/work_center", "Did you mean 'saw'?"),
        (plant(order("A", step("mill", 1, machine="3"))), "/orders/0/operations/0/machine", "no machine"),
        (plant(order("A", step("plater", 1, machine="1"))), "/orders/0/operations/0/machine", "unlimited"),
        (plant(*CIRCLE), "/orders/0/after", "make a circle"),
        (
            plant(order("A", step("saw", after=["20"]), step("saw", after=["10"]))),
            "/orders/0/operations/0/after",
            "circle",
        ),
        (plant(order("A", step("saw", after=["30"]))), "/orders/0/operations/0/after/0", "no operation"),
        (plant(calendars=[DAYS]), "/calendars/0/shifts", "need a `clock`"),
        (plant(SAWN | {"due": "2027-03-01"}), "/orders/0/due", "`clock`"),
        (plant(work_centers=[{"id": "saw", "speed": 0}]), "/work_centers/0/speed", "above 0"),
        (plant(downtimes=[down("saw", 2, 1)]), "/downtimes/0/end", "before the start"),
        (plant(setups=[{"work_center": "plater", "time": 1}]), "/setups/0/work_center", "unlimited"),
        (plant({"id": "A", "product": "P"}), "/orders/0/product", "no product"),
        (plant(SAWN, progress=[of("A/20")]), "/progress/0/operation", "no operation"),
        (plant(SAWN, pins=[of("A/10")]), "/pins/0", "A pin needs"),
        (plant(SAWN, baseline=[row("A/10", "saw")]), "/baseline/0/start", "Give a `start`"),
        (plant(order("A", step("saw", unit_time=1e9), quantity=1e9)), "/orders/0", "more than the limit"),
    ],
)
def test_a_fault_is_named_with_its_pointer(problem, pointer, words):
    found = faults(problem, KIND)
    assert list(found) == [f"/problem{pointer}"]
    assert words in found[f"/problem{pointer}"]


def test_all_faults_are_named_at_once():
    assert faults(plant(*CIRCLE, calendars=[DAYS]), KIND).keys() == {
        "/problem/calendars/0/shifts",
        "/problem/orders/0/after",
    }


def test_too_many_machines_are_refused():
    problem = plant(work_centers=[{"id": name, "machines": 6000} for name in "ab"])
    assert "12,000 machines" in faults(problem, KIND)["/problem/work_centers"]


def test_too_many_operations_are_refused():
    product = {"id": "P", "operations": order("A", *[step("saw", 1)] * 1000)["operations"]}
    problem = plant(*({"id": number, "product": "P"} for number in range(501)), products=[product])
    assert "501,000 operations" in faults(problem, KIND)["/problem/orders"]


def holds(problem):
    """The turns and the places by operation, and the codes of the warnings."""
    accepted = accept(problem, KIND).problem

    def by_name(found):
        return {f"{one.order.given.id}/{one.given.id}": value for one, value in found.items()}

    return by_name(accepted.holds.turns), by_name(accepted.holds.places), [one.code for one in accepted.warnings()]


def test_a_freeze_holds_what_starts_before_it_and_equal_starts_share_a_turn():
    baseline = [row(f"{name}/10", "mill/2", start) for name, start in zip("ABCD", (2, 1, 2, 3), strict=True)]
    problem = plant(*(order(name, step("mill", 1)) for name in "ABCD"), baseline=baseline, freeze_until=3)
    turns, places, warnings = holds(problem)
    assert turns == {"A/10": 2, "B/10": 1, "C/10": 2}
    assert places == {name: [("mill", "2")] for name in turns}
    assert warnings == []


def test_a_report_wins_over_the_freeze():
    report = of("A/10", running=True, machine="1")
    problem = plant(MILLED, baseline=[row("A/10", "mill/2", 0)], freeze_until=1, progress=[report])
    assert holds(problem) == ({"A/10": 0}, {"A/10": [("mill", "1")]}, [])


def test_nothing_holds_work_to_a_machine_outside_its_routing():
    assert holds(plant(MILLED, baseline=[row("A/10", "saw", 0)], freeze_until=1)) == ({}, {}, [])
    assert holds(plant(MILLED, progress=[of("A/10", running=True, work_center="saw")]))[1:] == (
        {},
        ["running_elsewhere"],
    )


def test_a_freeze_without_a_baseline_is_a_warning():
    assert holds(plant(MILLED, freeze_until=1)) == ({}, {}, ["no_baseline"])


@pytest.mark.parametrize("link", [{"after": ["B"]}, {"bom": {"PB": 1}}])
def test_a_turn_that_makes_a_circle_gives_way(link):
    baseline = [row("A/10", "saw", 0), row("B/10", "saw", 1)]
    problem = plant(
        SAWN | link, order("B", step("saw", 1)), materials=[{"id": "PB"}], baseline=baseline, freeze_until=5
    )
    turns, places, warnings = holds(problem)
    assert (turns, list(places), warnings) == ({"B/10": 2}, ["A/10", "B/10"], ["turn_gives_way"])
    assert evaluate(problem, row("B/10", "saw"), row("A/10", "saw"))["feasible"]


def test_a_turn_that_only_waits_for_a_circle_is_kept():
    baseline = [row("A/30", "oven", 0), row("B/10", "oven", 1), row("A/20", "saw", 2), row("A/10", "saw", 3)]
    orders = order("A", step("saw", 1), step("saw", 1), step("oven", 1)), order("B", step("oven", 1))
    turns, _, _ = holds(plant(*orders, baseline=baseline, freeze_until=5))
    assert turns == {"A/30": 1, "B/10": 2, "A/10": 4}


def with_job(problem, source):
    document = {"problem": problem | {"baseline_job": "earlier"}}
    return accepting.accept_document(WORK_ORDERS, document, Settings(), source).problem


def test_a_baseline_job_is_copied_and_follows_the_clock():
    problem = day_plant(SAWN)
    source = Source(accept(problem, KIND).problem, feasible(problem, row("A/10", "saw", 26))["plan"])
    next_day = with_job(problem | {"clock": CLOCK | {"start": "2027-03-02T06:00:00"}}, source)
    planned = next_day.work.operations[0].planned
    assert (planned.work_center, planned.machine, next_day.timeline.number(planned.start)) == ("saw", "1", 2)
    assert next_day.objectives == ["total_tardiness", "moved_operations"]


def test_a_baseline_job_needs_the_job_and_no_other_baseline():
    with pytest.raises(NeedsJob):
        with_job(plant(SAWN), None)
    with pytest.raises(Invalid) as refusal:
        with_job(plant(SAWN, baseline=[]), Source(None, {"operations": []}))
    assert [fault.pointer for fault in refusal.value.faults] == ["/problem/baseline_job"]
