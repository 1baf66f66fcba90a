"""What the order books' explanations say an order lacks, or would be helped by."""

import copy
import itertools
import json
import re
from pathlib import Path

import pytest
from hypothesis import strategies as st

from tests.app.kinds.supply.supply_chain_schedule.test_chain import chain
from tests.claims.claim import Claim, Claims
from tests.support.books import book, rows
from tests.support.solving import accept, codes, evaluate, solve
from tests.workers.solvers.orders.order_book import brute
from tests.workers.solvers.orders.order_book.test_against_brute_force import quotes, replans
from tests.workers.solvers.supply.supply_chain_schedule.test_against_brute_force import chains

MASTER, QUOTE, REPLAN, CHAIN = "master-schedule", "order-promising", "rescheduling", "supply-chain-schedule"
NUMBER = r"\d[\d,]*(?:\.\d+)?"
LACK = rf"(\w+) lacks ({NUMBER}) in period (\d+)"
REQUESTS = Path(__file__).parent / "requests"
ADVICE_ALREADY_TAKEN = json.loads((REQUESTS / "advice-already-taken.json").read_text())["problem"]


def number(text):
    return float(text.replace(",", ""))


def named(things, name):
    return next(one for one in things if one["id"] == name)


def demands_in(said):
    """What is left to make of each order that the explanation points to; its subject comes first."""
    places = [place for place in said.note["pointers"] if place.startswith("/problem/orders/")]
    by_place = {one.pointer: one for one in accept(said.problem, said.kind).problem.demands}
    return [by_place[place] for place in places]


def times_of(problem, name):
    """The stage's available_time as a list that can be changed in place."""
    stage = named(problem["stages"], name)
    if not isinstance(stage["available_time"], list):
        stage["available_time"] = [stage["available_time"]] * problem["horizon"]["periods"]
    return stage["available_time"]


def verdicts_with_the_order_moved(said, problem, on_time):
    """The checker's verdict on the result's plan, for each place that the order could take instead."""
    demand, plan = demands_in(said)[0], said.result["plan"]
    periods = sorted({row["period"] for row in plan["loads"] if row["period"] <= demand.due or not on_time})
    order = {"product": demand.product.id, "quantity": demand.quantity, "max_periods": demand.max_periods}
    splits = brute.Plant(problem, periods[0], periods[-1]).ways(order)
    others = [row for row in plan["schedule"] if row["order"] != demand.id]
    supply = {name: plan[name] for name in ("sources", "production", "shipments") if name in plan}
    whole = ({period: demand.quantity} for period in periods)
    for parts in itertools.chain(whole, (one for one in splits if len(one) > 1)):
        yield evaluate(problem, {"schedule": others + rows(**{demand.id: parts}), **supply}, said.kind)


def can_be_on_time(said):
    demand = demands_in(said)[0]
    return demand.release <= demand.due


def making_up_the_lack_is_enough(said, match):
    problem = copy.deepcopy(said.problem)
    for stage, _, period, time in re.findall(rf"{LACK}, where an available_time of ({NUMBER})", match[0]):
        times_of(problem, stage)[int(period) - 1] = number(time)
    for buffer, units in re.findall(rf"the (\w+) buffer lacks room for ({NUMBER})", match[0]):
        problem["buffers"][buffer] += number(units)
    told_apart = {"shortage"} if " short from " in said.note["message"] else set()
    verdicts = verdicts_with_the_order_moved(said, problem, on_time=match[1] == "on time")
    assert any(codes(verdict["violations"]) <= told_apart for verdict in verdicts), said


def the_stages_lack_just_that(said, match):
    lacks = {(stage, int(period)): number(time) for stage, time, period in re.findall(LACK, match[0])}
    overloads = (
        {
            (row["stage"], row["period"]): row["load"] - row["capacity"]
            for row in verdict["plan"]["loads"]
            if row["load"] > row["capacity"] + 1e-6
        }
        for verdict in verdicts_with_the_order_moved(said, said.problem, can_be_on_time(said))
    )
    assert any(found == pytest.approx(lacks) for found in overloads), said


def it_fits_but_for_the_limits(said, _):
    verdicts = verdicts_with_the_order_moved(said, said.problem, can_be_on_time(said))
    assert any(codes(verdict["violations"]) <= {"limit"} for verdict in verdicts), said


def so_many_parts_are_enough(said, match):
    part, units = match[1], number(match[2])
    lacking = rf"({NUMBER}) of {part}\b"
    shortages = (
        [number(found) for one in verdict["violations"] for found in re.findall(lacking, one["message"])]
        for verdict in verdicts_with_the_order_moved(said, said.problem, on_time=True)
    )
    assert any(found and units - 0.01 <= max(found) <= units for found in shortages), said


