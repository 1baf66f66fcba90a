"""Finite loading of the suppliers gives plans that the checker accepts."""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from benchmarks.supply import chain as generated
from tests.support.drawing import EXAMPLES
from tests.support.solving import accept, evaluate
from tests.workers.solvers.supply.supply_chain_schedule.test_against_brute_force import KIND, chains
from tests.workers.solvers.supply.supply_chain_schedule.test_relaxation import steady
from workers.engine.goals import trial_step
from workers.solvers.orders.order_book.packer import Packer
from workers.solvers.orders.order_book.rules import MENDING, loaded
from workers.solvers.orders.order_book.schedule import Schedule
from workers.solvers.supply.supply_chain_schedule.chain import Chain
from workers.solvers.supply.supply_chain_schedule.levels import assembly_aim
from workers.solvers.supply.supply_chain_schedule.sourcing import Habits, Sourcing


def verdict(problem, habits):
    """On the loading for a schedule that is itself loaded by rule; None if an order gets no parts or no period."""
    stated = accept(problem, KIND).problem
    chain, aim = Chain(stated), trial_step(stated).aim
    schedule = loaded(Packer(chain.book, assembly_aim(aim), {}, Schedule.of_rows(chain.book, []), 0, 0), MENDING)
    plan = (schedule.last >= 0).all() and Sourcing(chain, chain.book, aim, assembly_aim(aim)).plan(schedule, habits)
    if not plan or (plan.schedule.last < 0).any():
        return None
    return evaluate(problem, plan.trimmed().draft(), KIND)


@settings(max_examples=3 * EXAMPLES)
@given(chains(), st.integers(0, 99))
def test_a_loading_keeps_every_rule(problem, seed):
    problem["horizon"] = {"periods": 4}
    found = verdict(problem, Habits().varied(np.random.default_rng(seed)))
    assert found is None or found["violations"] == []


@pytest.mark.parametrize("sourcing", ["shared", "single"])
def test_a_chain_with_least_shipments_gets_a_plan(sourcing):
    problem = generated(1, sourcing, orders=80, periods=8)
    for order in problem["orders"]:
        order["quantity"] = order["quantity"] // 2 + 1
    assert verdict(problem, Habits())["violations"] == []


def test_parts_come_just_in_time():
    kpis = verdict(steady(), Habits())["kpis"]
    assert (kpis["tardy_orders"], kpis["holding_cost"]) == (0, 0)


def test_assembly_waits_for_the_order_that_is_not_expedited():
    problem = steady()
    problem["orders"] = [{"id": units, "product": "P", "quantity": units, "due": 1} for units in (9, 8)]
    assert verdict(problem, Habits())["kpis"]["tardy_units"] == 8
    assert verdict(problem, Habits(expedited=(1,)))["kpis"]["tardy_units"] == 9
