"""Sawik's models of a line and of a shift, with the numbers of his formulas."""

import math
from itertools import combinations, pairwise
from typing import Any

import numpy as np

from benchmarks.peers import Plan, Problem
from benchmarks.peers.mip import Above, Printed, Stated
from workers.engine.linear import Sum
from workers.kernels import Floats


def basmt(problem: Problem) -> Stated:
    """With its cuts, in batch mode. Each order has a product of its own, and only `type: buffer` stages buffer."""
    model, stages, components = Printed(), problem["stages"], problem["components"]
    kind = np.repeat(np.arange(len(problem["orders"])), [order["quantity"] for order in problem["orders"]])
    boards, counts = len(kind), [stage.get("machines", 1) for stage in stages]
    placing = [at for at, stage in enumerate(stages) if "feeder_slots" in stage]
    fixed = np.array([[one["times"].get(stage["id"], 0) for one in problem["products"]] for stage in stages])[:, kind]
    work = np.array([[one["placements"].get(part["id"], 0) for part in components] for one in problem["products"]])[
        kind
    ]
    shared_out = work.sum() / sum(counts[at] for at in placing)
    large = (fixed.sum(axis=1) / counts).max() + shared_out + (len(placing) - 1) * work.sum(axis=1).max()  # 3.59
    holds, shape = model.choices((len(placing), len(components))), (len(stages), boards)
    time = model.columns(shape, fixed, np.where(np.isin(range(len(stages)), placing)[:, None], math.inf, fixed))
    end = model.columns(shape)
    leave = model.columns(shape)
    makespan = model.columns(1, shared_out + fixed.sum(axis=0).min())
    model.rule(len(components), (holds.T, 1), low=1, high=1)  # 3.35
    model.rule(
        len(placing), (holds, [one["slots"] for one in components]), high=[stages[at]["feeder_slots"] for at in placing]
    )
    model.rule(time[placing].shape, (time[placing], -1), (holds[:, None], work[None]), low=0, high=0)  # 3.38
    lanes: dict[Any, Any] = {}
    for at, stage in enumerate(stages):
        if stage.get("lane", at) not in lanes:
            lanes[stage.get("lane", at)] = model.choices((boards, counts[at]))
            model.rule(boards, (lanes[stage.get("lane", at)], 1), low=1, high=1)  # 3.39
    takes = [lanes[stage.get("lane", at)] for at, stage in enumerate(stages)]  # 3.40
    model.rule(boards, (end[0], 1), (time[0], -1), low=0)  # 3.41
    model.rule(shape, (leave, 1), (end, -1), low=0)  # 3.43
    model.rule(end[1:].shape, (end[1:], 1), (time[1:], -1), (leave[:-1], -1), low=0, high=0)  # 3.47
    one, other = np.triu_indices(boards, 1)
    same = np.eye(kind[-1] + 1)
    first = model.columns(same.shape, same, 1, whole=True)[kind[one], kind[other]]  # batches: 1.24 to 1.26
    for at, machine in ((at, machine) for at, count in enumerate(counts) for machine in range(count)):
        both = [(takes[at][one, machine], -large), (takes[at][other, machine], -large)]
        for a, b, sign, slack in ((one, other, 1, 2), (other, one, -1, 3)):  # 3.45, 3.46
            terms = (end[at, a], 1), (time[at, a], -1), (leave[at, b], -1), (first, sign * large)
            model.rule(len(one), *terms, *both, low=-slack * large)
    for at in range(len(stages)):
        model.rule(boards, (makespan, 1), (leave[at], -1), (time[at + 1 :].T, -1), low=0)  # 3.48, 3.61
    for board in range(boards):
        earlier, later = (other == board), (one == board)

        def queue(times: Any, sign: int, earlier: Any = earlier, later: Any = later) -> Sum:
            """The time of the boards before this one or, with a sign of -1, of those behind it."""
            own = Sum.of(first[earlier], sign * times[one[earlier]]) + Sum.of(first[later], -sign * times[other[later]])
            return own + Sum.of(constant=times[other[later] if sign > 0 else one[earlier]].sum())

        model.require(Sum.of(end[0, board], -1) + queue(fixed[0], 1), high=-fixed[0, board])  # 3.60
        through = Sum.of([end[-1, board], end[0, board], makespan[0]], [1, -1, -1])
        model.require(through + queue(fixed[0], 1) + queue(fixed[-1], -1), high=-fixed[0, board])  # 3.62

    def write(values: Floats) -> Plan:
        ends, leaves, times = (values[part].round(7) for part in (end, leave, time))
        entry = np.argsort(ends[0])
        rows = [
            {"order": problem["orders"][kind[board]]["id"], "unit": int(board - kind.searchsorted(kind[board]) + 1)}
            | {"stage": stage["id"], "machine": int(values[takes[at][board]].argmax() + 1)}
            | {"start": ends[at, board] - times[at, board], "end": ends[at, board], "leave": leaves[at, board]}
            for board in entry
            for at, stage in enumerate(stages)
        ]
        where = zip(components, values[holds].argmax(axis=0), strict=True)
        return {
            "sequence": [problem["orders"][kind[board]]["id"] for board in entry],
            "operations": rows,
            "feeders": [{"component": part["id"], "stage": stages[placing[at]]["id"]} for part, at in where],
        }

    return Stated(model, Sum.of(makespan), write)


