"""A buffer or a limit is dropped only if no schedule breaks it."""

import math

from hypothesis import given, settings

from tests.support.books import book as order_book
from tests.support.drawing import EXAMPLES
from tests.support.solving import accept
from tests.workers.solvers.orders.order_book import brute
from workers.engine.goals import trial_step
from workers.solvers.orders.master_schedule.solver import book_of
from workers.solvers.orders.order_book.limits import without_idle_limits

KIND = "master-schedule"
PEAKS = [
    "peak_input_stock",
    "peak_output_stock",
    "peak_stock",
    "peak_inventory",
    "peak_machines",
    "peak_production",
    "peak_utilization",
]


def narrowed(problem):
    stated = accept(problem | {"objectives": ["tardy_orders"]}, KIND).problem
    return without_idle_limits(book_of(stated, stated.fewest_periods), trial_step(stated).aim)


@settings(max_examples=2 * EXAMPLES)
@given(brute.master_books(3))
def test_a_limit_that_some_schedule_breaks_is_kept(problem):
    problem.pop("buffers", None)
    if outcomes := brute.master_outcomes(problem):
        limits = {name: max(one[name] for one in outcomes) - 0.01 for name in PEAKS}
        limits["lowest_production"] = min(one["lowest_production"] for one in outcomes) + 1
        assert not narrowed(problem | {"limits": limits}).idle_limits


def test_limits_beyond_reach_are_dropped():
    problem = order_book((40, 2), (30, 3), limits=dict.fromkeys(PEAKS, 70) | {"lowest_production": 0})
    assert narrowed(problem).idle_limits.keys() == problem["limits"].keys()


def test_a_buffer_that_cannot_fill_is_dropped():
    """The orders are never in the output buffer together, but their material is in the input buffer."""
    problem = order_book((40, 2), (30, 3, {"release": 2}), buffers={"output": 40, "input": 69})
    stocks = narrowed(problem).stocks
    assert (stocks["peak_output_stock"].room, stocks["peak_input_stock"].room) == (math.inf, 69)
