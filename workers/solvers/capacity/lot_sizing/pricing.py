"""Prices capacity, arrivals and quotas, so that each item is planned alone: a bound, and setups to start from."""

from collections import deque
from collections.abc import Callable
from functools import partial

import numpy as np

from workers.engine.highs import Highs
from workers.engine.linear import Linear, Sum
from workers.engine.step import Step
from workers.kernels import Floats
from workers.solvers.capacity.lot_sizing.items import Column, Items
from workers.solvers.capacity.lot_sizing.kernels.location import FAR
from workers.solvers.capacity.lot_sizing.plants import Lots

MEMORY, MOST_ROUNDS, SHARED_ENTRIES = 30, 400, 1_000_000


def _newton_like(slope: Floats, history: deque[tuple[Floats, Floats]]) -> Floats:
    """The two loops of limited-memory BFGS."""
    heading, factors = slope.copy(), []
    for moved, bent in reversed(history):
        factors.append(moved @ heading / (moved @ bent))
        heading -= factors[-1] * bent
    heading *= history[-1][0] @ history[-1][1] / (history[-1][1] @ history[-1][1])
    for (moved, bent), factor in zip(history, reversed(factors), strict=True):
        heading += (factor - bent @ heading / (moved @ bent)) * moved
    return heading


class Pricing:
    def __init__(self, items: Items, step: Step) -> None:
        self.items, self.step, self.most = items, step, items.most
        self.standing = sum(one.standing for one in items.each)
        self.wanted = [one for one in items.each if len(one.wanted)]
        dearest = (
            np.where(one.costs < FAR, one.costs + one.unit, 0).max(1).clip(0) @ one.wanted for one in self.wanted
        )
        self.ceiling = 1 + 2 * (self.standing + sum(dearest) + sum(one.fixed.sum() for one in self.wanted))
        """No plan costs as much, so a higher bound shows that there is none."""
        self.known, self.shares = dict[tuple[int, bytes], Column](), dict[Column, float]()
        self.bound, self.height, self.prices = 0.0, -np.inf, np.zeros(len(self.most) + 1)
        """The best prices are those at which the items' plans, not their bounds, cost most."""

    def _round(self, prices: Floats, rounds: int = 0) -> tuple[float, Floats, list[Column]]:
        """What the items' plans cost at these prices, by how much they pass each limit, and the plans."""
        planned, threads = list[tuple[Column, float]](), self.step.threads if self.items.entries > SHARED_ENTRIES else 1

        def plan(first: int) -> None:
            planned.extend([one.plan(prices, rounds) for one in self.wanted[first::threads]])

        self.step.side_by_side(*(partial(plan, first) for first in range(threads))) if threads > 1 else plan(0)
        columns = sorted((column for column, _ in planned), key=lambda column: column.item.number)
        self.bound = max(
            self.bound, sum(bound for _, bound in planned) + self.standing - float(prices[:-1] @ self.most)
        )
        rows, amounts = (np.concatenate([getattr(one, name) for one in columns]) for name in ("rows", "amounts"))
        excess = np.bincount(rows, amounts, len(self.most)).astype(float) - self.most
        height = sum(one.cost for one in columns) + self.standing + float(prices[:-1] @ excess)
        if height > self.height:
            self.height, self.prices, self.shares = height, prices, dict.fromkeys(columns, 1.0)
        return height, excess, columns

    def _keep(self, columns: list[Column]) -> None:
        for column in columns:
            self.known.setdefault((column.item.number, column.picks.tobytes()), column)

    def climb(self, over: Callable[[], bool]) -> None:
        """With many items the bound is nearly smooth in the prices, so quasi-Newton steps find its top."""
        history, recent = deque[tuple[Floats, Floats]](maxlen=MEMORY), deque[list[Column]](maxlen=12)
        prices, (height, excess, _), length = self.prices, self._round(self.prices), 1.0
        for _ in range(MOST_ROUNDS):
            is_free = (prices[:-1] > 0) | (excess > 0)
            if over() or self.bound > self.ceiling or length < 1e-3 or not (slope := excess * is_free).any():
                break
            bends = deque(
                pair for moved, bent in history if (pair := (moved * is_free, bent * is_free))[0] @ pair[1] > 0
            )
            heading = _newton_like(slope, bends) if bends else 0.02 * max(height, 1) / (slope @ slope) * slope
            tried = np.append(np.maximum(0, prices[:-1] + length * heading), 0)
            reached, passed, columns = self._round(tried)
            if (moved := (tried - prices)[:-1]) @ (excess - passed) > 1e-12 * abs(height):
                history.append((moved, excess - passed))
            recent.append(columns)
            if reached > height:
                is_still_steep = moved @ passed > 0.8 * moved @ excess
                prices = tried
                height = reached
                excess = passed
                length = 3 * length if is_still_steep else min(1, 2 * length)
            else:
                length *= 0.5
        for columns in [list(self.shares), *recent]:
            self._keep(columns)

    def generate(self, over: Callable[[], bool], seconds: Callable[[], float]) -> None:
        """Column generation, with prices smoothed towards the best so far. `shares` is its last solution."""
        stalled, shares = 0, self.shares
        while seconds() > 0 and self.bound <= self.ceiling:
            model, columns = Linear(), list(self.known.values())
            taken, overflow = model.columns(len(columns)), model.columns(len(self.most))
            limits = model.rows(len(self.most), high=self.most)
            owner = np.unique([one.item.number for one in columns], return_inverse=True)[1]
            model.put(model.equations(len(self.wanted), 1)[owner], taken)
            rows, amounts = (np.concatenate([getattr(one, name) for one in columns]) for name in ("rows", "amounts"))
            model.put(limits[rows], np.repeat(taken, [len(one.rows) for one in columns]), amounts)
            model.put(limits, overflow, -1)
            cost = Sum.of(taken, [one.cost for one in columns], self.standing) + Sum.of(
                overflow, self.items.plants.penalty
            )
            options = {"solver": "ipm" if len(columns) > 3000 else "simplex"}
            outcome = Highs(model, cost, relaxed=True, options=options).solve(lambda: False, seconds())
            if outcome.solution is None or outcome.prices is None:
                break
            shares = {
                one: share for one, share in zip(columns, outcome.solution[taken].tolist(), strict=True) if share > 1e-7
            }
            if stalled > 2 or outcome.bound - self.height < 1e-4 * self.height or over():
                break
            prices = np.append(np.maximum(-outcome.prices[limits], 0), 0)
            for weight in (0.7, 0.95 if stalled else 0.3, 0)[: 2 + bool(stalled)]:
                self._keep(self._round(weight * self.prices + (1 - weight) * prices)[2])
            stalled = stalled + 1 if len(self.known) == len(columns) else 0
        self.shares = shares

    def tighten(self, rounds: int) -> None:
        self._round(self.prices, rounds)

    def rounded(self) -> list[Column]:
        """One plan for each item, chosen so that together they use each row much as the shares do."""
        by_item, off = dict[int, list[Column]](), np.zeros(len(self.most))
        for column in self.shares:
            by_item.setdefault(column.item.number, []).append(column)
        chosen = []
        for columns in by_item.values():
            for one in columns:
                np.subtract.at(off, one.rows, self.shares[one] * one.amounts)
            chosen.append(min(columns, key=lambda one: one.amounts @ (2 * off[one.rows] + one.amounts)))
            np.add.at(off, chosen[-1].rows, chosen[-1].amounts)
        return chosen

    def lots(self) -> Lots:
        """The `rounded` plans together, which may pass any limit."""
        lots = Lots.nothing(self.items.plants)
        picks = {column.item: column.picks for column in self.rounded()}
        for one in self.items.each:
            one.book(lots, picks.get(one, one.picks), np.arange(len(one.wanted)), one.wanted)
        return lots
