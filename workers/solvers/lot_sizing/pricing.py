"""Prices capacity, opening stock and quotas, so that each item is planned alone: a bound, and set-ups to start from.

Storage and shipping ceilings are left out, which only relaxes the problem.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from workers.engine.highs import Highs
from workers.engine.linear import Linear, Sum
from workers.kernels import Floats, Ints
from workers.solvers.lot_sizing.kernels.location import FAR, locate
from workers.solvers.lot_sizing.plants import Plants

MOST_ENTRIES = 40_000_000


def entries(plants: Plants) -> int:
    demands = np.count_nonzero(plants.demand, 1) + np.bincount(
        plants.local_item, np.count_nonzero(plants.local, 1), plants.items
    )
    places = plants.places if len(plants.origin) else 1
    return int(
        (
            np.bincount(plants.item, minlength=plants.items)
            * (plants.periods + 1)
            * np.maximum(demands, places**2 * plants.periods / 20)
        ).sum()
    )


def _distances(plants: Plants) -> Floats:
    """By period, origin and destination, the cheapest way."""
    far = np.where(
        np.eye(plants.places, dtype=bool), 0, np.full((plants.periods, plants.places, plants.places), np.inf)
    )
    far[:, plants.origin, plants.destination] = plants.transfer_cost.T
    for via in range(plants.places):
        far = np.minimum(far, far[:, :, via, None] + far[:, None, via, :])
    return far


@dataclass(frozen=True)
class Column:
    item: int
    cost: float
    rows: Ints
    amounts: Floats
    setups: Ints
    """As places in the flattened array by source and period."""


class _Item:
    """Its options are its sources' periods, and then their opening stocks. Each uses up to two priced rows."""

    def __init__(self, plants: Plants, item: int, own: Ints, far: Floats, rows: tuple[Ints, Ints, Ints]) -> None:
        periods, place, local = plants.periods, plants.place[own], np.flatnonzero(plants.local_item == item)
        stocked = np.flatnonzero(plants.opening[own] > 0)
        source, period = np.nonzero(plants.largest[own] > 0)
        self.item, self.setups = item, own[source] * periods + period
        start, begins = np.concatenate([source, stocked]), np.concatenate([period, 0 * stocked])
        at, costs = np.full((len(start), len(own)), np.inf), []
        for now in range(periods):
            at[begins == now, start[begins == now]] = 0
            reach = (
                at
                if not len(plants.origin)
                else (at[:, :, None] + far[now][np.ix_(place, place)]).min(1, initial=np.inf)
            )
            for wanted, last_leg in [
                (plants.demand[item, now], plants.shipping[own, now]),
                *((plants.local[row, now], far[now, place, plants.local_place[row]]) for row in local),
            ]:
                if wanted > 0:
                    costs.append((wanted, (reach + last_leg).min(1, initial=np.inf)))
            at = reach + plants.holding[own, now]
        kept = at[len(source) :].min(1, initial=np.inf)
        self.standing = float((kept * plants.opening[own[stocked]]).sum())
        self.wanted = np.array([wanted for wanted, _ in costs])
        self.costs = np.minimum(np.array([each for _, each in costs]).reshape(len(costs), len(start)), FAR)
        self.is_served = bool((self.costs < FAR).any(1).all())
        self.unit = np.concatenate([plants.unit_cost[own[source], period], -kept])
        self.fixed, self.setup_time, self.unit_time = (
            np.pad(each, (0, len(stocked)))
            for each in (
                plants.setup_cost[own[source], period],
                plants.setup_time[own[source]],
                plants.unit_time[own[source]],
            )
        )
        self.time_row = np.pad(rows[0][place[source], period], (0, len(stocked)), constant_values=-1)
        self.unit_row = np.concatenate([rows[1][own[source]], rows[2][own[stocked]]])
        self.picks, self.opened = np.zeros(len(costs), np.int64), np.zeros(len(start), np.int64)
        self.work = np.zeros((4, max(len(costs), len(start))))

    def plan(self, prices: Floats, rounds: int) -> float:
        """Returns its bound. The last price is 0, for rows that do not exist."""
        time = prices[self.time_row]
        fixed, unit = self.fixed + time * self.setup_time, self.unit + time * self.unit_time + prices[self.unit_row]
        return locate(self.costs, self.wanted, fixed, unit, self.picks, self.opened, self.work, rounds)[1]

    def column(self) -> Column:
        units = np.bincount(self.picks, self.wanted)
        used = np.flatnonzero(units)
        units = units[used]
        cost = (self.costs[np.arange(len(self.picks)), self.picks] * self.wanted).sum() + (
            self.fixed[used] + self.unit[used] * units
        ).sum()
        rows, amounts = (
            np.concatenate([self.time_row[used], self.unit_row[used]]),
            np.concatenate([self.setup_time[used] + self.unit_time[used] * units, units]),
        )
        return Column(
            self.item,
            float(cost),
            rows[rows >= 0],
            amounts[rows >= 0].astype(float),
            self.setups[used[used < len(self.setups)]],
        )


