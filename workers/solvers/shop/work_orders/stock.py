"""States a plant's materials in the shop model, with the purchases that cover their shortfalls."""

from collections import defaultdict
from itertools import accumulate

import numpy as np

from app.kinds.shop.work_orders.plant import StockedMaterial
from app.kinds.shop.work_orders.problem import WorkOrdersProblem
from app.kinds.shop.work_orders.work import OpenOperation, OpenOrder
from workers.solvers.shop.builder import ShopBuilder
from workers.solvers.shop.kernels.records import Flow
from workers.solvers.shop.work_orders.amounts import Scale

Owner = OpenOperation | OpenOrder
"""An order owns the output that it adds when it ends."""


class Stock:
    def __init__(self, problem: WorkOrdersProblem, builder: ShopBuilder) -> None:
        self.problem, self.builder = problem, builder
        self.flows: dict[Owner, list[Flow]] = defaultdict(list)
        self._taken: dict[str, dict[Owner, float]] = defaultdict(dict)
        self._added: dict[str, dict[Owner, float]] = defaultdict(dict)
        for order in problem.work.orders:
            self._read(order)
        for material in problem.materials:
            if material.id in self._taken:
                self._add(material)

    def _read(self, order: OpenOrder) -> None:
        quantity = order.given.quantity
        for operation in order.operations:
            for name, each in operation.bom():
                self._taken[name][operation] = self._taken[name].get(operation, 0) + each * quantity
            for name, each in operation.given.by_products.items():
                self._added[name][operation] = each * quantity
        self._added[order.given.product][order] = quantity

    def _add(self, material: StockedMaterial) -> None:
        """A material of which there is enough from the start binds nothing, and gets no level."""
        timeline, taken, added = self.problem.timeline, self._taken[material.id], self._added[material.id]
        receipts = [(0, material.initial_stock)]
        receipts += [(max(0, timeline.moment(receipt.at)), receipt.quantity) for receipt in material.receipts]
        scale = Scale.fitting([*taken.values(), *added.values(), *(quantity for _, quantity in receipts)])
        needs = {owner: scale.need(amount) for owner, amount in taken.items()}
        outputs = {owner: scale.supply(amount) for owner, amount in added.items()}
        arrivals: dict[int, int] = defaultdict(int)
        for moment, quantity in receipts:
            arrivals[moment] += scale.supply(quantity)
        shortfall = sum(needs.values()) - sum(outputs.values()) - sum(arrivals.values())
        if shortfall > 0 and material.lead_time is not None:
            arrivals[timeline.length(material.lead_time)] += shortfall
        if arrivals[0] >= sum(needs.values()):
            return
        moments = sorted(arrivals)
        level = self.builder.add_level(np.array(moments), np.array([*accumulate(map(arrivals.__getitem__, moments))]))
        for amounts, sign in ((needs, 1), (outputs, -1)):
            for owner, amount in amounts.items():
                if amount:
                    self.flows[owner].append(Flow(level, sign * amount))
