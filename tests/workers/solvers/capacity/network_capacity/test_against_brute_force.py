"""Every number of machines, with a linear program for each scenario's flows."""

from collections import defaultdict
from itertools import product

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from tests.support.drawing import EXAMPLES, chance, fields
from tests.support.optimum import assert_best, goals, signed
from tests.support.programs import Program
from tests.support.solving import solve

KIND = "network-capacity"


@st.composite
def networks(draw, is_shared):
    maybe = chance(draw)

    def operation():
        names = draw(st.sampled_from(["x", "y", "z", *["xy", "yz"] * 2 * is_shared]))
        return {"times": {name: draw(st.sampled_from([1, 0.5, 2])) for name in names}}

    def variants():
        return [
            fields(probability=0.25, operations=[operation()], bom=maybe(st.just({"M": 2}), 2)),
            fields(probability=0.75, operations=[operation()] if draw(st.booleans()) else None),
        ]

    return fields(
        work_centers=[
            fields(
                id=name,
                enterprise=draw(st.sampled_from("EF")),
                machine_cost=draw(st.sampled_from([7, 3, 20, 0])),
                available_time=draw(st.sampled_from([10, 8])),
                max_machines=draw(st.sampled_from([3, 2])),
                time_cost=maybe(st.just(0.5)),
                max_utilization=maybe(st.sampled_from([0.8, 0.5])),
                arrival_cv=maybe(st.sampled_from([0.5, 2]), 2),
                process_cv=maybe(st.sampled_from([0, 1.5]), 2),
            )
            for name in "xyz"
        ],
        materials=[fields(id="M", unit_cost=1, supply=maybe(st.sampled_from([9, 4])))],
        products=[
            fields(
                id=name,
                price=draw(st.sampled_from([9, 4])),
                demand=draw(st.sampled_from([4, 5, 0])),
                operations=[operation() for _ in range(draw(st.integers(1, 2)))],
                bom=maybe(st.just({"M": 1}), 2),
                outsourcing_cost=maybe(st.sampled_from([3, 7])),
                variants=variants() if draw(st.integers(0, 3)) == 3 else None,
            )
            for name in "AB"
        ],
        scenarios=maybe(
            st.just([{"probability": 0.25, "demand": {"A": 12}, "time_factor": 1.5}, {"probability": 0.75}]), 2
        ),
        variability=maybe(st.just("propagated"), 3),
    )


def mix(one):
    """A product's variants, each with its share, operations and bom."""
    own = {"operations": one["operations"], "bom": one.get("bom", {})}
    return [own | variant for variant in one.get("variants", [{"probability": 1}])]


def margin(problem, machines, scenario, makes_all=False):
    program, loads, used = Program(), defaultdict(int), 0
    for one in problem["products"]:
        demand = scenario.get("demand", {}).get(one["id"], one["demand"])
        usage = sum(variant["probability"] * variant["bom"].get("M", 0) for variant in mix(one))
        made = program.amount(usage - one["price"])
        bought = program.amount(one.get("outsourcing_cost", 0) - one["price"], None if "outsourcing_cost" in one else 0)
        program.require(made + bought <= demand)
        program.require(made >= demand * makes_all)
        used += usage * made
        for variant in mix(one):
            for operation in variant["operations"]:
                shares = {name: program.amount() for name in operation["times"]}
                program.require(sum(shares.values()) == variant["probability"] * made)
                for name, share in shares.items():
                    loads[name] += share * operation["times"][name] * scenario.get("time_factor", 1)
    program.require(used <= problem["materials"][0].get("supply", 1000))
    for center, count in zip(problem["work_centers"], machines, strict=True):
        program.require(loads[center["id"]] <= count * center["available_time"] * center.get("max_utilization", 1))
        program.costs.append(center.get("time_cost", 0) * loads[center["id"]])
    return None if (loss := program.least()) is None else -loss


def cycle_time(problem, machines, work):
    """`work` holds a work center, units and their time each."""
    total, passed = 0, None
    for center, m in zip(problem["work_centers"], machines, strict=True):
        if load := sum(units * time for name, units, time in work if name == center["id"]):
            u, te = (
                load / (m * center["available_time"] or 1e-9),
                load / sum(units for name, units, _ in work if name == center["id"]),
            )
            if u >= 1 or u > center.get("max_utilization", 1):
                return None
            ca, ce = center.get("arrival_cv", 1) ** 2 if passed is None else passed, center.get("process_cv", 1) ** 2
            total += (ca + ce) / 2 * u ** ((2 * (m + 1)) ** 0.5 - 1) / (m * (1 - u)) * te + te
            if problem.get("variability") == "propagated":
                passed = 1 + (1 - u**2) * (ca - 1) + u**2 * (ce - 1) / m**0.5
    return total


