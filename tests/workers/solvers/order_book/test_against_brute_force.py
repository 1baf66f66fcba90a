"""Half the examples go the way of large books, so that the relaxations' bounds are held against the truth too."""

from unittest.mock import patch

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.drawing import EXAMPLES, chance, fields
from tests.support.optimum import assert_best, goals, within_limits
from tests.support.solving import solve
from tests.workers.solvers.order_book import brute
from workers.solvers.order_book import planner


def either_way(data, kind, problem, outcomes):
    with patch.multiple(planner, SMALL_MODEL=data.draw(st.sampled_from([400, -1])), FIRST_GRAINS=1):
        assert_best(kind, problem, outcomes)


@settings(max_examples=2 * EXAMPLES)
@given(brute.master_books(), st.data())
def test_master_schedule(problem, data):
    outcomes = brute.master_outcomes(problem)
    either_way(data, "master-schedule", problem | data.draw(goals("master-schedule", outcomes)), outcomes)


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


@settings(max_examples=EXAMPLES)
@given(quotes(), st.data())
def test_order_promising(problem, data):
    outcomes = brute.promising_outcomes(problem)
    either_way(data, "order-promising", problem | data.draw(goals("order-promising", outcomes)), outcomes)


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
    plant, baseline = brute.Plant(problem, 1, problem["horizon"]["periods"]), []
    for order in problem["orders"]:
        parts = draw(st.sampled_from([*plant.ways(order), {}]))
        baseline += [{"order": order["id"], "period": at, "quantity": units} for at, units in parts.items()]
        order |= fields(quantity=maybe(st.integers(1, 6)), changed=maybe(st.just(True), 6))
    policy = draw(st.sampled_from(["all", "all", "awaiting-material", "none"]))
    limit = maybe(st.integers(0, 1), 2)
    return problem | fields(
        baseline=baseline, from_period=draw(st.integers(1, 2)), policy=policy, earliness_limit=limit
    )


@settings(max_examples=EXAMPLES)
@given(replans(), st.data())
def test_rescheduling(problem, data):
    periods = problem["horizon"]["periods"]
    lengths = [brute.rescheduling_outcomes(problem, last) or [] for last in range(periods, 2 * periods + 1)]
    problem |= data.draw(goals("rescheduling", next(filter(None, lengths), [])))
    outcomes = next((each for each in lengths if within_limits("rescheduling", problem, each)), [])
    either_way(data, "rescheduling", problem, outcomes)