class Pricing:
    def __init__(self, plants: Plants) -> None:
        limits = [plants.ceilings[0], plants.quota, np.where(plants.opening > 0, plants.opening, np.inf)]
        self.plants, self.most = plants, np.concatenate([each[np.isfinite(each)] for each in limits])
        firsts = np.cumsum([0, *(np.isfinite(each).sum() for each in limits)])
        time, quota, stock = (
            np.where(np.isfinite(each), first + np.cumsum(np.isfinite(each)).reshape(each.shape) - 1, -1)
            for each, first in zip(limits, firsts, strict=False)
        )
        self.time_rows, far, turn = time, _distances(plants), np.argsort(plants.item, kind="stable")
        own = np.split(turn, np.cumsum(np.bincount(plants.item, minlength=plants.items))[:-1])
        items = [_Item(plants, item, own[item], far, (time, quota, stock)) for item in range(plants.items)]
        self.standing, self.items = sum(one.standing for one in items), [one for one in items if len(one.wanted)]
        self.columns, self.known, self.bound = list[Column](), set[tuple[int, bytes]](), 0.0
        self.prices, self.shares = np.zeros(len(self.most) + 1), np.zeros(0)

    def _round(self, prices: Floats, rounds: int, keeps: bool) -> tuple[float, Floats]:
        """The bound at these prices, and by how much the items' plans pass each limit."""
        bound = (
            sum(one.plan(prices, rounds) for one in self.items) + self.standing - float((prices[:-1] * self.most).sum())
        )
        columns = [one.column() for one in self.items]
        for one, column in zip(self.items, columns, strict=True) if keeps else ():
            if (key := (one.item, one.picks.tobytes())) not in self.known:
                self.known.add(key)
                self.columns.append(column)
        if bound > self.bound:
            self.bound, self.prices = bound, prices
        rows, amounts = (np.concatenate([getattr(one, name) for one in columns]) for name in ("rows", "amounts"))
        return bound, np.bincount(rows, amounts, len(self.most)).astype(float) - self.most

    def climb(self, over: Callable[[], bool], rounds: int = 60) -> None:
        """Deflected subgradient steps, which bring the prices near their best at little cost."""
        prices, pace, heading = self.prices, 0.02, np.zeros(len(self.most))
        for turn in range(rounds):
            before = self.bound
            bound, excess = self._round(prices, 0, keeps=turn == 0 or turn > rounds - 8 or over())
            heading = 0.6 * heading + 0.4 * np.where((prices[:-1] > 0) | (excess > 0), excess, 0)
            pace *= 1.15 if bound > before else 0.8
            if over() or not heading.any():
                return
            prices = np.append(np.maximum(0, prices[:-1] + pace * max(self.bound, 1) / (heading**2).sum() * heading), 0)

    def generate(self, over: Callable[[], bool], seconds: Callable[[], float]) -> None:
        """Column generation, with prices smoothed towards the best so far. `shares` is its last solution."""
        stalled = 0
        while True:
            model, columns = Linear(), self.columns
            shares, overflow = model.columns(len(columns)), model.columns(len(self.most))
            limits, (_, owner) = (
                model.rows(len(self.most), high=self.most),
                np.unique([one.item for one in columns], return_inverse=True),
            )
            model.put(model.equations(len(self.items), 1)[owner], shares)
            rows, amounts = (np.concatenate([getattr(one, name) for one in columns]) for name in ("rows", "amounts"))
            model.put(limits[rows], np.repeat(shares, [len(one.rows) for one in columns]), amounts)
            model.put(limits, overflow, -1)
            cost = Sum.of(shares, [one.cost for one in columns], self.standing) + Sum.of(overflow, self.plants.penalty)
            outcome = Highs(model, cost, relaxed=True).solve(lambda: False, seconds())
            if outcome.solution is None or outcome.prices is None:
                return
            self.shares, count = outcome.solution[shares], len(columns)
            is_sound = outcome.solution[overflow].sum() < 1e-6
            if (
                stalled > 2
                or outcome.bound - self.bound < 1e-4 * self.bound
                or (over() and (is_sound or seconds() <= 0))
            ):
                return
            prices = np.append(np.maximum(-outcome.prices[limits], 0), 0)
            for weight in (0.7, 0.95 if stalled else 0.3, 0)[: 2 + bool(stalled)]:
                self._round(weight * self.prices + (1 - weight) * prices, 0, keeps=True)
            stalled = stalled + 1 if len(self.columns) == count else 0

    def tighten(self, rounds: int) -> None:
        self._round(self.prices, rounds, keeps=True)