def outcomes(problem, is_queued):
    """Where work is shared and queued, only the plans that give each operation to one work center."""
    ways = [
        [(name, variant["probability"] * one["demand"], time) for name, time in step["times"].items()]
        for one in problem["products"]
        for variant in mix(one)
        for step in variant["operations"]
    ]
    for machines in product(*(range(center["max_machines"] + 1) for center in problem["work_centers"])):
        times = [time for work in product(*ways) if (time := cycle_time(problem, machines, work)) is not None]
        if not is_queued or (times and margin(problem, machines, {}, makes_all=True) is not None):
            investment = sum(
                count * center["machine_cost"] for count, center in zip(machines, problem["work_centers"], strict=True)
            )
            cases = problem.get("scenarios", [{"probability": 1}])
            earned = sum(
                one["probability"] * margin(problem, machines, one, is_queued and len(cases) == 1) for one in cases
            )
            yield {"profit": earned - investment, "investment": investment, "cycle_time": min(times, default=0)}


@given(networks(is_shared=True), st.data())
@settings(max_examples=EXAMPLES // 2)
def test_profit_and_investment(problem, data):
    every = list(outcomes(problem, is_queued=False))
    assert_best(KIND, problem | data.draw(goals(KIND, every, ["profit", "investment"])), every)


@given(networks(is_shared=False), st.data())
@settings(max_examples=EXAMPLES)
def test_cycle_time_at_given_loads(problem, data):
    problem |= data.draw(goals(KIND, every := list(outcomes(problem, is_queued=True))))
    problem["limits"] = {"cycle_time": 1000, **problem.get("limits", {})}
    if problem.get("tradeoff", {}).get("mode") == "pareto" and "investment" not in problem["objectives"]:
        del problem["tradeoff"]
    assert_best(KIND, problem, every)


@given(networks(is_shared=True), st.sampled_from([["cycle_time"], ["investment", "cycle_time"]]))
@settings(max_examples=EXAMPLES // 4)
def test_shared_work_is_no_worse_than_whole_operations(problem, objectives):
    every = list(outcomes(problem := problem | {"objectives": objectives}, is_queued=True))
    result = solve(problem, KIND)
    for best in sorted(one[objectives[0]] for one in every)[:1]:
        assert result["objectives"][0]["bound"] <= best + 1e-6
        assert result["objectives"][0]["value"] <= 1.1 * best + 1e-6


@given(networks(is_shared=False), st.sampled_from([["profit"], ["investment", "cycle_time"], ["profit", "cycle_time"]]))
@settings(max_examples=EXAMPLES // 4)
def test_two_levels_give_a_plan_where_there_is_one(problem, objectives):
    every = list(outcomes(problem := problem | {"objectives": objectives}, "cycle_time" in objectives))
    result = solve(problem, KIND, method="hierarchical")
    assert (result["plan"] is None) == (not every)
    for best in sorted(signed(KIND, one, objectives[:1]) for one in every)[:1]:
        assert max(best, signed(KIND, result["kpis"], objectives[:1])) == pytest.approx(
            signed(KIND, result["kpis"], objectives[:1])
        )


@given(networks(is_shared=True), st.data())
@settings(max_examples=EXAMPLES // 6)
def test_a_limit_that_some_plan_keeps_gives_a_plan(problem, data):
    """Also where work is shared, and also a hair away from the values of other plans."""
    every = list(outcomes(problem, is_queued=True))
    assume(every)
    name = data.draw(st.sampled_from(["cycle_time", "profit"]))
    sign = 1 if name == "cycle_time" else -1
    values = sorted({round(sign * one[name], 9) for one in every})
    at = data.draw(st.integers(0, min(3, len(values) - 1)))
    hair = data.draw(st.sampled_from([0, 1e-6, *[-2e-7, -2e-6] * (values[at] - values[0] > 1e-5)]))
    objective = data.draw(st.sampled_from(["profit", "investment", "cycle_time"]))
    limits = {"cycle_time": 1e6, name: sign * (values[at] + hair)}
    assert solve(problem | {"objectives": [objective], "limits": limits}, KIND)["plan"]
