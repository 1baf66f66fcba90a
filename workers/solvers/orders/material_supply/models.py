"""Two models of materials that share a store or a limit: a choice among given plans, and all flexible plans."""

import numpy as np

from workers.engine.highs import Hint
from workers.engine.linear import Linear, Sum
from workers.kernels import Floats, Ints
from workers.solvers.orders.material_supply.store import Prices, Store

LOOK_AHEAD = 6


class Choice:
    """Each item takes one of its plans: `lots[n]` is a plan of item `owners[n]`."""

    def __init__(self, store: Store, owners: Ints, lots: Ints, overflow: bool = False) -> None:
        """With `overflow`, the measure of that name is the room that is missing, and the room is not a limit."""
        self.store, self.owners, self.lots, self.model = store, owners, lots, Linear()
        model, per_unit = self.model, store.per_unit(Prices(1, 0, np.zeros(store.periods)))
        self.taken, self.once = model.choices(len(owners)), model.equations(len(store.needed), 1)
        model.put(self.once[np.searchsorted(store.needed, owners)], self.taken)
        # Each period's storage follows from the one before, so that a plan has entries only where it delivers.
        level, peak = model.columns(store.periods, -np.inf), model.columns(1, high=np.inf if overflow else store.room)
        balance = model.equations(store.periods, -np.diff(store.storage(0 * store.wanted), prepend=0))
        model.put(balance, level, -1)
        model.put(balance[1:], level[:-1])
        plan, period = np.nonzero(lots)
        model.put(balance[period], self.taken[plan], lots[plan, period] * store.space[owners[plan]])
        self.below_peak = model.rows(store.periods, high=0)
        model.put(self.below_peak, level)
        model.put(self.below_peak, peak, -1)
        counts = (lots > 0).sum(1)
        costs = (lots * per_unit[owners]).sum(1) + counts * store.order_cost[owners]
        self.measures = {
            "total_cost": Sum.of(self.taken, costs, store.standing_cost),
            "deliveries": Sum.of(self.taken, counts),
            "peak_storage": Sum.of(peak),
        }

    def prices(self, duals: Floats, money: float, delivery: float) -> Prices:
        """With the rents that the duals of the linear program give."""
        return Prices(max(money, 0), max(delivery, 0), np.maximum(-duals[self.below_peak], 0))

    def hint(self, lots: Ints) -> Hint:
        return self.taken, (self.lots == lots[self.owners]).all(1).astype(float)

    def read(self, solution: Floats) -> Ints:
        """Each item's plan with the largest share."""
        lots, turn = np.zeros_like(self.store.wanted), np.argsort(solution[self.taken], kind="stable")
        lots[self.owners[turn]] = self.lots[turn]
        return lots


class Flexible:
    """Sawik's model FS."""

    def __init__(self, store: Store) -> None:
        self.store = store
        self.model = Linear()
        items = store.needed
        model, wanted, least = self.model, store.wanted[items], store.least[items, None]
        before = np.pad(wanted, ((0, 0), (1, 0)))[:, :-1]
        self.opened = model.columns(wanted.shape, high=wanted > before, whole=True)
        came = model.columns(wanted.shape, wanted, wanted[:, -1:] + least - 1)
        for sign, edge in ((-1, least), (1, np.maximum(wanted[:, -1:] - before, least))):
            rows = model.rows(wanted.shape, high=0)
            model.put(rows, came, sign)
            model.put(rows[:, 1:], came[:, :-1], -sign)
            model.put(rows, self.opened, -sign * edge)
        # What is wanted up to a later period has come already, unless a delivery lies between.
        for ahead in range(min(LOOK_AHEAD, store.periods - 1)):
            last = store.periods - ahead
            rows = model.rows(wanted[:, 1:last].shape, wanted[:, 1 + ahead :])
            model.put(rows, came[:, : last - 1])
            for gap in range(ahead + 1):
                model.put(
                    rows, self.opened[:, 1 + gap : last + gap], wanted[:, 1 + ahead :] - before[:, 1 + gap : last + gap]
                )
        peak = model.columns(1, high=store.room)
        rows = model.rows(store.periods, high=-store.storage(0 * store.wanted))
        model.put(rows, came, store.space[items, None])
        model.put(rows, peak, -1)
        costs = [
            Sum.of(self.opened, store.order_cost[items, None], store.standing_cost),
            Sum.of(came, store.holding[items, None]),
            Sum.of(came[:, -1], store.unit_cost[items]),
        ]
        self.measures = {
            "total_cost": Sum.total(costs),
            "deliveries": Sum.of(self.opened),
            "peak_storage": Sum.of(peak),
        }

    def hint(self, lots: Ints) -> Hint:
        return self.opened.ravel(), (lots[self.store.needed] > 0).ravel().astype(float)

    def read(self, solution: Floats) -> Ints:
        opened = np.zeros(self.store.wanted.shape, bool)
        opened[self.store.needed] = solution[self.opened] > 0.5
        return self.store.at_least(opened)
