"""Half the examples go the way of large books, so that the relaxations' bounds are held against the truth too."""

from unittest.mock import patch

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.books import book, rows
from tests.support.drawing import EXAMPLES, chance, fields
from tests.support.optimum import assert_best, goals, within_limits
from tests.support.solving import solve
from tests.workers.solvers.orders.order_book import brute
from workers.solvers.orders.order_book import planner


def fewest_left_out(kind, problem, outcomes):
    """Where orders may stay unmade and nothing counts them, only the plans that make the most are in the running."""
    allowed = within_limits(kind, problem, outcomes)
    if not problem.get("allow_unscheduled") or "unscheduled_orders" in [
        *problem["objectives"],
        *problem.get("limits", {}),
    ]:
        return allowed
    fewest = min((one["unscheduled_orders"] for one in allowed), default=0)
    return [one for one in allowed if one["unscheduled_orders"] == fewest]


def either_way(data, kind, problem, outcomes):
    outcomes = fewest_left_out(kind, problem, outcomes)
    with patch.multiple(planner, SMALL_MODEL=data.draw(st.sampled_from([400, -1])), FIRST_GRAINS=1):
        assert_best(kind, problem, outcomes)


def assert_best_schedule(problem, data):
    outcomes = brute.master_outcomes(problem)
    either_way(data, "master-schedule", problem | data.draw(goals("master-schedule", outcomes)), outcomes)


@settings(max_examples=2 * EXAMPLES)
@given(brute.master_books(), st.data())
def test_master_schedule(problem, data):
    assert_best_schedule(problem, data)


@st.composite
def quotes(draw):
    problem, maybe = draw(brute.books()), chance(draw)
    for order in problem["orders"]:
        order |= fields(
            committed=maybe(st.just(True), 3),
            max_delay=maybe(st.integers(0, 1)),
            priority=maybe(st.sampled_from([2.5, 3, 0])),
            unit_revenue=maybe(st.sampled_from([3, 7.25]), 2),
            rejection_cost=maybe(st.just(1.5)),
            delay_loss=maybe(st.just({"fixed": 0.2, "per_period": 0.45}), 2),
        )
    return problem


def assert_best_promises(problem, data):
    outcomes = brute.promising_outcomes(problem)
    either_way(data, "order-promising", problem | data.draw(goals("order-promising", outcomes)), outcomes)


@settings(max_examples=EXAMPLES)
@given(quotes(), st.data())
def test_order_promising(problem, data):
    assert_best_promises(problem, data)


@settings(max_examples=EXAMPLES // 2)
@given(quotes())
def test_the_hierarchy_has_a_plan_whenever_there_is_one_and_claims_no_more_than_is_true(problem):
    outcomes, result = brute.promising_outcomes(problem), solve(problem, "order-promising", method="hierarchical")
    assert bool(result["plan"]) == bool(outcomes)
    if outcomes:
        assert result["objectives"][0]["bound"] <= min(one["rejected_orders"] for one in outcomes) + 1e-9


@st.composite
def replans(draw):
    problem, maybe = draw(brute.master_books(3)), chance(draw)
    problem.pop("pins", None)
    # The baseline may date from before a breakdown, when every stage had ample time.
    ample = problem | {"stages": [stage | {"available_time": 10} for stage in problem["stages"]]}
    plant, baseline = brute.Plant(draw(st.sampled_from([problem, ample])), 1, problem["horizon"]["periods"]), []
    for order in problem["orders"]:
        parts = draw(st.sampled_from([*plant.ways(order), {}]))
        baseline += [{"order": order["id"], "period": at, "quantity": units} for at, units in parts.items()]
        order |= fields(quantity=maybe(st.integers(1, 6)), changed=maybe(st.just(True), 6))
    policy = draw(st.sampled_from(["all", "all", "awaiting-material", "none"]))
    limit = maybe(st.integers(0, 1), 2)
    return problem | fields(
        baseline=baseline, from_period=draw(st.integers(1, 2)), policy=policy, earliness_limit=limit
    )


def assert_best_replan(problem, data):
    periods = problem["horizon"]["periods"]
    lengths = [brute.rescheduling_outcomes(problem, last) or [] for last in range(periods, 2 * periods + 1)]
    problem = problem | data.draw(goals("rescheduling", next(filter(None, lengths), [])))
    outcomes = next((each for each in lengths if within_limits("rescheduling", problem, each)), [])
    either_way(data, "rescheduling", problem, outcomes)


@settings(max_examples=EXAMPLES)
@given(replans(), st.data())
def test_rescheduling(problem, data):
    assert_best_replan(problem, data)


def small(*orders, time, **more):
    """Orders of P may split into single units, and a unit of LONG fits no period."""
    products = [{"id": "P", "times": {"line": 1}}, {"id": "LONG", "times": {"line": 5}}]
    problem = book(*orders, periods=len(time), products=products, **more)
    problem["stages"] = [{"id": "line", "machines": 2, "available_time": time}]
    return problem


COMMITTED, LONG = {"committed": True}, {"product": "LONG"}
RULES = {
    "closed periods": (assert_best_schedule, small((5, 4, {"max_periods": 2}), (3, 2), time=[2, 0, 0, 2, 1])),
    "a pin beside a closed period": (
        assert_best_schedule,
        small((6, 4), (2, 2), time=[2, 0, 2, 2], pins=[{"order": "A", "period": 1, "quantity": 1}]),
    ),
    "the default split": (assert_best_schedule, small((5, 4), (4, 2), time=[2, 2, 2, 2])),
    "orders left out": (assert_best_schedule, small((3, 1), (3, 2), (1, 2, LONG), time=[3, 3], allow_unscheduled=True)),
    "a promise across a closed period": (assert_best_promises, small((6, 3), (2, 1), (1, 1, LONG), time=[3, 0, 2, 2])),
    "a commitment past the horizon": (assert_best_promises, small((9, 5, COMMITTED), (4, 1), (3, 2), time=[2, 2, 0])),
    "a breakdown": (
        assert_best_replan,
        small(
            (4, 2),
            (3, 3),
            (2, 3),
            time=[3, 1, 2],
            baseline=rows(A={1: 2, 2: 2}, B={1: 2, 2: 1}, C={3: 2}),
            from_period=2,
            policy="none",
        ),
    ),
}


@pytest.mark.parametrize("rule", RULES)
@settings(max_examples=EXAMPLES // 5)
@given(data=st.data())
def test_a_book_in_which_one_rule_is_sure_to_matter(rule, data):
    assert_best_of_kind, problem = RULES[rule]
    assert_best_of_kind(problem, data)
