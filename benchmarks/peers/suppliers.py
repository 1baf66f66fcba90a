"""Sawik's models of a supply portfolio."""

from itertools import product
from typing import Any

import numpy as np

from benchmarks.peers import Plan, Problem
from benchmarks.peers.mip import Printed, Stated
from workers.engine.linear import Sum
from workers.kernels import Floats


def _column(things: list[Any], name: str) -> Any:
    return np.array([thing[name] for thing in things])


def _prices(problem: Problem) -> Any:
    """By supplier and order, and by period where there are any."""
    return np.array([[order["prices"][one["id"]] for order in problem["orders"]] for one in problem["suppliers"]])


def spd(problem: Problem) -> Stated:
    """With quantity discounts."""
    model, suppliers, orders = Printed(), problem["suppliers"], problem["orders"]
    size, capacity = _column(orders, "quantity"), _column(suppliers, "capacity")
    tiers = [[{"threshold": 1, "rate": 0}, *one["discounts"]["tiers"]] for one in suppliers]
    least, rate = (np.array([_column(own, name) for own in tiers]) for name in ("threshold", "rate"))
    most = np.column_stack([least[:, 1:] - 1, capacity])
    used = model.choices(len(suppliers))
    in_tier = model.choices(least.shape)
    takes = model.choices((*least.shape, len(orders)))
    share, is_bad = model.columns(len(suppliers)), model.choices(len(suppliers[0]["defect_rate"]))
    model.rule(len(orders), (takes.transpose(2, 0, 1), 1), low=1, high=1)  # 9.18
    model.rule(len(used), (takes, size), high=capacity)  # 9.19
    model.rule(len(used), (takes, size), (share, -size.sum()), low=0, high=0)  # 9.20
    for name in ("defect_rate", "late_rate"):  # 9.7, 9.8
        limit = problem[f"max_{name}"]
        model.rule(len(is_bad), (share, _column(suppliers, name).T), (is_bad, limit - 1), high=limit)
    model.require(Sum.of(is_bad), high=problem["max_bad_patterns"])  # 9.9
    model.rule(len(used), (share, size.sum()), (used, -capacity), high=0)  # 9.10
    model.rule(len(used), (used, 1), (takes, -1), high=0)  # 9.21
    model.rule(least.shape, (takes, size), (in_tier, -least), low=0)  # 9.23
    model.rule(least.shape, (takes, size), (in_tier, -most), high=0)
    model.rule(len(used), (in_tier, 1), (used, -1), low=0, high=0)  # 9.24
    model.rule(takes.shape, (takes, 1), (in_tier[..., None], -1), high=0)  # 9.25
    waste = (_column(suppliers, "defect_rate") + _column(suppliers, "late_rate")).mean(axis=1)
    cost = Sum.of(takes, (1 - rate + waste[:, None])[..., None] * (_prices(problem) * size)[:, None])

    def write(values: Floats) -> Plan:
        chosen = zip(orders, values[takes].sum(axis=1).argmax(axis=0), strict=True)
        return {"allocations": [{"order": order["id"], "supplier": suppliers[at]["id"]} for order, at in chosen]}

    return Stated(model, (cost + Sum.of(used, _column(suppliers, "order_cost"))) * (1 / size.sum()), write)


def tdn_cv(problem: Problem) -> Stated:
    """Each delivery is on time, late by its supplier's one delay, or lost. As in the contract, (10.11) is left out."""
    model, suppliers, orders, last = Printed(), problem["suppliers"], problem["orders"], problem["horizon"]["periods"]
    size, latest, periods = _column(orders, "quantity"), _column(orders, "latest"), np.arange(1, last + 1)
    used = model.choices((len(suppliers), last))
    share = model.columns((*used.shape, len(orders)), high=periods[:, None] <= latest)
    model.rule(len(orders), (share.transpose(2, 0, 1), 1), low=1, high=1)  # 10.7
    model.rule(used.shape, (share, size), (used, -_column(suppliers, "capacity")[:, None]), high=0)  # 10.8
    model.rule(used.shape, (share, size), (used, -size.sum()), high=0)  # 10.10
    on_time = _prices(problem).swapaxes(1, 2) * (1 + _column(suppliers, "defect_rate"))[..., None]
    arrival = np.array([[one["delays"][1]["periods"]] for one in suppliers]) + periods
    late = on_time + _column(orders, "delay_cost") * np.maximum(arrival[..., None] - latest, 0)
    costs = np.stack(np.broadcast_arrays(on_time, late, _column(orders, "shortage_cost"))) * size / size.sum()
    lost = _column(suppliers, "disruption_probability")
    punctual = np.array([[one["delays"][0]["probability"]] for one in suppliers])
    chances = np.stack([(1 - lost) * punctual, (1 - lost) * (1 - punctual), lost])
    scenario = (np.array(list(product(range(3), repeat=used.size))).reshape(-1, *used.shape), *np.indices(used.shape))
    tail, var = model.columns(len(scenario[0])), model.columns(1, -np.inf)
    ordering = used[None], _column(suppliers, "order_cost")[:, None] / size.sum()
    weights = costs[scenario] * (periods[:, None] <= latest)
    model.rule(len(tail), (share, weights), ordering, (var, -1), (tail, -1), high=0)  # 10.19

    def write(values: Floats) -> Plan:
        rows = [
            {"order": orders[order]["id"], "supplier": suppliers[by]["id"], "period": int(at + 1)}
            | {"quantity": values[share[by, at, order]] * size[order]}
            for by, at, order in np.argwhere(values[share] > 1e-9)
        ]
        return {"allocations": rows}

    return Stated(
        model, Sum.of(var) + Sum.of(tail, chances[scenario].prod(axis=(1, 2)) / (1 - problem["confidence"])), write
    )
