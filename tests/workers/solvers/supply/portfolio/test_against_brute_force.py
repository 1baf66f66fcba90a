"""Whole orders against every allocation and every scenario; split ones against the book's linear program."""

import math
from itertools import product

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from ortools.linear_solver import pywraplp

from tests.support.drawing import EXAMPLES, chance, fields
from tests.support.optimum import assert_best, goals
from tests.support.solving import accept, solve
from workers.solvers.supply.portfolio.tail import Tail

STATIC, DYNAMIC = "supply-portfolio", "dynamic-supply-portfolio"
RISK, RATE = st.sampled_from([0, 0.04, 0.3]), st.sampled_from([0, 0.02, 0.1])


def common(draw, names, prices, **more):
    maybe = chance(draw)
    orders = [
        {
            "id": number,
            "quantity": draw(st.integers(1, 5)),
            "prices": draw(st.dictionaries(st.sampled_from(names), prices, min_size=2)),
            "shortage_cost": draw(st.sampled_from([8, 40, 90])),
            **fields(**{name: maybe(strategy, 2) for name, strategy in more.items()}),
        }
        for number in range(3)
    ]
    confidence, shock = draw(st.sampled_from([0, 0.7, 0.9, 0.96])), maybe(st.just(0.02))
    return fields(
        orders=orders,
        confidence=confidence,
        global_disruption_probability=shock,
        max_defect_rate=maybe(st.just(0.05), 3),
    )


@st.composite
def static(draw, discounts=True):
    maybe, rates = chance(draw), RATE | st.lists(RATE, min_size=3, max_size=3)
    tiers = st.sampled_from(
        [
            {"tiers": [{"threshold": 4, "rate": 0.2}]},
            {"basis": "value", "tiers": [{"threshold": 50, "rate": 0.1}, {"threshold": 80, "rate": 0.3}]},
        ]
    )
    suppliers = [
        fields(
            id=name,
            capacity=maybe(st.integers(3, 9), 2),
            order_cost=draw(st.sampled_from([0, 6])),
            defect_rate=draw(st.lists(RATE, min_size=3, max_size=3)),
            late_rate=draw(rates),
            disruption_probability=draw(RISK),
            discounts=maybe(tiers, 2) if discounts else None,
        )
        for name in "STU"
    ]
    return common(draw, "STU", st.sampled_from([10, 11.5, 14])) | fields(
        suppliers=suppliers,
        max_late_rate=maybe(st.just(0.06), 3),
        max_bad_patterns=maybe(st.just(1), 3) if discounts else None,
        pattern_probabilities=maybe(st.just([0.5, 0.3, 0.2])),
        max_bad_probability=maybe(st.just(0.3)) if discounts else None,
    )


@st.composite
def dynamic(draw):
    maybe, twice = chance(draw), lambda values: st.lists(values, min_size=2, max_size=2)
    delays = st.sampled_from([1, 5]).map(
        lambda late: [{"periods": 0, "probability": 0.6}, {"periods": late, "probability": 0.4}]
    )
    suppliers = [
        fields(
            id=name,
            capacity=maybe(twice(st.integers(3, 8)), 2),
            order_cost=draw(twice(st.sampled_from([0, 6]))),
            defect_rate=draw(twice(RATE)),
            disruption_probability=draw(twice(RISK)),
            delays=maybe(delays, 2),
        )
        for name in "ST"
    ]
    return common(draw, "ST", twice(st.sampled_from([10, 14])), latest=st.just(1), delay_cost=st.just(9)) | fields(
        horizon={"periods": 2},
        suppliers=suppliers,
        scenarios=draw(st.sampled_from(["all", "single-disruption", "lasting-disruption"])),
        delay_model=maybe(st.sampled_from(["on-time", "longest"])),
        max_mean_delay=maybe(st.just(0.25)),
        max_loss_probability=maybe(st.just(0.1)),
    )


