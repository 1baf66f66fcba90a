"""When each order is needed, and which receipts its operations should wait for."""

from dataclasses import dataclass

import numpy as np

from workers.kernels import Floats, Ints
from workers.solvers.shop.alone import Alone
from workers.solvers.shop.kernels.alone import work_after
from workers.solvers.shop.kernels.needs import Movement, Need, pass_needs_back, peg
from workers.solvers.shop.kernels.records import NEVER, NONE, Flags, Table, blank

MOST_LEVELS = 8
"""Of a bill of material, through which dates are passed down."""


@dataclass(frozen=True)
class Needs:
    dues: Floats
    """By order: its own due date, or the earlier one that it inherits. Infinite if it has neither."""
    weights: Floats
    """By order: its own weight, or the higher one that it inherits."""
    served_at: Ints
    """By operation, when its material is there if the more urgent operations are served first."""


class Pegging:
    """Gives stock, receipts and the output of orders to the operations that take them, the most urgent first."""

    def __init__(self, alone: Alone) -> None:
        self.instance = instance = alone.instance
        shop, flow = instance.shop, instance.shop.flow
        movements = blank(Movement, len(flow))
        movements["level"], movements["operation"] = flow["level"], instance.flow_owners
        movements["at"] = alone.earliest["end"][instance.flow_owners]
        movements["amount"] = np.abs(flow["amount"])
        self._takings = movements[flow["amount"] > 0]
        supplies = blank(Movement, 0)
        if len(self._takings):
            receipts, outputs = self._receipts(), movements[flow["amount"] < 0]
            supplies = blank(Movement, len(receipts) + len(outputs))
            np.concatenate([receipts, outputs], out=supplies)
        self._supplies = supplies[np.lexsort((supplies["at"], supplies["level"]))]
        self._has_outputs = bool((supplies["operation"] != NONE).any())
        self.own_dues: Floats = np.where(shop.order["due"] < NEVER, shop.order["due"], np.inf)

    def _receipts(self) -> Table:
        shop = self.instance.shop
        sizes = shop.level["end_capacity"] - shop.level["first_capacity"]
        receipts = blank(Movement, len(shop.capacity))
        receipts["level"] = np.repeat(np.arange(len(sizes)), sizes)
        receipts["operation"], receipts["at"] = NONE, shop.capacity["at"]
        receipts["amount"] = np.diff(shop.capacity["amount"], prepend=0)
        return receipts[(receipts["amount"] > 0) & np.isin(receipts["level"], self._takings["level"])]

    def work_left(self, lengths: Floats) -> Floats:
        """By operation, the time from its start to its order's end if each takes these lengths."""
        after = np.zeros(len(lengths))
        work_after(self.instance.shop, self.instance.in_order, lengths, False, after)
        return after + lengths

    def needs(self, dues: Floats, work_left: Floats, is_planned: Flags) -> Needs:
        shop, order_of = self.instance.shop, self.instance.shop.operation["order"]
        needs = blank(Need, len(dues))
        needs["due"], needs["weight"] = dues, shop.order["weight"]
        takings = self._takings[is_planned[order_of[self._takings["operation"]]]]
        is_there = (self._supplies["operation"] == NONE) | is_planned[order_of[self._supplies["operation"]]]
        supplies = self._supplies[is_there]
        served_at = np.zeros(len(order_of), np.int64)
        for _ in range(MOST_LEVELS):
            before = needs["due"].copy()
            pass_needs_back(shop, self.instance.in_order, work_left, needs)
            takers = takings["operation"]
            must_start = needs["due"][order_of[takers]] - work_left[takers]
            served_at[:] = 0
            in_turn = np.lexsort((must_start, shop.operation["turn"][takers], takings["level"]))
            peg(shop, takings[in_turn], supplies, work_left, needs, served_at)
            if not self._has_outputs or (before == needs["due"]).all():
                break
        return Needs(needs["due"].copy(), needs["weight"].copy(), served_at)
