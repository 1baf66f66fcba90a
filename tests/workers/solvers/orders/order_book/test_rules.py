"""Finite loading by rule, and the mending of a board."""

import pytest
from hypothesis import given, settings

from tests.support.books import book as order_book
from tests.support.drawing import EXAMPLES
from tests.support.solving import accept, evaluate
from tests.workers.solvers.orders.order_book import brute
from workers.engine.goals import trial_step
from workers.solvers.orders.master_schedule.solver import book_of
from workers.solvers.orders.order_book.packer import Packer
from workers.solvers.orders.order_book.rules import RULES, Rule, loaded, mended
from workers.solvers.orders.order_book.schedule import Schedule

KIND = "master-schedule"


def packer_for(problem, rows=(), **targets):
    stated = accept(problem, KIND).problem
    book = book_of(stated, stated.fewest_periods)
    return Packer(book, trial_step(stated).aim, targets, Schedule.of_rows(book, rows), 0, 0)


def periods(schedule):
    return {order: period for order, period, _ in schedule.rows()}


@pytest.mark.parametrize(
    ("rule", "expected"),
    [
        (Rule(("earliest due", "largest"), is_backward=False, defers_late=False), {"A": 1, "B": 2, "C": 3, "D": 2}),
        (Rule(("earliest due", "largest"), is_backward=False), {"A": 1, "B": 3, "C": 2, "D": 2}),
        (Rule(("smallest",), is_backward=True), {"A": 2, "B": 1, "C": 3, "D": 3}),
    ],
)
def test_each_rule_loads_in_its_own_way(rule, expected):
    problem = order_book((90, 1), (60, 1), (70, 3), (30, 3))
    assert periods(loaded(packer_for(problem), rule)) == expected


def test_loading_keeps_the_output_buffer_and_a_limit_on_production():
    problem = order_book((40, 3), (30, 3), (20, 3), buffers={"output": 45})
    forward = Rule(("largest",), is_backward=False)
    assert periods(loaded(packer_for(problem), forward)) == {"A": 1, "B": 3, "C": 3}
    assert "C" not in periods(loaded(packer_for(problem, peak_production=45), forward))


@settings(max_examples=EXAMPLES)
@given(brute.master_books())
def test_a_rule_breaks_nothing_but_by_the_orders_that_it_leaves_unmade(problem):
    problem["buffers"] = {name: room for name, room in problem.get("buffers", {}).items() if name == "output"}
    for rule in RULES:
        schedule = loaded(packer_for(problem), rule)
        unmade = tuple(f"{schedule.book.demands[order].id} " for order, last in enumerate(schedule.last) if last < 0)
        assert all(one["message"].startswith(unmade) for one in evaluate(problem, schedule.draft(), KIND)["violations"])


def test_mending_moves_the_smallest_order_that_ends_an_overload_and_takes_in_what_fits():
    """Period 2 holds 115 of 100. Moving 5 would not do, and the 20 are pinned."""
    orders = [(60, 2), (30, 2), (20, 2), (5, 2), (10, 3)]
    problem = order_book(*orders, pins=[{"order": "C", "period": 2}], allow_unscheduled=True)
    overloaded = [(name, 2, quantity) for name, (quantity, _) in zip("ABCD", orders, strict=False)]
    assert periods(mended(packer_for(problem, overloaded))) == {"A": 2, "B": 1, "C": 2, "D": 2, "E": 3}


def test_a_machine_goes_to_the_stage_that_is_overloaded():
    problem = order_book((150, 1), periods=1)
    problem["stages"] = [{"id": name, "machines": 2, "available_time": 100} for name in ("line", "idle")]
    packer = packer_for(problem, [("A", 1, 150)], peak_machines=2)
    packer.machines[:] = 1
    packer.shift_machines()
    assert (packer.machines.tolist(), packer.board.broken[0]) == ([[2, 0]], 0)