class Book:
    """A delivery is a supplier's index and a period's. A scenario gives each one's period of arrival, or None."""

    def __init__(self, problem):
        self.problem, self.is_dynamic = problem, "horizon" in problem
        self.deliveries = list(product(range(len(problem["suppliers"])), range(1 + self.is_dynamic)))
        found = []
        for states in product(*map(self.states, self.deliveries)):
            lost = [arrival is None for arrival, _ in states]
            barred = {"single-disruption": [True, True], "lasting-disruption": [True, False]}.get(
                problem.get("scenarios")
            )
            if barred not in (lost[:2], lost[2:]):
                found.append(([arrival for arrival, _ in states], math.prod(each for _, each in states)))
        shock, total = problem.get("global_disruption_probability", 0), sum(each for _, each in found)
        self.scenarios = [
            *((states, each / total * (1 - shock)) for states, each in found),
            ([None] * len(self.deliveries), shock),
        ]
        self.weights, self.parts = (
            problem.get("pattern_probabilities", [1 / 3] * 3),
            sum(one["quantity"] for one in problem["orders"]),
        )

    def field(self, delivery, name, default=0):
        value = self.problem["suppliers"][delivery[0]].get(name, default)
        return value[delivery[1]] if self.is_dynamic and isinstance(value, list) and name != "delays" else value

    def states(self, delivery):
        lost, model = self.field(delivery, "disruption_probability"), self.problem.get("delay_model")
        delays = self.field(delivery, "delays", None) if not model else None
        delays = delays or [{"periods": 1 - delivery[1] if model == "longest" else 0, "probability": 1}]
        return [
            *((delivery[1] + one["periods"], one["probability"] * (1 - lost)) for one in delays),
            (None, lost),
        ]

    def price(self, order, delivery):
        price = order["prices"].get(self.field(delivery, "id"))
        return (
            price
            if not self.is_dynamic or price is None
            else price[delivery[1]]
            if delivery[1] < order.get("latest", 2)
            else None
        )

    def patterns(self, delivery, name):
        rate = self.field(delivery, name)
        return rate if isinstance(rate, list) else [rate] * 3

    def unit_cost(self, order, at, arrival, discount=0):
        if arrival is None:
            return order["shortage_cost"]
        spoilt = sum(
            np.dot(self.weights, self.patterns(self.deliveries[at], name)) for name in ("defect_rate", "late_rate")
        )
        late = order.get("delay_cost", 0) * max(0, arrival + 1 - order.get("latest", 2))
        return self.price(order, self.deliveries[at]) * (1 + spoilt - discount) + late

    def rates(self, name, at):
        """By pattern."""
        delivery = self.deliveries[at]
        if name == "max_mean_delay":
            return [
                sum(each * (states[at] - delivery[1]) for states, each in self.scenarios if states[at] is not None)
            ] * 3
        if name == "max_loss_probability":
            return [sum(each for states, each in self.scenarios if states[at] is None)] * 3
        return self.patterns(delivery, name.removeprefix("max_"))

    def limits(self):
        names = ("max_defect_rate", "max_late_rate", "max_mean_delay", "max_loss_probability")
        return [(name, self.problem[name]) for name in names if name in self.problem]

    def outcomes(self):
        problem, orders = self.problem, self.problem["orders"]
        able = [
            [at for at, one in enumerate(self.deliveries) if self.price(order, one) is not None] for order in orders
        ]
        for picks in product(*able):
            taken = {at: [order for order, pick in zip(orders, picks, strict=True) if pick == at] for at in set(picks)}
            units = {at: sum(order["quantity"] for order in own) for at, own in taken.items()}
            bad = {
                pattern
                for name, most in self.limits()
                for pattern in range(3)
                if sum(self.rates(name, at)[pattern] * units[at] for at in units) > most * self.parts + 1e-9
            }
            count = problem.get("max_bad_patterns", 3 * ("max_bad_probability" in problem))
            fits = all(units[at] <= self.field(self.deliveries[at], "capacity", 99) for at in units)
            if (
                fits
                and len(bad) <= count
                and sum(self.weights[one] for one in bad) <= problem.get("max_bad_probability", 1) + 1e-9
            ):
                yield self.measures(taken, units)

    def measures(self, taken, units):
        costs = np.full(len(self.scenarios), float(sum(self.field(self.deliveries[at], "order_cost") for at in taken)))
        for at, own in taken.items():
            discounts = self.field(self.deliveries[at], "discounts", {"tiers": []})
            value = sum(order["quantity"] * self.price(order, self.deliveries[at]) for order in own)
            volume = value if discounts.get("basis") else units[at]
            rate = max((tier["rate"] for tier in discounts["tiers"] if volume >= tier["threshold"]), default=0)
            by_state = {
                state: sum(one["quantity"] * self.unit_cost(one, at, state, rate) for one in own)
                for state in {states[at] for states, _ in self.scenarios}
            }
            costs += [by_state[states[at]] for states, _ in self.scenarios]
        costs, chances = costs / self.parts, np.array([each for _, each in self.scenarios])
        cvar = min(
            level + chances @ np.maximum(costs - level, 0) / (1 - self.problem["confidence"]) for level in set(costs)
        )
        return {
            "expected_cost": float(chances @ costs),
            "cvar": float(cvar),
            "suppliers_used": len({self.deliveries[at][0] for at in taken}),
        }

    def least_split_cvar(self, used):
        solver, orders = pywraplp.Solver.CreateSolver("GLOP"), self.problem["orders"]
        units = {
            (n, at): solver.NumVar(0, 9, "")
            for n, one in enumerate(orders)
            for at in used
            if self.price(one, self.deliveries[at])
        }
        for number, order in enumerate(orders):
            solver.Add(solver.Sum(each for (n, _), each in units.items() if n == number) == order["quantity"])
        for at in used:
            solver.Add(
                solver.Sum(each for (_, own), each in units.items() if own == at)
                <= self.field(self.deliveries[at], "capacity", 99)
            )
        for (name, most), pattern in product(self.limits(), range(3)):
            solver.Add(
                solver.Sum(self.rates(name, at)[pattern] * each for (_, at), each in units.items()) <= most * self.parts
            )
        level, tail = solver.NumVar(0, 1e4, ""), []
        for states, each in (one for one in self.scenarios if one[1]):
            excess = solver.NumVar(0, 1e4, "")
            solver.Add(
                level + excess
                >= solver.Sum(self.unit_cost(orders[n], at, states[at]) * one for (n, at), one in units.items())
            )
            tail.append(each * excess)
        solver.Minimize(level + solver.Sum(tail) / (1 - self.problem["confidence"]))
        fixed = sum(self.field(self.deliveries[at], "order_cost") for at in used)
        return (solver.Objective().Value() + fixed) / self.parts if solver.Solve() == solver.OPTIMAL else math.inf


