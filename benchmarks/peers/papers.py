"""The four papers' models."""

from typing import Any

import numpy as np

from benchmarks.peers import Plan, Problem
from benchmarks.peers.mip import Printed, Stated
from workers.engine.linear import Sum
from workers.kernels import Floats


def wu_golbasi(problem: Problem) -> Stated:
    """(P'), where every facility makes every item. The large number is the demand that is still to come."""
    model, sources, demand = Printed(), problem["sources"], np.array([item["demand"] for item in problem["items"]])
    shape = len(demand), len(problem["facilities"]), demand.shape[1]
    made = model.columns(shape)
    stock = model.columns(shape)
    shipped = model.columns(shape)
    set_up = model.choices(shape)
    before = np.roll(stock, 1, axis=2), np.arange(shape[2]) > 0
    model.rule(shape, (made, 1), before, (stock, -1), (shipped, -1), low=0, high=0)
    model.rule(demand.shape, (shipped.swapaxes(1, 2), 1), low=demand, high=demand)
    model.rule(shape[1:], (made.transpose(1, 2, 0), 1), high=[one["capacity"] for one in problem["facilities"]])
    model.rule(shape, (made, 1), (set_up, -demand[:, None, ::-1].cumsum(axis=2)[..., ::-1]), high=0)
    cost = Sum.total(
        Sum.of(columns, np.reshape([source[name] for source in sources], (*shape[:2], -1)))
        for columns, name in ((made, "unit_cost"), (stock, "holding_cost"), (set_up, "setup_cost"))
    )

    def rows(amounts: Floats) -> list[Any]:
        flat = amounts.reshape(len(sources), -1)
        return [
            {
                "item": sources[at]["item"],
                "facility": sources[at]["facility"],
                "period": period + 1,
                "quantity": flat[at, period],
            }
            for at, period in np.argwhere(flat > 1e-7).tolist()
        ]

    return Stated(model, cost, lambda values: {"lots": rows(values[made]), "shipments": rows(values[shipped])})


def yan_zhang_jiang(problem: Problem) -> Stated:
    """[P1], for parts that are pushed."""
    model, periods = Printed(), problem["horizon"]["periods"]
    centers = {(cell["id"], one["id"]): one for cell in problem["cells"] for one in cell["work_centers"]}
    loads = {key: model.equations(periods, one["available_time"]) for key, one in centers.items()}
    costs, steps = [], list[tuple[str, int, Any]]()
    for key, one in centers.items():
        for sign, name in ((-1, "overtime_cost"), (1, "idle_cost")):
            model.put(loads[key], excess := model.columns(periods), sign)
            costs.append(Sum.of(excess, one[name]))
    for part in problem["parts"]:
        made, stock = model.columns((len(part["route"]), periods)), model.columns((len(part["route"]), periods))
        for at, step in enumerate(part["route"]):
            given = 0 if at else part["blanks"]
            before = (np.roll(stock[at], 1), -1.0 * (np.arange(periods) > 0)), (made[at - 1], -bool(at))
            model.rule(periods, (stock[at], 1), (made[at], 1), *before, low=given, high=given)
            for operation in step["operations"]:
                for center in operation["work_centers"]:
                    model.put(loads[step["cell"], center], made[at], operation["time"] / len(operation["work_centers"]))
            costs.append(Sum.of(stock[at], step["holding_cost"]))
            steps.append((part["id"], at + 1, made[at]))
        model.require(Sum.of(made[-1]), part["demand"], part["demand"])

    def write(values: Floats) -> Plan:
        rows = [
            {"part": part, "step": step, "period": period, "quantity": max(0, quantity)}
            for part, step, made in steps
            for period, quantity in enumerate(values[made].tolist(), 1)
        ]
        return {"production": rows}

    return Stated(model, Sum.total(costs), write)


def liu_zhao_huang_zhao(problem: Problem) -> Stated:
    """(P) with stepped setup costs, where it is linear: a line runs at the top of its step. Every plant has every line."""
    model, lines, plants, products = Printed(), problem["lines"], problem["plants"], problem["products"]
    periods = problem["horizon"]["periods"]

    def by_line(values: list[Any]) -> Any:
        return np.reshape(values, (len(plants), len(products), 1, -1))

    rate, fixed = (
        by_line([[step[name] for step in one["setup_cost"]] for one in lines]) for name in ("up_to_rate", "fixed")
    )
    runs = model.choices((len(plants), len(products), periods, rate.shape[-1]))
    model.rule(runs.shape[:3], (runs, 1), high=1)
    penalty = problem["penalty_discount"] ** np.arange(periods)
    worth = np.array([one["price"] + one["shortage_penalty"] * penalty for one in products])[..., None]
    cost, worked = Sum.of(runs, fixed), {}
    for name, labor in (("normal_hours", "labor_cost"), ("overtime_hours", "overtime_labor_cost")):
        hours, most = model.columns(runs.shape), np.array([[plant[name]] for plant in plants])
        model.rule(runs.shape, (hours, 1), (runs, -most[..., None, None]), high=0)
        model.rule((len(plants), periods), (hours.swapaxes(1, 2), 1), high=most)
        cost += Sum.of(hours, rate * (by_line([one["unit_cost"] + one[labor] for one in lines]) - worth))
        worked[name] = hours
    made = [(hours.transpose(1, 2, 0, 3), rate.transpose(1, 2, 0, 3)) for hours in worked.values()]
    model.rule((len(products), periods), *made, high=[one["demand"] for one in products])

    def write(values: Floats) -> Plan:
        rows = [
            {"plant": plants[plant]["id"], "product": products[at]["id"], "period": period + 1}
            | {"rate": float(rate[plant, at, 0, step])}
            | {name: max(0, values[hours[plant, at, period, step]]) for name, hours in worked.items()}
            for plant, at, period, step in np.argwhere(values[runs] > 0.5).tolist()
        ]
        return {"runs": rows}

    return Stated(model, cost, write)


def kuettner_majak(problem: Problem) -> Stated:
    """(1) to (6), where each product has one operation at every work center, in their order; (4) with `max_utilization`."""
    model, centers, products, scenarios = Printed(), problem["work_centers"], problem["products"], problem["scenarios"]
    machines = model.columns(len(centers), high=[one["max_machines"] for one in centers], whole=True)
    demand = np.array([[case["demand"][one["id"]] for one in products] for case in scenarios])
    made = model.columns(demand.shape, high=demand)  # 3
    time = np.array(
        [[one["operations"][at]["times"][center["id"]] for one in products] for at, center in enumerate(centers)]
    )
    slower = np.array([[[case["time_factor"]]] for case in scenarios])
    offered = machines[None], [-one["available_time"] * one["max_utilization"] for one in centers]
    model.rule((len(scenarios), len(centers)), (made[:, None], slower * time), offered, high=0)  # 4
    revenue = np.outer([case["probability"] for case in scenarios], [one["price"] for one in products])

    def write(values: Floats) -> Plan:
        return {
            "machines": [
                {"work_center": one["id"], "machines": round(values[at])}
                for one, at in zip(centers, machines, strict=True)
            ],
            "volumes": [
                {"scenario": case + 1, "product": products[at]["id"], "made": max(0, values[made[case, at]])}
                for case, at in np.ndindex(made.shape)
            ],
        }

    return Stated(model, Sum.of(machines, [one["machine_cost"] for one in centers]) + Sum.of(made, -revenue), write)
