"""Runs the annealing kernel from the priced plans: it cools while the limits stiffen."""

import time
from collections.abc import Callable

import numpy as np

from workers.engine.arrays import Flags
from workers.engine.slices import between
from workers.kernels import generator
from workers.solvers.capacity.lot_sizing.kernels import anneal as k
from workers.solvers.capacity.lot_sizing.kernels.location import FAR
from workers.solvers.capacity.lot_sizing.pricing import Pricing

NEAR, HEAT, STIFFNESS, LEARNING = 24, (0.1, 0.02), (0.3, 40), (0.02, 0.3)
"""Heat is in usual setup costs, and so is stiffness: twice the penalty for a usual lot too many."""


class Annealing:
    def __init__(self, pricing: Pricing, seed: int, stream: int) -> None:
        self.pricing, self.seed, items, prices = pricing, generator(seed, stream), pricing.wanted, pricing.prices
        counts = np.array([one.costs.shape for one in items])
        ends, sizes = np.cumsum(counts, axis=0), counts.prod(1)
        firsts, owner = ends - counts, [np.repeat(np.arange(len(items)), each) for each in counts.T]
        row = np.arange(ends[-1, 0]) - firsts[owner[0], 0]
        demands = np.full((len(row), 4), -1)
        demands[:, k.ITEM] = owner[0]
        demands[:, k.COSTS] = (np.cumsum(sizes) - sizes - firsts[:, 1])[owner[0]] + row * counts[owner[0], 1]
        near = []
        for one, first in zip(items, firsts[:, 1], strict=True):
            priced = one.costs + one.unit_at(prices)
            turn = np.argsort(priced, axis=1)[:, :NEAR]
            able = (np.take_along_axis(priced, turn, axis=1) < FAR / 2).sum(1, keepdims=True)
            near.append(first + np.take_along_axis(turn, np.arange(NEAR) % able, axis=1))

        def joined(*names: str) -> np.ndarray:
            return np.stack([np.concatenate([getattr(one, name) for one in items]) for name in names], axis=1)

        self.setups = np.concatenate([np.append(one.setups, np.full(len(one.arrivals), -1)) for one in items])
        self.board = board = k.Board(
            np.concatenate([one.costs.ravel() for one in items]),
            demands,
            joined("wanted", "wanted"),
            np.concatenate(near),
            np.column_stack([owner[1], joined("time_row", "unit_row") % len(prices), 0 * owner[1], 0 * owner[1]]),
            joined("fixed", "unit", "setup_time", "unit_time"),
            np.stack([firsts[:, 0], ends[:, 0], firsts[:, 1], 0 * sizes], axis=1),
            np.zeros(ends[-1, 1], np.int64),
            np.stack([prices - np.append(pricing.most, FAR), np.ones(len(prices)), prices], axis=1),
            np.zeros((counts[:, 0].max(), 4)),
        )
        chosen = {column.item: column.picks for column in pricing.rounded()}
        k.place_all(
            board, np.concatenate([chosen[one] + first for one, first in zip(items, firsts[:, 1], strict=True)])
        )
        used = board.options[:, k.USERS] > 0
        terms, lot = board.terms[used], board.units[:, k.WANTED].sum() / used.sum()
        self.usual = (
            terms[:, k.FIXED] + terms[:, k.SETUP_TIME] * prices[board.options[used, k.TIME_ROW]]
        ).mean() or 1.0
        is_time = np.isin(np.arange(len(prices)), pricing.items.time_rows)
        self.lots = np.where(is_time, (terms[:, k.SETUP_TIME] + lot * terms[:, k.UNIT_TIME]).mean() or 1.0, lot)

    def cool(self, seconds: float, over: Callable[[], bool]) -> Flags:
        """Returns the setups that it ends with."""
        board, rows, began = self.board, self.board.rows, time.monotonic()
        sweeps = max(1, 4000 // len(board.demands))
        while (done := (time.monotonic() - began) / seconds) < 1 and not over():
            heat, stiffness = (self.usual * between(ends, done) for ends in (HEAT, STIFFNESS))
            excess = (rows[:, k.PRICE] - rows[:, k.MULTIPLIER]) / rows[:, k.STIFFNESS]
            rows[:, k.STIFFNESS] = stiffness / self.lots**2
            rows[:, k.PRICE] = rows[:, k.MULTIPLIER] + rows[:, k.STIFFNESS] * excess
            k.anneal(board, self.seed, sweeps, heat, between(LEARNING, done**4))
        found = np.zeros(self.pricing.items.plants.largest.shape, bool)
        found.flat[self.setups[(board.options[:, k.USERS] > 0) & (self.setups >= 0)]] = True
        return found