def bare_plant(said, demands):
    """A master schedule of what is left of these orders, with all the periods that they may use and nothing else."""
    problem = accept(said.problem, said.kind).problem
    periods = range(1, problem.most_periods + 1)
    stages = [
        stage | {"available_time": [problem.machine_time[stage["id"]][period] for period in periods]}
        for stage in said.problem["stages"]
    ]
    products = [one.model_dump(include={"id", "times", "lot_size"}, exclude_none=True) for one in problem.products]
    orders = [
        {
            "id": one.id,
            "product": one.product.id,
            "quantity": one.quantity,
            "release": one.release,
            "due": min(one.deadline or periods[-1], periods[-1]),
            "max_periods": one.max_periods,
        }
        for one in demands
    ]
    plant = {"horizon": {"periods": len(periods)}, "stages": stages, "products": products, "orders": orders}
    return plant | {"objectives": ["tardy_orders"], "limits": {"tardy_orders": 0}}


def it_fits_alone_as_advised(said, match):
    problem = bare_plant(said, demands_in(said))
    assert solve(problem, MASTER)["status"] == "infeasible"
    for lot, product in re.findall(rf"lot_size of ({NUMBER}) for (\w+)", match[0]):
        named(problem["products"], product)["lot_size"] = int(number(lot))
    for periods in re.findall(r"max_periods of (\d+)", match[0]):
        problem["orders"][0]["max_periods"] = int(periods)
    assert solve(problem, MASTER)["status"] == "optimal", said


def longer_periods_hold_the_unit(said, match):
    problem = bare_plant(said, demands_in(said)[:1])
    problem["orders"][0] |= {"quantity": 1, "release": 1, "due": 1}
    assert solve(problem, MASTER)["status"] == "infeasible"
    for stage in problem["stages"]:
        stage["available_time"] = number(match[1])
    assert solve(problem, MASTER)["status"] == "optimal", said


def work_orders_schedule_the_unit(said, match):
    """Each stage is open for as long as its longest period, and then closed for as long, ten times over."""
    times = next(one["times"] for one in said.problem["products"] if str(one["id"]) == match[1])
    period = max(number(match[2]), 1)
    closed = [{"start": odd * period, "end": (odd + 1) * period} for odd in range(1, 20, 2)]
    operations = [{"id": stage, "work_center": stage, "unit_time": time} for stage, time in times.items()]
    problem = {
        "calendars": [{"id": "periods", "closed": closed}],
        "work_centers": [{"id": stage, "calendar": "periods"} for stage in times],
        "orders": [{"id": "unit", "product": match[1], "operations": operations}],
    }
    assert solve(problem, "work-orders", method="edd")["kpis"]["unscheduled_orders"] == 0, said


def the_named_orders_overload_the_window(said, match):
    stage, first, last = match[1], int(match[3]), int(match[4] or match[3])
    problem, demands = accept(said.problem, said.kind).problem, demands_in(said)
    usable = [at for at in range(first, last + 1) if not all(problem.is_closed(one.product, at) for one in demands)]
    work = sum(one.quantity * one.product.times[stage] for one in demands)
    assert work - sum(problem.capacity[stage][at] for at in usable) >= number(match[2]) - 1e-6 > 0, said


def the_order_fits_once_the_lack_is_made_up(said, match):
    left_over = {note["pointers"][0] for note in said.result["explanations"]} - {said.note["pointers"][0]}
    demands = accept(said.problem, said.kind).problem.demands
    problem = bare_plant(said, [one for one in demands if not one.optional and one.pointer not in left_over])
    slots = {stage.id: stage.all_slots for stage in accept(problem, MASTER).problem.stages}
    for stage, time, period in re.findall(LACK, match[0]):
        times_of(problem, stage)[int(period) - 1] += number(time) / slots[stage]
    assert solve(problem, MASTER)["status"] == "optimal", said


def no_smaller_buffer_will_do(said, match):
    smaller = said.problem | {"buffers": {match[1]: number(match[2]) - 0.5}}
    assert solve(smaller, said.kind)["status"] == "infeasible", said


def no_smaller_stock_will_do(said, match):
    problem = copy.deepcopy(said.problem)
    part = named(problem["parts"], match[2])
    part["initial_stock"] = part.get("initial_stock", 0) + number(match[1]) - number(match[3]) - 0.01
    assert solve(problem, CHAIN)["status"] == "infeasible", said


