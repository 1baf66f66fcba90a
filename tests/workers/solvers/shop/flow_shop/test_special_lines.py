"""The searches and bounds that only larger lines get, tried alone."""

import random
from itertools import permutations

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.drawing import EXAMPLES
from tests.support.problems import line
from tests.support.solving import evaluate, solve
from tests.workers.solvers.shop.flow_shop.brute import Brute, lines
from tests.workers.solvers.shop.flow_shop.test_against_brute_force import shop_and_step
from workers.solvers.shop.flow_shop import prices
from workers.solvers.shop.flow_shop.both_ends import BothEnds
from workers.solvers.shop.flow_shop.bounds import floors
from workers.solvers.shop.flow_shop.overtaking import EntryOrders, Machines, overtakes_freely
from workers.solvers.shop.flow_shop.permutation import IteratedGreedy
from workers.solvers.shop.flow_shop.search import Search
from workers.solvers.shop.special.lines import pools


def after(calls):
    answers = iter([False] * calls)
    return lambda: next(answers, True)


def random_times(draw, units, stages, least=1):
    return [[draw.randint(least, 99) for _ in range(stages)] for _ in range(units)]


def makespan(times, sequence):
    ends = [0] * len(times[0])
    for unit in sequence:
        for stage, time in enumerate(times[unit]):
            ends[stage] = max(ends[: stage + 1]) + time
    return ends[-1]


@settings(max_examples=EXAMPLES)
@given(st.randoms(use_true_random=False), st.integers(1, 4), st.sampled_from([1, 3, 5000]))
def test_a_beam_is_complete_only_if_it_has_the_optimum(draw, stages, width):
    times, units = random_times(draw, 5, stages, 0), [2, 1, 1, 1, 1]
    best = min(makespan(times, sequence) for sequence in set(permutations([0, 0, 1, 2, 3, 4])))
    beam = BothEnds(np.array(times), np.array(units))
    swept = beam.sweep(width, 10**6, 0.05, lambda: False)
    assert sorted(swept.products) == [0, 0, 1, 2, 3, 4]
    assert swept.is_complete or width < 5000
    assert makespan(times, swept.products) == best or not swept.is_complete
    assert beam.sweep(width, best, 0.05, lambda: False).products == []


def test_a_beam_proves_a_line_of_many_orders_with_its_travel():
    times = random_times(random.Random(3), 40, 5)
    problem = line(times)
    problem["stages"][2]["transport_time"] = 7.5
    result = solve(problem)
    sequence = [int(name[1:]) for name in result["plan"]["sequence"]]
    assert result["status"] == "optimal"
    assert result["objectives"][0]["bound"] == makespan(times, sequence) + 7.5


def test_a_beam_proves_nothing_where_units_may_overtake():
    """One order on all four machines needs 14; changing it half-way, 12."""
    shop, step = shop_and_step(line([[4, 1, 1, 4], [1, 4, 4, 1]], overtaking="anywhere"))
    IteratedGreedy(shop, step, 0).run(after(50), 60)
    assert (step.value, step.bound) == (14, None)


@settings(max_examples=EXAMPLES // 2)
@given(lines())
def test_prices_never_refute_a_makespan_that_a_plan_has(problem):
    shop, _ = shop_and_step(problem)
    best = min((kpis["makespan"] for kpis in Brute(problem).outcomes()), default=None)
    for moments in [] if best is None else [1500, 9]:
        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(prices, "MOMENTS", moments)
            assert max(prices.Prices(shop, floors(shop)["makespan"]).bounds(after(150)), default=0) <= best


def test_prices_see_more_than_the_busiest_stage():
    problem = line(random_times(random.Random(1), 20, 10), overtaking="anywhere")
    for stage in problem["stages"]:
        stage["machines"] = 3
    shop, _ = shop_and_step(problem)
    least = floors(shop)["makespan"]
    assert max(prices.Prices(shop, least).bounds(after(500))) > 1.02 * least


def overtaking_line(draw, is_pooled):
    counts = [draw.choice([1, 2, 3, 30]) for _ in range(draw.randint(1, 5))]
    problem = line(random_times(draw, draw.randint(1, 20), len(counts), 0), overtaking="anywhere")
    for stage, count in zip(problem["stages"], counts, strict=True):
        stage |= {"machines": count, "transport_time": draw.choice([0, 9])}
    for product, order in zip(problem["products"], problem["orders"], strict=True):
        order |= {"quantity": draw.randint(1, 2), "release": 0 if is_pooled else draw.choice([0, 200])}
        for at, count in enumerate([] if is_pooled else counts):
            way = draw.randrange(4)
            if way == 0 and at:
                del product["times"][f"s{at}"]
            elif way == 1:
                product["times"][f"s{at}"] = {str(draw.randint(1, count)): draw.randint(0, 99) for _ in range(2)}
    return problem


def assert_checked(problem, step):
    verdict = evaluate(problem, step.best.plan())
    assert (verdict["violations"], verdict["kpis"]) == ([], step.best.values)


@settings(max_examples=EXAMPLES)
@given(st.integers(0, 10**6), st.booleans())
def test_entry_orders_end_when_their_kernel_says(seed, backwards):
    problem = overtaking_line(random.Random(seed), is_pooled=True)
    shop, step = shop_and_step(problem)
    search = EntryOrders(Machines(shop, step, 0), backwards)
    search._advance(0.5, 20)
    assert_checked(problem, step)
    travel = sum(stage["transport_time"] for stage in problem["stages"][1:])
    assert step.value == search.pools.scores[pools.BEST] + travel


@settings(max_examples=EXAMPLES)
@given(st.integers(0, 10**6), st.booleans())
def test_machines_keep_every_rule_while_they_trade_units(seed, is_pooled):
    problem = overtaking_line(random.Random(seed), is_pooled)
    shop, step = shop_and_step(problem)
    assert overtakes_freely(shop, step)
    first = Search(shop, step, 0)
    first.consider_sequence([])
    first.offer()
    machines = Machines(shop, fresh := shop_and_step(problem)[1], 0)
    queues, machines.best = machines._queues_of(step.best.state), machines._queues_of(step.best.state)
    machines.offer_soon = lambda _: None
    machines._advance(queues, float(step.value / shop.grid.step), 0, 20)
    machines.offer(queues)
    assert_checked(problem, fresh)
    machines.offer(machines.best)
    assert fresh.value <= step.value
