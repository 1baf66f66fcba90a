"""One good plan. Each test changes the problem or the plan so that exactly one rule is broken."""

import pytest

from tests.support.problems import amend, line
from tests.support.solving import codes, evaluate

FIELDS = ("order", "unit", "stage", "machine", "start", "end", "leave")


def problem(**fields):
    lists = {name: fields.pop(name) for name in ("stages", "products", "orders") if name in fields}
    plain = amend(
        line([[2, 6], [1, 1]], **fields), stages={0: {"machines": 2}, 1: {"machines": 2}}, orders={0: {"quantity": 2}}
    )
    return amend(plain, **lists)


def plan(changes=None, sequence="ABA"):
    """B enters second, waits from 2 to 3, and the second A overtakes nobody."""
    rows = [
        ("A", 1, "s0", "1", 0, 2, 4),
        ("A", 1, "s1", "1", 4, 10, 10),
        ("B", 1, "s0", "2", 1, 2, 2),
        ("B", 1, "s1", "2", 3, 4, 4),
        ("A", 2, "s0", "1", 4, 6, 6),
        ("A", 2, "s1", "2", 6, 12, 12),
    ]
    rows = [dict(zip(FIELDS, row, strict=True)) | (changes or {}).get(index, {}) for index, row in enumerate(rows)]
    return {"sequence": list(sequence), "operations": rows}


def test_the_good_plan_and_its_measures():
    dated = problem(
        orders={0: {"due": 9, "priority": 2}, 1: {"due": 3}}, setups=[{"stage": "s1", "next": "A", "time": 2}]
    )
    assert evaluate(dated, plan()) == {
        "feasible": True,
        "violations": [],
        "kpis": {
            "makespan": 12,
            "total_completion_time": 26,
            "total_tardiness": 7,
            "max_tardiness": 3,
            "tardy_orders": 2,
            "max_flow_time": 10,
            "total_setup_time": 4,
        },
    }


@pytest.mark.parametrize(
    ("fields", "code"),
    [
        ({"buffer": 0}, "buffer"),
        ({"sequencing": "batch"}, "batch"),
        ({"sequence_start": ["B"]}, "sequence_start"),
        ({"overtaking": "never"}, "overtaking"),
        ({"machine_choice": "rotation"}, "rotation"),
        ({"limits": {"makespan": 11.5}}, "limit"),
        ({"stages": {1: {"transport_time": 0.5}}}, "arrival"),
        ({"stages": {0: {"lane": "L"}, 1: {"lane": "L"}}}, "lane"),
        ({"products": {0: {"max_flow_time": 9}}}, "max_flow_time"),
        ({"products": {1: {"times": {"s0": {"1": 1}, "s1": 1}}}}, "machine"),
        ({"products": {1: {"times": {"s0": 1}}}}, "stray_row"),
        ({"orders": {1: {"release": 2}}}, "release"),
        ({"orders": {1: {"after": "A"}}}, "after"),
        ({"setups": [{"stage": "s1", "previous": "B", "time": 3}]}, "setup"),
        ({"setups": [{"stage": "s0", "next": "B", "time": 2}]}, "setup"),
        ({"setups": [{"stage": "s0", "previous": "A", "next": "A", "time": 1}]}, "setup"),
        ({"downtimes": [{"stage": "s0", "machine": "1", "start": 2, "end": 3}]}, "downtime"),
    ],
)
def test_each_field_of_the_problem_is_honoured(fields, code):
    assert codes(evaluate(problem(**fields), plan())["violations"]) == {code}


@pytest.mark.parametrize(
    ("broken", "code"),
    [
        (plan(sequence="AB"), "quantity"),
        (plan(sequence="ABAZ"), "stray_row"),
        (plan(sequence="BAA"), "entry_order"),
        (plan({5: {"end": 11}}), "duration"),
        (plan({5: {"leave": 11}}), "leave"),
        (plan({5: {"machine": "1"}}), "overlap"),
        (plan({5: {"machine": "3"}}), "machine"),
        (plan({0: {"start": -1, "end": 1}}), "release"),
        (plan({3: {"machine": "1"}}), "overtaking"),
        ({"sequence": list("ABA"), "operations": plan()["operations"][1:]}, "missing_row"),
        ({"sequence": list("ABA"), "operations": plan()["operations"] * 2}, "stray_row"),
    ],
)
def test_broken_plans(broken, code):
    assert codes(evaluate(problem(), broken)["violations"]) == {code}


def test_overtaking_anywhere_frees_the_order_on_a_machine():
    assert evaluate(problem(overtaking="anywhere"), plan({3: {"machine": "1"}}))["feasible"]


def test_a_buffer_place_is_free_again_at_the_moment_it_is_left():
    assert evaluate(problem(buffer=1), plan({0: {"leave": 3}}))["feasible"]
    assert codes(evaluate(problem(buffer=1), plan({0: {"leave": 2.5}}))["violations"]) == {"buffer"}


def test_a_cycle_must_repeat():
    cyclic = problem(sequencing="cyclic", orders={1: {"quantity": 2}})
    assert [codes(evaluate(cyclic, {"sequence": list(order)})["violations"]) for order in ("BABA", "ABBA")] == [
        set(),
        {"cycle"},
    ]


def test_the_most_specific_setup_wins_and_ties_go_to_the_longest():
    def total(*entries):
        setups = [{"stage": "s0", "previous": before, "next": after, "time": time} for before, after, time in entries]
        two = amend(line([[1], [1]], setups=setups), products={0: {"family": "F"}, 1: {"family": "G"}})
        return evaluate(two, {"sequence": ["A", "B"]})["kpis"]["total_setup_time"]

    assert total((None, None, 9), ("F", None, 5)) == 9 + 5
    assert total(("F", "G", 5), (None, "B", 3)) == 5
    assert total(("F", "G", 5), ("A", "G", 3)) == 3