OF_ALL = [
    Claim(r"To be (on time|made) with no other order moved, .*?(?:would do|units?)\.", making_up_the_lack_is_enough),
    Claim(r"With the other orders where they are, .*?\.(?!\d)", the_stages_lack_just_that),
    Claim(r"The stages have time for it", it_fits_but_for_the_limits),
    Claim(r"With a .*, it would fit the empty plant", it_fits_alone_as_advised),
    Claim(rf"takes ({NUMBER}) to pass its stages, .* Plan in longer periods", longer_periods_hold_the_unit),
    Claim(
        rf"One unit of (\S+) takes .* available_time is ({NUMBER}), .* the kind work-orders",
        work_orders_schedule_the_unit,
    ),
    Claim(rf"^(\w+) lacks ({NUMBER}) in periods? (\d+)(?: to (\d+))?: it has", the_named_orders_overload_the_window),
]
LEFT_OVER = Claim(r"is left over: for it, .*, beside", the_order_fits_once_the_lack_is_made_up)
FULL_BUFFER = Claim(rf"The (\w+) buffer has room for {NUMBER}, but must hold ({NUMBER})", no_smaller_buffer_will_do)
OF_PARTS = [
    Claim(rf"Part (\w+) is ({NUMBER}) short", so_many_parts_are_enough),
    Claim(rf"The orders need ({NUMBER}) of (\w+), but .* at most ({NUMBER})", no_smaller_stock_will_do),
]

TOO_LONG = {"products": [{"id": "P", "times": {"line": 101}}]}
SCHEDULES = [
    book((70, 1), (50, 1)),
    book((70, 1), (50, 1), limits={"peak_production": 100}),
    book((50, 1), (50, 1), objectives=["peak_production"]),
    book((150, 2, {"max_periods": 1})),
    book((1, 1), **TOO_LONG),
    book((90, 1), (90, 1), (90, 1), periods=1),
    book(*[(60, 1)] * 3, periods=2),
    book(*[(60, 1)] * 5, periods=2),
    book((70, 3), pins=[{"order": "A", "period": 1}], buffers={"output": 30}),
    # More time in period 1 would take away the default split of A, or the closed period that it passes over.
    book((110, 2), (95, 1), pins=[{"order": "A", "period": 1, "quantity": 20}]),
    book((150, 3, {"max_periods": 2}), (50, 2, {"release": 2}), periods=4, time=[100, 0, 100, 100]),
]
COMMITTED = {"committed": True}
QUOTES = [
    book((70, 1, COMMITTED), (50, 1)),
    book((70, 0, COMMITTED), (70, 1, COMMITTED), (50, 1)),
    book((50, 0, {"unit_revenue": 1, "delay_loss": {"fixed": 1, "per_period": 1}}), objectives=["revenue"]),
    book((150, 2, COMMITTED | {"max_periods": 1})),
    book((1, 1), **TOO_LONG),
    book((70, 1, COMMITTED), (50, 1, COMMITTED)),
    book(*[(60, 2, COMMITTED)] * 3),
]
AMPLE = {"lines": 9, "head_start": 1}
CHAINS = [
    chain(AMPLE, orders=[(70, 1), (50, 1)]),
    chain(AMPLE, orders=[(70, 1), (50, 1)], limits={"shipments": 3}),
    chain(orders=[(70, 2), (70, 2)], objectives=["max_earliness"]) | {"parts": [{"id": "x", "initial_stock": 140}]},
    chain(AMPLE, orders=[(150, 2, {"max_periods": 1})]),
    chain(AMPLE, orders=[(1, 1)]) | TOO_LONG,
    chain(AMPLE, orders=[(90, 1)] * 4),
    chain(orders=[(30, 1)]),
    chain(orders=[(50, 3), (50, 3)]),
]


def with_any_aim(problems, *measures):
    """Objectives that leave orders late for no lack of time, and limits that more time does not help with."""
    objectives = st.sampled_from([{}, *({"objectives": [name]} for name in measures)])
    limits = st.sampled_from([{}, {}, {"limits": {"max_earliness": 1}}, {"limits": {measures[0]: 6}}])
    return st.builds(lambda problem, aim, limit: problem | aim | limit, problems, objectives, limits)


CLAIMS = {
    MASTER: Claims(
        with_any_aim(brute.master_books(), "peak_production", "peak_input_stock"),
        [*OF_ALL, LEFT_OVER, FULL_BUFFER],
        [*SCHEDULES, ADVICE_ALREADY_TAKEN],
    ),
    REPLAN: Claims(
        with_any_aim(replans(), "peak_production", "moved_orders"),
        [*OF_ALL, LEFT_OVER, FULL_BUFFER],
        [problem | {"baseline": [], "from_period": 1} for problem in SCHEDULES],
    ),
    QUOTE: Claims(with_any_aim(quotes(), "delayed_units", "max_earliness"), [*OF_ALL, LEFT_OVER], QUOTES),
    CHAIN: Claims(with_any_aim(chains(), "total_cost", "shipments"), [*OF_ALL, *OF_PARTS], CHAINS),
}
