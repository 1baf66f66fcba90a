"""The workshop as a linear program, whole or for the steps of one cell. (Yan, Zhang and Jiang's P1 and P4)"""

from typing import Any

import numpy as np

from workers.engine.linear import Linear, Sum
from workers.kernels import Floats
from workers.solvers.capacity.workshop_plan.shop import Flows


class ShopModel:
    def __init__(self, given: Flows, free: Any) -> None:
        """The other steps deliver to the `free` ones as in the given flows."""
        self.given, self.model, self.steps, shop = given, Linear(), np.flatnonzero(free), given.shop
        model, steps, number = self.model, self.steps, np.cumsum(free) - 1
        is_fed = (~shop.is_first & np.roll(free, 1))[steps]
        self.made = model.columns((len(steps), shop.periods), whole=shop.problem.whole_units)
        stock, came = model.columns(self.made.shape), given.came[steps] * ~is_fed[:, None]
        came[:, 0] += shop.opening[steps]
        self.stock = stock
        rows = model.rows(came.shape, came, np.where(shop.is_pulled[steps, None], np.inf, came))
        model.put(rows, stock)
        model.put(rows, self.made)
        model.put(rows[:, 1:], stock[:, :-1], -1)
        model.put(rows[is_fed], self.made[np.flatnonzero(is_fed) - 1], -1)
        owing = steps[shop.is_last[steps] | ~np.roll(free, -1)[steps]]
        self.totals = model.rows(len(owing), shop.least[owing], np.where(shop.is_last, shop.least, np.inf)[owing])
        model.put(self.totals[:, None], self.made[number[owing]])

        self.centers = np.arange(len(shop.centers)) if free.all() else np.unique(shop.center[free[shop.step]])
        over, idle = model.columns((2, len(self.centers), shop.periods))
        self.loads = model.equations(over.shape, shop.time[self.centers])
        at = np.searchsorted(self.centers, shop.center)
        model.put(self.loads, over, -1)
        model.put(self.loads, idle)
        even, self.chosen = free[shop.step] & ~shop.is_chosen, free[shop.step] & shop.is_chosen
        model.put(self.loads[at[even]], self.made[number[shop.step[even]]], (shop.share_time / shop.ways)[even, None])
        self.shares = model.columns((int(self.chosen.sum()), shop.periods))
        model.put(self.loads[at[self.chosen]], self.shares, shop.share_time[self.chosen, None])
        _, first, operation = np.unique(shop.operation[self.chosen], return_index=True, return_inverse=True)
        whole = model.equations((len(first), shop.periods))
        model.put(whole[operation], self.shares)
        model.put(whole, self.made[number[shop.step[self.chosen][first]]], -1)
        standing = float((shop.holding * shop.opening)[steps].sum())
        self.cost = Sum.total(
            [
                Sum.of(stock, shop.holding[steps, None], standing),
                Sum.of(over, shop.overtime[self.centers]),
                Sum.of(idle, shop.idle[self.centers]),
            ]
        )

    def solution_of(self, flows: Flows) -> Floats:
        """Overtime and idle time are left at 0."""
        solution = np.zeros(self.model.width)
        solution[self.made] = flows.made[self.steps]
        solution[self.stock] = flows.stocks[self.steps].clip(0)
        solution[self.shares] = flows.shares[self.chosen]
        return solution

    def read(self, solution: Floats, into: Flows, duals: Floats | None, is_whole: bool) -> Flows:
        shop, made, solution = into.shop, into.made.copy(), np.where(solution > 1e-9, solution, 0)
        made[self.steps] = np.rint(solution[self.made]) if is_whole else solution[self.made]
        shares = np.where(shop.is_chosen[:, None], into.shares, made[shop.step] / shop.ways[:, None])
        shares[self.chosen] = solution[self.shares] * (made[shop.step[self.chosen]] > 0)
        prices = into.prices
        if duals is not None:
            prices = -shop.idle if prices is None else prices.copy()
            prices[self.centers] = -duals[self.loads]
        return Flows(shop, made, shares, prices)
