"""Sawik's models of an order book with unsplit orders, of its materials and of its supply chain."""

from collections import Counter
from typing import Any

import numpy as np

from benchmarks.peers import Plan, Problem
from benchmarks.peers.mip import Printed, Stated
from workers.engine.linear import Sum
from workers.kernels import Floats


class Assignment:
    """Orders go to periods (6.50), within each stage's time (6.51)."""

    def __init__(self, problem: Problem, orders: list[Any], may_reject: bool = False) -> None:
        self.model, self.orders, self.periods = Printed(), orders, np.arange(1, problem["horizon"]["periods"] + 1)
        self.size, due = (np.array([order[name] for order in orders]) for name in ("quantity", "due"))
        self.late = self.periods - due[:, None]
        is_open = self.periods >= np.array([order.get("release", 1) for order in orders])[:, None]
        self.made = self.model.columns(is_open.shape, high=is_open, whole=True)
        self.rejected = self.model.columns(len(orders), high=may_reject, whole=True)
        self.model.rule(len(orders), (self.made, 1), (self.rejected, 1), low=1, high=1)
        products = {product["id"]: product for product in problem["products"]}
        self.products = [products[order["product"]] for order in orders]
        for stage in problem["stages"]:
            work = self.size * [product["times"].get(stage["id"], 0) for product in self.products]
            self.model.rule(len(self.periods), (self.made.T, work), high=stage["machines"] * stage["available_time"])
        self.tardy = Sum.of(self.made, self.late > 0)

    def write(self, values: Floats) -> Plan:
        rows = [
            {"order": self.orders[at]["id"], "period": period + 1, "quantity": self.orders[at]["quantity"]}
            for at, period in np.argwhere(values[self.made] > 0.5).tolist()
        ]
        return {"schedule": rows}


def oa1(problem: Problem) -> Stated:
    book = Assignment(problem, problem["orders"])
    return Stated(book.model, book.tardy, book.write)


def dds(problem: Problem) -> Stated:
    """DDS's objective (5.12) on OA1's rows, since its own window test (5.14) promises dates that no schedule keeps."""
    book, (rejecting, delaying, waiting) = Assignment(problem, problem["orders"], True), problem["tradeoff"]["weights"]
    cost = Sum.of(book.rejected, rejecting) + book.tardy * delaying + Sum.of(book.made, book.late.clip(0) * waiting)
    return Stated(book.model, cost, book.write)


def reall(problem: Problem) -> Stated:
    """OAS|E for what is left, with the ready dates of (7.26)."""
    first, done = problem["from_period"], Counter[str]()
    for row in problem["baseline"]:
        done[row["order"]] += row["quantity"] * (row["period"] < first)
    orders = [
        {**order, "quantity": left, "release": max(first, order["due"] - problem["earliness_limit"])}
        for order in problem["orders"]
        if (left := order["quantity"] - done[order["id"]]) > 0
    ]
    book = Assignment(problem, orders)
    return Stated(book.model, book.tardy, book.write)


def fs(problem: Problem) -> Stated:
    """For the total cost, with the safety lead times of (8.27)."""
    model, materials, periods = Printed(), problem["materials"], problem["horizon"]["periods"]

    def each(name: str) -> Any:
        return np.array([[material[name]] for material in materials])

    uses = np.array([[product["bom"].get(one["id"], 0) for product in problem["products"]] for one in materials])
    used = (uses @ np.array([product["production"] for product in problem["products"]])).cumsum(axis=1)
    ahead = np.minimum(np.arange(periods) + each("safety_lead_time"), periods - 1)
    needed = np.take_along_axis(used, ahead, axis=1) - each("initial_stock")
    comes, quantity = model.choices(used.shape), model.columns(used.shape)
    model.rule(used.shape, (quantity[:, None], np.tri(periods)), low=needed)  # 8.2
    model.rule(used.shape, (quantity, 1), (comes, -each("min_quantity")), low=0)  # 8.3
    model.rule(used.shape, (quantity, 1), (comes, -np.maximum(needed[:, -1:], each("min_quantity"))), high=0)
    per_unit = each("delivery_cost") + each("holding_cost") * np.arange(periods, 0, -1)

    def write(values: Floats) -> Plan:
        whole = values[quantity].round().astype(int)
        rows = [
            {"material": materials[at]["id"], "period": period + 1, "quantity": int(whole[at, period])}
            for at, period in np.argwhere(whole).tolist()
        ]
        return {"deliveries": rows}

    return Stated(model, Sum.of(comes, each("order_cost")) + Sum.of(quantity, per_unit), write)