@settings(max_examples=2 * EXAMPLES)
@given(static() | dynamic(), st.data())
def test_whole_orders(problem, data):
    kind, outcomes = DYNAMIC if "horizon" in problem else STATIC, list(Book(problem).outcomes())
    goal = data.draw(
        goals(kind, outcomes).filter(
            lambda one: one.get("tradeoff", {}).get("mode") != "pareto" or "suppliers_used" in one["objectives"]
        )
    )
    assert_best(kind, problem | goal, outcomes)


@settings(max_examples=EXAMPLES // 2)
@given(static(discounts=False) | dynamic())
def test_split_orders(problem):
    book = Book(problem)
    subsets = product((False, True), repeat=len(book.deliveries))
    best = min(book.least_split_cvar(np.flatnonzero(flags).tolist()) for flags in subsets if any(flags))
    result = solve(problem | {"split_orders": True, "objectives": ["cvar"]}, DYNAMIC if book.is_dynamic else STATIC)
    assert result["status"] == ("optimal" if best < math.inf else "infeasible")
    assert result["kpis"].get("cvar", math.inf) == pytest.approx(best, rel=1e-6)
    assert best == math.inf or min(row["quantity"] for row in result["plan"]["allocations"]) >= 1e-3


@settings(max_examples=EXAMPLES)
@given(dynamic(), st.integers(0, 99))
def test_a_cut_from_a_merged_distribution_never_passes_the_true_cvar(problem, seed):
    tail = Tail(accept(problem, DYNAMIC).problem)
    here, elsewhere = np.random.default_rng(seed).random((2, len(tail.chances)))
    cut = tail.weigh(here, most_points=3)
    assert np.add.reduceat(cut, tail.firsts[:-1]) == pytest.approx(1)
    assert all(cut @ costs <= tail.weigh(costs, 10**6) @ costs + 1e-12 for costs in (here, elsewhere))
