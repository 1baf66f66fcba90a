"""What operations take from the stocks and add to them, what comes from outside, and what must be bought."""

from bisect import bisect_left
from collections import defaultdict
from itertools import accumulate
from typing import TYPE_CHECKING, NamedTuple

from app.kinds.shop.work_orders.plant import StockedMaterial
from app.kinds.shop.work_orders.timeline import Timeline
from app.kinds.shop.work_orders.work import OpenOperation, OpenOrder
from app.kinds.shop.work_orders.working_time import NEVER
from app.schema.values import TOLERANCE

if TYPE_CHECKING:
    from app.kinds.shop.work_orders.problem import WorkOrdersProblem

Amounts = dict[str, float]
"""Units by material."""
NOISE_SHARE = 1e-11
"""Of all that is taken of a material, the share by which floating-point sums may be off."""


class Arrival(NamedTuple):
    moment: int
    quantity: float


class Supplies:
    def __init__(self, problem: "WorkOrdersProblem") -> None:
        self.takes: dict[OpenOperation, Amounts] = {}
        """At the start of their runs. Operations that take nothing are not listed."""
        self.by_products: dict[OpenOperation, Amounts] = {}
        self.makers: dict[str, dict[OpenOrder, float]] = {material.id: {} for material in problem.materials}
        """By material, the orders that add to it, as their product or as a by-product, and how much."""
        self.needed: Amounts = defaultdict(float)
        """By all open orders together."""
        if problem.materials:
            self._read_work(problem)
        self.position = {material.id: position for position, material in enumerate(problem.materials)}
        self.from_outside: dict[str, list[Arrival]] = {}
        """The initial stock, the receipts and the purchase, in the order of time."""
        self.purchases: dict[str, Arrival] = {}
        self.made: Amounts = {material: sum(makers.values()) for material, makers in self.makers.items()}
        """By all open orders together."""
        self._arrived: dict[str, list[float]] = {}
        for material in problem.materials:
            self._read_material(material, problem.timeline)

    def _read_material(self, material: StockedMaterial, timeline: Timeline) -> None:
        name = material.id
        arrivals = [Arrival(0, material.initial_stock)]
        arrivals += [Arrival(max(0, timeline.moment(one.at)), one.quantity) for one in material.receipts]
        shortfall = self.needed[name] - self.made[name] - sum(arrival.quantity for arrival in arrivals)
        if material.lead_time is not None and shortfall > self.noise(name):
            self.purchases[name] = Arrival(timeline.length(material.lead_time), shortfall)
            arrivals.append(self.purchases[name])
        self.from_outside[name] = sorted(arrivals)
        self._arrived[name] = list(accumulate(arrival.quantity for arrival in self.from_outside[name]))

    def _read_work(self, problem: "WorkOrdersProblem") -> None:
        for order in problem.work.orders:
            if order.given.product in self.makers:
                self.makers[order.given.product][order] = order.given.quantity
            for operation in order.operations:
                if operation.given.bom or operation.position == 0:
                    self._read_takes(operation)
                if operation.given.by_products:
                    self._read_by_products(operation)

    def _read_takes(self, operation: OpenOperation) -> None:
        for material, each in operation.bom():
            if amount := each * operation.order.given.quantity:
                takes = self.takes.setdefault(operation, {})
                takes[material] = takes.get(material, 0) + amount
                self.needed[material] += amount

    def _read_by_products(self, operation: OpenOperation) -> None:
        order = operation.order
        for material, each in operation.given.by_products.items():
            if amount := each * order.given.quantity:
                self.by_products.setdefault(operation, {})[material] = amount
                self.makers[material][order] = self.makers[material].get(order, 0) + amount

    def noise(self, material: str) -> float:
        """A stock that is no further below 0 than this counts as 0."""
        return TOLERANCE + NOISE_SHARE * self.needed[material]

    def total_from_outside(self, material: str) -> float:
        return self._arrived[material][-1]

    def first_from_outside(self, material: str, amount: float) -> int:
        """When so much has come from outside, or `NEVER`."""
        arrivals = self.from_outside[material]
        position = bisect_left(self._arrived[material], amount - self.noise(material))
        return arrivals[position].moment if position < len(arrivals) else NEVER
