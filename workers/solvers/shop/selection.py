"""Chooses the orders to plan when the materials do not reach for all, or when an order follows one that is left out."""

from collections import defaultdict
from dataclasses import dataclass

import numpy as np
from ortools.sat.python import cp_model

from workers.engine import cp
from workers.engine.step import Step
from workers.solvers.shop.alone import Alone
from workers.solvers.shop.kernels.records import Flags


@dataclass(frozen=True)
class BestSelection:
    is_planned: Flags | None
    least_left_out: int
    """No plan leaves out less weight."""


class Selection:
    """It looks at each material's balance in the end, and not at time."""

    def __init__(self, alone: Alone) -> None:
        self.alone, self.weights = alone, alone.instance.weights
        instance, shop = alone.instance, alone.instance.shop
        order_of = shop.operation["order"]
        self._supplies: list[int] = shop.capacity["amount"][shop.level["end_capacity"] - 2].tolist()
        self._takings: dict[int, dict[int, int]] = defaultdict(lambda: defaultdict(int))
        """By level and order, what the order takes less what it adds."""
        for order, (level, amount) in zip(order_of[instance.flow_owners].tolist(), shop.flow.tolist(), strict=True):
            self._takings[level][order] += amount
        self._followers: dict[int, set[int]] = {}
        ends = shop.operation[instance.order_ends]
        for end in ends[ends["first_later"] < ends["end_later"]]:
            self._followers[int(end["order"])] = set(
                order_of[shop.later[end["first_later"] : end["end_later"]]].tolist()
            )

    def _shortfall(self, level: int, is_planned: list[bool]) -> int:
        taken = sum(amount for order, amount in self._takings[level].items() if is_planned[order])
        return taken - self._supplies[level]

    def _leave_out(self, order: int, is_planned: list[bool]) -> None:
        leaving = [order]
        while leaving:
            if is_planned[order := leaving.pop()]:
                is_planned[order] = False
                leaving += self._followers.get(order, ())

    def _cover(self, level: int, is_planned: list[bool]) -> bool:
        """Leaves out the orders with the least weight for what they take. Returns whether it had to."""
        shortfall, takings = self._shortfall(level, is_planned), self._takings[level]
        if shortfall <= 0:
            return False
        takers = [order for order, amount in takings.items() if amount > 0 and is_planned[order]]
        for order in sorted(takers, key=lambda one: (self.weights[one] / min(takings[one], shortfall), -one)):
            if shortfall > 0:
                self._leave_out(order, is_planned)
                shortfall -= takings[order]
        return True

    def within_stock(self, wanted: Flags) -> Flags:
        """As many of these orders as a quick rule finds material for."""
        is_planned: list[bool] = wanted.tolist()
        for order in np.flatnonzero(~wanted).tolist():
            for follower in self._followers.get(order, ()):
                self._leave_out(follower, is_planned)
        has_left_out = True
        while has_left_out:
            has_left_out = sum(self._cover(level, is_planned) for level in self._takings) > 0
        return np.array(is_planned, np.bool_)

    def best(self, step: Step, seconds: float, hint: Flags) -> BestSelection:
        model = cp_model.CpModel()
        is_left_out = [model.new_int_var(int(not possible), 1, "") for possible in self.alone.is_possible.tolist()]
        for order, followers in self._followers.items():
            for follower in followers:
                model.add(is_left_out[follower] >= is_left_out[order])
        for level, takings in self._takings.items():
            if sum(amount for amount in takings.values() if amount > 0) > self._supplies[level]:
                saved = cp_model.LinearExpr.weighted_sum([is_left_out[order] for order in takings], [*takings.values()])
                model.add(saved >= sum(takings.values()) - self._supplies[level])
        for variable, is_planned in zip(is_left_out, hint.tolist(), strict=True):
            model.add_hint(variable, not is_planned)
        if sum(self.weights) >= cp.LARGEST:
            return BestSelection(None, 0)
        model.minimize(cp_model.LinearExpr.weighted_sum(is_left_out, self.weights))
        found = cp.solve_aside(step, model, seconds, need_one=False)
        if found.value is None:
            return BestSelection(None, 0)
        return BestSelection(np.array([not found.value(one) for one in is_left_out], np.bool_), found.bound)
