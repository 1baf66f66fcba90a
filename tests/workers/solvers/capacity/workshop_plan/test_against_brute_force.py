"""A linear program written row by row; for whole units, every way to make them."""

from collections import defaultdict
from itertools import product
from unittest.mock import patch

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from tests.support.drawing import EXAMPLES, chance, fields
from tests.support.optimum import assert_best
from tests.support.programs import Program, at
from tests.support.solving import solve

KIND = "workshop-plan"


@st.composite
def workshops(draw, periods=3, parts="PQ", longest=3):
    maybe = chance(draw)

    def each(*values):
        return st.sampled_from(values) | st.lists(st.sampled_from(values), min_size=periods, max_size=periods)

    def step():
        centers = st.sampled_from([["a", "b"], ["a"], ["b"]])
        operations = [
            {"work_centers": draw(centers), "time": draw(st.sampled_from([1, 1.5, 0]))}
            for _ in range(draw(st.integers(1, 2)))
        ]
        return fields(
            cell=draw(st.sampled_from("XY")),
            holding_cost=draw(st.sampled_from([1, 0, 0.25])),
            initial_stock=maybe(st.sampled_from([1, 0.5])),
            operations=operations,
        )

    def center(name):
        return {
            "id": name,
            "available_time": draw(each(1, 0, 2)),
            "overtime_cost": draw(st.sampled_from([3, 1, 0])),
            "idle_cost": draw(st.sampled_from([0.5, 0, 2])),
        }

    return {
        "horizon": {"periods": periods},
        "cells": [{"id": cell, "work_centers": [center("a"), center("b")]} for cell in "XY"],
        "parts": [
            fields(
                id=name,
                demand=draw(st.sampled_from([2, 0, 3])),
                blanks=maybe(each(1.5, 0, 2), 2),
                route=[step() for _ in range(draw(st.integers(1, longest)))],
            )
            for name in parts
        ],
        "split": draw(st.sampled_from(["even", "optimal"])),
        "objectives": ["total_cost"],
    }


def least_cost(problem, quantities=None):
    program, periods, loads = Program(), range(problem["horizon"]["periods"]), defaultdict(int)
    for part in problem["parts"]:
        came = [at(part["blanks"], now) if "blanks" in part else program.amount() for now in periods]
        for step in part["route"]:
            made, stock = [program.amount() for _ in periods], step.get("initial_stock", 0)
            program.costs.append(step["holding_cost"] * stock)
            for now in periods:
                had, stock = stock, program.amount(step["holding_cost"])
                program.require(stock == had + came[now] - made[now])
                program.require(quantities is None or made[now] == next(quantities))
                for operation in step["operations"]:
                    shares = [program.amount() for _ in operation["work_centers"]]
                    program.require(sum(shares) == made[now])
                    program.require(problem["split"] == "optimal" or len(shares) == 1 or shares[0] == shares[1])
                    for name, share in zip(operation["work_centers"], shares, strict=True):
                        loads[step["cell"], name, now] += operation["time"] * share
            came = made
        program.require(sum(came) == part["demand"])
    for cell, now in product(problem["cells"], periods):
        for one in cell["work_centers"]:
            off = program.amount(one["overtime_cost"]) - program.amount(one["idle_cost"])
            program.require(off == loads[cell["id"], one["id"], now] - at(one["available_time"], now))
    return program.least()


def outcomes(*costs):
    return [{"total_cost": cost} for cost in costs if cost is not None]


@given(workshops(), st.sampled_from(["auto", "interior-point"]))
@settings(max_examples=EXAMPLES)
def test_the_linear_program(problem, method):
    assert_best(KIND, problem, outcomes(least_cost(problem)), method=method)


@given(workshops())
@settings(max_examples=EXAMPLES)
def test_the_first_order_method_and_its_bound(problem):
    with patch("workers.solvers.capacity.workshop_plan.solver.BARRIER_COLUMNS", 0):
        assert_best(KIND, problem, outcomes(least_cost(problem)), tolerance=1e-5)


@given(workshops(periods=2, parts="P", longest=2))
@settings(max_examples=EXAMPLES // 3)
def test_whole_units(problem):
    (part,) = problem["parts"]
    earlier = list(product(range(6), repeat=2 * len(part["route"]) - 2))
    ways = ((*sooner, first, part["demand"] - first) for sooner in earlier for first in range(part["demand"] + 1))
    assert_best(KIND, problem | {"whole_units": True}, outcomes(*(least_cost(problem, iter(way)) for way in ways)))


@given(workshops())
@settings(max_examples=EXAMPLES // 2)
def test_cell_by_cell_gives_a_plan_where_there_is_one(problem):
    result, least = solve(problem, KIND, method="interaction-prediction"), least_cost(problem)
    assert (result["status"] == "infeasible") == (least is None)
    for found in result["objectives"]:
        assert found["bound"] - 1e-6 <= least <= found["value"] + 1e-6


@given(workshops())
@settings(max_examples=EXAMPLES // 2)
def test_a_shadow_price_lies_between_the_gain_of_more_time_and_the_loss_of_less(problem):
    if plan := solve(problem, KIND)["plan"]:
        center, base, prices = (
            problem["cells"][0]["work_centers"][0],
            least_cost(problem),
            plan["loads"][0]["shadow_price"],
        )
        times = [at(center["available_time"], now) for now in range(3)]
        for change in (0.01, -0.01):
            center["available_time"] = [times[0] + change, *times[1:]]
            assert max(least_cost(problem), base - prices * change) == pytest.approx(least_cost(problem), abs=1e-7)


@given(workshops(), st.booleans(), st.sampled_from(["auto", "interaction-prediction"]), st.sampled_from([0, 0.5]))
@settings(max_examples=EXAMPLES // 2)
def test_a_limit_at_the_optimum_gives_a_plan(problem, whole_units, method, gap):
    best = solve(problem := problem | {"whole_units": whole_units}, KIND)
    assume(best["plan"])
    with patch("workers.solvers.capacity.workshop_plan.solver.BARRIER_COLUMNS", 1000 if whole_units else 0):
        assert solve(problem | {"limits": best["kpis"]}, KIND, method=method, gap=gap)["plan"]
