"""The bounds on tardiness from overloaded bottlenecks."""

import random
from fractions import Fraction
from itertools import accumulate, permutations

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.drawing import EXAMPLES
from tests.support.solving import accept
from workers.engine.aim import Aim, Row
from workers.engine.goals import trial_step
from workers.solvers.shop.plans import Plans
from workers.solvers.shop.proving import Prover
from workers.solvers.shop.work_orders.translation import Translation


def bound_on(measure, orders):
    """Each order is its work center, time, due date and priority."""
    problem = {
        "work_centers": [{"id": "saw"}, {"id": "mill"}],
        "orders": [
            {
                "id": n,
                "product": n,
                "due": due,
                "priority": priority,
                "operations": [{"id": 1, "work_center": center, "fixed_time": time}],
            }
            for n, (center, time, due, priority) in enumerate(orders)
        ],
    }
    accepted = accept(problem, "work-orders").problem
    plans, whole = Plans(Translation(accepted).instance), trial_step(accepted)
    plans.dispatch_by_all_rules(whole)
    all_planned = Row({"unscheduled_orders": Fraction(1)}).at_most(Fraction(0))
    step = whole.aside(Aim((Row({measure: Fraction(1)}),), (all_planned,)), 3600)
    Prover(plans).prove_bounds(step)
    return step.bound


def least_by_brute_force(orders, cost):
    def total(turns):
        ends = accumulate(time for _, time, _, _ in turns)
        return sum(cost(end - due, priority) for end, (_, _, due, priority) in zip(ends, turns, strict=True))

    by_center = [[order for order in orders if order[0] == center] for center in ("saw", "mill")]
    return sum(min(map(total, permutations(its))) for its in by_center)


@settings(max_examples=EXAMPLES)
@given(st.integers(0, 10**6))
def test_no_sequence_beats_the_bounds(seed):
    draw = random.Random(seed)
    orders = [
        (center, draw.randint(1, 9), draw.randint(-2, 14), draw.choice([1, 1, 2, 5]))
        for center in ["saw"] * 6 + ["mill"] * 4
    ]
    assert bound_on("total_tardiness", orders) <= least_by_brute_force(
        orders, lambda late, weight: weight * max(late, 0)
    )
    assert bound_on("tardy_orders", orders) <= least_by_brute_force(orders, lambda late, _: late > 0)


def test_two_bottlenecks_add_up():
    """On each, 19 of 20 orders are late, by 10 to 190 minutes. The relaxation lets half an order go at a time."""
    orders = [(center, 10, 10, 1) for center in ("saw", "mill") for _ in range(20)]
    assert 0.9 * 3800 < bound_on("total_tardiness", orders) <= 3800
    assert bound_on("tardy_orders", orders) == 38