def _lots(problem: Problem) -> list[tuple[str, int, Any, int]]:
    """Each one's order, number, product and size."""
    products = {product["id"]: product for product in problem["products"]}
    return [
        (order["id"], number, product, min(product["lot_size"], order["quantity"] - done))
        for order in problem["orders"]
        for product in [products[order["product"]]]
        for number, done in enumerate(range(0, order["quantity"], product["lot_size"]), 1)
    ]


def machine_assignment(problem: Problem) -> Above:
    """MA, without (11.28), since a machine may stay unused. In (11.31), alpha is 0: with more, MS|A finds that the day is too short."""
    model, lots, stages = Printed(), _lots(problem), problem["stages"]
    times = [
        np.array(
            [
                [made["times"].get(stage["id"], 0) * -(-size // one["slots"]) for one in stage["machines"]]
                for *_, made, size in lots
            ]
        )
        for stage in stages
    ]
    on_first = np.array([own[:, 0] for own in times])
    takes, operators = [model.choices(own.shape) for own in times], Sum.of()
    for at, (stage, own, taken) in enumerate(zip(stages, times, takes, strict=True)):
        here = on_first[at] > 0
        ways = (part.sum(axis=0)[here] for part in (on_first[:at], on_first[at + 1 :]))
        around = sum(way.max() for way in ways if len(way))
        model.rule(len(lots), (taken, 1), low=here, high=here)  # 11.26
        model.rule(own.shape[1], (taken.T, own.T), high=problem["length"] - around)  # 11.29, 11.31
        needs = [
            [made["operators"].get(stage["id"], {}).get(one["id"], 0) for one in stage["machines"]]
            for *_, made, _ in lots
        ]
        operators += Sum.of(taken, needs)

    def below(values: Floats) -> Stated:
        chosen = np.array([values[taken].argmax(axis=1) for taken in takes])
        return _machine_schedule(
            problem, chosen, np.array([own[range(len(lots)), at] for own, at in zip(times, chosen, strict=True)])
        )

    return Above(model, operators, below)


def _machine_schedule(problem: Problem, machine: Any, time: Any) -> Stated:
    """MS|A, from each lot's machine and time by stage."""
    model, lots, length = Printed(), _lots(problem), problem["length"]
    end = model.columns(time.shape, time)
    makespan = model.columns(1, high=length)
    first = model.choices((len(lots),) * 2)
    for at, own in enumerate(time):
        for on in set(machine[at, own > 0]):
            here = np.flatnonzero((machine[at] == on) & (own > 0))
            for a, b in combinations(here, 2):
                model.require(Sum.of([end[at, a], end[at, b], first[a, b]], [1, -1, length]), low=own[a])  # 11.33
                model.require(Sum.of([end[at, b], end[at, a], first[a, b]], [1, -1, -length]), low=own[b] - length)
            around = time[:at, here].sum(axis=0).min() + time[at + 1 :, here].sum(axis=0).min()
            model.require(Sum.of(makespan), low=own[here].sum() + around)  # 11.41
        model.rule(len(lots), (makespan, 1), (end[at], -1), low=time[at + 1 :].sum(axis=0))  # 11.39, 11.40
    for before, at in pairwise(range(len(time))):
        model.rule(len(lots), (end[at], 1), (end[before], -1), low=time[at])  # 11.36

    def write(values: Floats) -> Plan:
        rows = [
            {"order": order, "lot": number, "stage": stage["id"], "machine": stage["machines"][machine[at, lot]]["id"]}
            | {"start": round(values[end[at, lot]] - time[at, lot], 7)}
            for at, stage in enumerate(problem["stages"])
            for lot, (order, number, _, _) in enumerate(lots)
            if time[at, lot]
        ]
        return {"operations": rows}

    return Stated(model, Sum.of(makespan), write)
