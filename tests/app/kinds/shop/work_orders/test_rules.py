"""For each rule, a plan that just keeps it and one that just breaks it."""

from typing import NamedTuple

import pytest

from app.kinds.shop.work_orders.kind import WORK_ORDERS
from tests.app.kinds.shop.work_orders.plants import (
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
from tests.support.solving import accept, codes


class Case(NamedTuple):
    code: str
    problem: dict
    keeps: list
    breaks: list


ONE = plant(order("A", step("saw", 2)))
TWO = plant(order("A", step("saw", 2)), order("B", step("saw", 2)))
A_THEN_B = [row("A/10", "saw", 0), row("B/10", "saw", 2)]
B_THEN_A = [row("A/10", "saw", 2), row("B/10", "saw", 0)]
SET_UP = plant(order("A", step("saw", 2, setup_time=1)))
RED = [order(name, step("saw", 2, setup_time=1, family="red")) for name in "AB"]
RED_AND_BLUE = [RED[0], order("B", step("saw", 2, setup_time=1, family="blue"))]
FIRST_RED = row("A/10", "saw", 1, setup=(0, 1))
FITTER = [{"id": "fitters", "size": 1}]
ON_BOTH_MILLS = [row("A/10", "mill/1", 0), row("B/10", "mill/2", 1)]
ON_MILLS_IN_TURN = [row("A/10", "mill/1", 0), row("B/10", "mill/2", 2)]
ONE_LOAD = [row("A/10", "oven", 0, 4), row("B/10", "oven", 0, 4)]
TWO_LOADS = [row("A/10", "oven", 0), row("B/10", "oven", 8)]
ON_A_MILL = plant(order("A", step("mill", 2)))


def on_mills(**needs):
    return order("A", step("mill", 2, **needs)), order("B", step("mill", 2, **needs))


def in_oven(name, time=4, family="hot", **fields):
    return order(name, step("oven", time, family=family), **fields)


def overlapping(first, second, **fields):
    steps = step("saw", unit_time=first, transfer_quantity=2, wait_time=1), step("plater", unit_time=second)
    return plant(order("A", *steps, quantity=10), **fields)


def plated_at(start):
    return [row("A/10", "saw", 0), row("A/20", "plater", start)]


CASES = {
    "a run's length": Case("duration", ONE, [row("A/10", "saw", 0, 2)], [row("A/10", "saw", 0, 2.001)]),
    "speed, rounded up": Case(
        "duration",
        ONE | {"work_centers": [{"id": "saw", "speed": 3}]},
        [row("A/10", "saw", 0, 0.667)],
        [row("A/10", "saw", 0, 0.666)],
    ),
    "remaining time": Case(
        "duration",
        ONE | {"progress": [of("A/10", remaining_time=5)]},
        [row("A/10", "saw", 0, 5)],
        [row("A/10", "saw", 0, 2)],
    ),
    "a milestone has no length": Case(
        "duration", plant(order("A", step("saw"))), [row("A/10", "saw", 1, 1)], [row("A/10", "saw", 1, 2)]
    ),
    "a run pauses": Case(
        "duration", ONE | {"downtimes": [down("saw", 1, 4)]}, [row("A/10", "saw", 0, 5)], [row("A/10", "saw", 0, 2)]
    ),
    "a start in a pause": Case(
        "working_time", ONE | {"downtimes": [down("saw", 0, 4)]}, [row("A/10", "saw", 4, 6)], [row("A/10", "saw", 3, 6)]
    ),
    "an end after a pause": Case(
        "working_time", ONE | {"downtimes": [down("saw", 2, 4)]}, [row("A/10", "saw", 0, 2)], [row("A/10", "saw", 0, 4)]
    ),
    "a crew's shifts": Case(
        "working_time",
        day_plant(order("A", step("plater", 2, crews={"fitters": 1})), crews=[{"id": "fitters", "size": {"days": 1}}]),
        [row("A/10", "plater", 7, 25)],
        [row("A/10", "plater", 8, 26)],
    ),
    "no pause": Case(
        "pausable",
        day_plant(order("A", step("saw", 2, pausable=False))),
        [row("A/10", "saw", 6)],
        [row("A/10", "saw", 7)],
    ),
    "one at a time": Case("overlap", TWO, A_THEN_B, [row("A/10", "saw", 0), row("B/10", "saw", 1.999)]),
    "a setup occupies": Case(
        "overlap",
        plant(*RED_AND_BLUE),
        [FIRST_RED, row("B/10", "saw", 9, setup=(3, 4))],
        [FIRST_RED, row("B/10", "saw", 9, setup=(2, 3))],
    ),
    "a missing setup": Case("setup", SET_UP, [FIRST_RED], [row("A/10", "saw", 1)]),
    "a setup's length": Case("setup", SET_UP, [FIRST_RED], [row("A/10", "saw", 2, setup=(0, 2))]),
    "a setup comes first": Case("setup", SET_UP, [FIRST_RED], [row("A/10", "saw", 0.5, setup=(0, 1))]),
    "no setup within a family": Case(
        "setup", plant(*RED), [FIRST_RED, row("B/10", "saw", 4)], [FIRST_RED, row("B/10", "saw", 4, setup=(3, 4))]
    ),
    "an entry within a family": Case(
        "setup",
        plant(*RED, setups=[{"work_center": "saw", "previous": "red", "next": "red", "time": time} for time in (2, 1)]),
        [FIRST_RED, row("B/10", "saw", 5, setup=(3, 5))],
        [FIRST_RED, row("B/10", "saw", 5, setup=(4, 5))],
    ),
    "the longest of the entries with the most sides": Case(
        "setup",
        plant(
            *RED_AND_BLUE,
            setups=[
                {"work_center": "saw", "time": 9},
                {"work_center": "saw", "next": "red", "time": 1},
                {"work_center": "saw", "next": "blue", "time": 2},
                {"work_center": "saw", "previous": "red", "time": 3},
            ],
        ),
        [FIRST_RED, row("B/10", "saw", 6, setup=(3, 6))],
        [FIRST_RED, row("B/10", "saw", 6, setup=(4, 6))],
    ),
    "set up already": Case(
        "setup",
        plant(RED[0], work_centers=[{"id": "saw", "machines": [{"id": "S", "set_up_for": "red"}]}]),
        [row("A/10", "saw", 0)],
        [FIRST_RED],
    ),
    "running work has no setup": Case(
        "setup", SET_UP | {"progress": [of("A/10", running=True)]}, [row("A/10", "saw", 0)], [FIRST_RED]
    ),
    "a wait time": Case(
        "precedence", plant(order("A", step("saw", 2, wait_time=3), step("plater", 1))), plated_at(5), plated_at(4.999)
    ),
    "the first transfer batch": Case("precedence", overlapping(1, 2), plated_at(3), plated_at(2.999)),
    "the last transfer batch": Case("precedence", overlapping(2, 1), plated_at(13), plated_at(12.999)),
    "units that are done count towards a batch": Case(
        "precedence", overlapping(1, 2, progress=[of("A/10", done=1)]), plated_at(2), plated_at(1.999)
    ),
    "a release does not bind a setup": Case(
        "release",
        plant(order("A", step("saw", 2, setup_time=1), release=5)),
        [row("A/10", "saw", 5, setup=(0, 1))],
        [row("A/10", "saw", 4, setup=(0, 1))],
    ),
    "nothing before time 0": Case(
        "release", plant(order("A", step("saw"))), [row("A/10", "saw", 0)], [row("A/10", "saw", -1)]
    ),
    "an earlier order": Case(
        "after",
        plant(order("A", step("mill", 2)), order("B", step("mill", 2), after=["A"])),
        ON_MILLS_IN_TURN,
        ON_BOTH_MILLS,
    ),
    "an earlier order that is left out": Case(
        "after",
        plant(order("A", step("saw", 2)), order("B", step("saw", 2), after=["A"])),
        A_THEN_B[:1],
        A_THEN_B[1:],
    ),
    "a crew": Case("crew", plant(*on_mills(crews={"fitters": 0.6}), crews=FITTER), ON_MILLS_IN_TURN, ON_BOTH_MILLS),
    "a setup's crew": Case(
        "crew",
        plant(*on_mills(setup_time=2, setup_crews={"fitters": 1}), crews=FITTER),
        [row("A/10", "mill/1", 4, setup=(0, 2)), row("B/10", "mill/2", 4, setup=(2, 4))],
        [row("A/10", "mill/1", 4, setup=(1, 3)), row("B/10", "mill/2", 4, setup=(2, 4))],
    ),
    "a crew that shrinks": Case(
        "crew",
        day_plant(
            *on_mills(crews={"fitters": 1}),
            calendars=[DAYS, {"id": "always"}],
            crews=[{"id": "fitters", "size": {"days": 1, "always": 1}}],
        ),
        [row("A/10", "mill/1", 6), row("B/10", "mill/2", 7)],
        [row("A/10", "mill/1", 7), row("B/10", "mill/2", 7)],
    ),
    "a tool is held over a pause": Case(
        "tool",
        plant(
            order("A", step("saw", 2, tools={"jig": 1})),
            order("B", step("plater", 2, tools={"jig": 1})),
            tools=[{"id": "jig"}],
            downtimes=[down("saw", 1, 5)],
        ),
        [row("A/10", "saw", 0), row("B/10", "plater", 6)],
        [row("A/10", "saw", 0), row("B/10", "plater", 2)],
    ),
    "a receipt": Case(
        "shortage",
        plant(
            order("A", step("saw", 2), bom={"bar": 0.1}, quantity=3),
            materials=[{"id": "bar", "receipts": [{"at": 4, "quantity": 0.3}]}],
        ),
        [row("A/10", "saw", 4)],
        [row("A/10", "saw", 3.999)],
    ),
    "a sub-assembly": Case(
        "shortage",
        plant(order("A", step("mill", 2)), order("B", step("mill", 2), bom={"PA": 1}), materials=[{"id": "PA"}]),
        ON_MILLS_IN_TURN,
        ON_BOTH_MILLS,
    ),
    "a purchase": Case(
        "shortage",
        plant(order("A", step("saw", 2), bom={"bar": 1}), materials=[{"id": "bar", "lead_time": 4}]),
        [row("A/10", "saw", 4)],
        [row("A/10", "saw", 3)],
    ),
    "a load lasts as its longest member": Case(
        "duration",
        plant(in_oven("A"), in_oven("B", 3)),
        ONE_LOAD,
        [row("A/10", "oven", 0, 3), row("B/10", "oven", 0, 3)],
    ),
    "an oversized load": Case(
        "duration", plant(in_oven("A", quantity=4)), [row("A/10", "oven", 0, 8)], [row("A/10", "oven", 0, 4)]
    ),
    "the room of a load": Case("load", plant(in_oven("A", quantity=3), in_oven("B")), TWO_LOADS, ONE_LOAD),
    "the family of a load": Case("load", plant(in_oven("A"), in_oven("B", family="cold")), TWO_LOADS, ONE_LOAD),
    "a running load": Case(
        "load", plant(in_oven("A"), in_oven("B"), progress=[of("A/10", running=True)]), TWO_LOADS, ONE_LOAD
    ),
    "running work comes first": Case("running", TWO | {"progress": [of("A/10", running=True)]}, A_THEN_B, B_THEN_A),
    "running work stays": Case(
        "running",
        ON_A_MILL | {"progress": [of("A/10", running=True, machine="2")]},
        [row("A/10", "mill/2", 0)],
        [row("A/10", "mill/1", 0)],
    ),
    "frozen work comes first": Case("freeze", TWO | {"baseline": A_THEN_B, "freeze_until": 1}, A_THEN_B, B_THEN_A),
    "frozen work keeps its order": Case("freeze", TWO | {"baseline": A_THEN_B, "freeze_until": 3}, A_THEN_B, B_THEN_A),
    "frozen work stays": Case(
        "freeze",
        ON_A_MILL | {"baseline": [row("A/10", "mill/2", 0)], "freeze_until": 1},
        [row("A/10", "mill/2", 7)],
        [row("A/10", "mill/1", 0)],
    ),
    "another work center": Case("machine", ONE, A_THEN_B[:1], [row("A/10", "oven", 0)]),
    "an unknown machine": Case("machine", ON_A_MILL, [row("A/10", "mill/2", 0)], [row("A/10", "mill/3", 0)]),
    "no machine": Case("machine", ON_A_MILL, [row("A/10", "mill/2", 0)], [row("A/10", "mill", 0)]),
    "no such alternative": Case("machine", ONE, A_THEN_B[:1], [row("A/10", "saw", 0, alternative=1)]),
    "an unknown order": Case("stray_row", ONE, A_THEN_B[:1], A_THEN_B),
    "a repeated row": Case("stray_row", ONE, A_THEN_B[:1], A_THEN_B[:1] * 2),
    "finished work": Case("stray_row", TWO | {"progress": [of("B/10", done=1)]}, A_THEN_B[:1], A_THEN_B),
    "half an order": Case("missing_row", plant(order("A", step("saw", 2), step("plater"))), [], A_THEN_B[:1]),
    "a limit": Case("limit", ONE | {"limits": {"makespan": 2}}, A_THEN_B[:1], B_THEN_A[:1]),
}


@pytest.mark.parametrize("case", CASES.values(), ids=CASES)
def test_a_rule(case):
    feasible(case.problem, *case.keeps)
    assert codes(evaluate(case.problem, *case.breaks)["violations"]) == {case.code}


def test_a_violation_points_at_its_rows_and_speaks_in_dates():
    problem = day_plant(*TWO["orders"])
    (found,) = evaluate(problem, row("A/10", "saw", 7), row("B/10", "saw", "2027-03-02T06:30:05"))["violations"]
    assert found["pointers"] == ["/plan/operations/1", "/plan/operations/0"]
    assert found["message"] == (
        "Operation 10 of B takes work center saw on Tuesday 2 March 06:30:05, "
        "but operation 10 of A ends there on Tuesday 2 March 07:00."
    )


def test_a_milestone_occupies_nothing():
    problem = plant(order("A", step("saw", 2)), order("B", step("saw", tools={"jig": 9})), tools=[{"id": "jig"}])
    assert evaluate(problem, row("A/10", "saw", 0), row("B/10", "saw", 1))["feasible"]


def test_a_plan_that_is_changed_after_it_was_completed_is_read_again():
    problem = accept(TWO, KIND).problem
    plan, _ = WORK_ORDERS.complete(problem, {"operations": A_THEN_B})
    assert WORK_ORDERS.check(problem, plan).violations == []
    plan["operations"][1]["end"] += 1
    assert [found.code for found in WORK_ORDERS.check(problem, plan).violations] == ["duration"]


def test_a_moment_past_all_dates_is_a_violation():
    assert codes(evaluate(day_plant(*ONE["orders"]), row("A/10", "saw", 1e14))["violations"]) == {"working_time"}