def intb(problem: Problem) -> Stated:
    """Its weighted sum. Every supplier makes every part, and all have the same head start."""
    book, suppliers, parts = Assignment(problem, problem["orders"]), problem["suppliers"], problem["parts"]
    model, last = book.model, book.periods[-1]
    periods = np.arange(1 - suppliers[0]["head_start"], last + 1)

    def each(name: str) -> Any:
        return np.array([[supplier[name]] for supplier in suppliers])

    def by_part(name: str) -> Any:
        return np.array([[[part[name]] for part in supplier["parts"]] for supplier in suppliers])

    arrival, shape = periods + each("transport_periods"), (len(suppliers), len(parts), len(periods))
    made, sent = model.columns(shape), model.columns(shape)
    ships = model.columns(arrival.shape, high=(arrival >= 1) & (arrival <= last), whole=True)  # 14.13
    rates = problem["period_length"] // by_part("time")
    model.rule(ships.shape, (made.swapaxes(1, 2), 1 / rates.swapaxes(1, 2)), high=each("lines"))  # 14.6
    so_far = np.tri(len(periods))
    model.rule(shape, (made[:, :, None], so_far), (sent[:, :, None], -so_far), low=0)  # 14.7
    model.rule(shape, (sent, 1), (ships[:, None], -each("max_shipment")[:, None]), high=0)  # 14.9
    model.rule(ships.shape, (sent.swapaxes(1, 2), 1), high=each("max_shipment"))  # 14.10
    model.rule(ships.shape, (sent.swapaxes(1, 2), 1), (ships, -each("min_shipment")), low=0)  # 14.11
    needs = np.array([[product["bom"].get(part["id"], 0) for product in book.products] for part in parts]) * book.size
    used = book.made[None, None], -needs[:, None, :, None] * np.tri(last)[:, None]
    arrived = arrival <= book.periods[:, None, None]
    for flow in (sent, made):  # 14.14, 14.16
        model.rule((len(parts), last), (flow.swapaxes(0, 1)[:, None], arrived), used, low=0)
    keeping, until_end = np.array([[part["holding_cost"]] for part in parts]), last + 1 - periods
    on_the_way = by_part("transit_cost") * each("transport_periods")[:, None] + keeping * (last + 1 - arrival[:, None])
    finished = book.size * [product["holding_cost"] for product in book.products]
    cost = Sum.total(
        [
            Sum.of(made, by_part("holding_cost") * until_end),
            Sum.of(sent, on_the_way - by_part("holding_cost") * until_end),
            Sum.of(
                book.made, finished[:, None] * (-book.late).clip(0) - (needs.T @ keeping) * (last + 1 - book.periods)
            ),
            Sum.of(ships, each("shipment_cost")),
        ]
    )

    def rows(amounts: Floats) -> list[Any]:
        return [
            {"supplier": suppliers[by]["id"], "part": parts[part]["id"], "period": int(periods[at])}
            | {"quantity": amounts[by, part, at]}
            for by, part, at in np.argwhere(amounts > 1e-7)
        ]

    def write(values: Floats) -> Plan:
        return {**book.write(values), "production": rows(values[made]), "shipments": rows(values[sent])}

    tardy, money = problem["tradeoff"]["weights"]
    return Stated(model, book.tardy * tardy + cost * money, write)
