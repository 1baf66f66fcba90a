"""Drives the annealing of the units' turns for one loading, where one unit can hold up another."""

import time
from collections.abc import Callable, Sequence
from functools import partial
from typing import Any

import numpy as np

from workers.engine.aim import as_matrix
from workers.engine.slices import Slices, Sparing, between
from workers.engine.step import Step
from workers.kernels import Ints, generator
from workers.solvers.shop.assembly_loading.kernels import board as b
from workers.solvers.shop.assembly_loading.kernels import turns
from workers.solvers.shop.assembly_loading.kernels.board import NONE
from workers.solvers.shop.assembly_loading.schedule import Schedule
from workers.solvers.shop.assembly_loading.work import Work

TIMED = ("makespan", "total_tardiness")
HEAT = 0.2, 0.01


class _Chain:
    """One thread's part."""

    def __init__(self, work: Work, step: Step, stream: int) -> None:
        self.work, self.step, self.offer_soon = work, step, Sparing(self._offer)
        board, system = work.board, work.system
        aim = step.aim.given({"max_workload": work.workload()}).whole(system.scales.units)
        machines, visits, units = len(board.machine), len(board.visit), len(board.unit)
        self.turns = turns.Turns(
            np.arange(units),
            np.full(visits, NONE, np.int64),
            np.zeros((visits, 7), np.int64),
            np.zeros((visits, 7), np.int64),
            np.zeros(units, np.int64),
            np.zeros(machines + len(system.place_ids), np.int64),
            np.zeros((machines, turns.REMEMBERED, 2), np.int64),
            np.zeros(machines, np.int64),
            np.zeros(len(board.order), np.int64),
            as_matrix(aim.rows, TIMED),
            as_matrix(aim.caps, TIMED),
            np.array([np.inf, np.inf, np.inf, np.inf, 0]),
            generator(step.seed, stream),
        )

    def start(self, entries: Sequence[dict[str, float]] = ()) -> None:
        """Tries orders by rule and by when they began in earlier plans, and units as in the step's best plan."""
        board, system = self.work.board, self.work.system
        order, release = board.unit[:, b.ORDER], board.unit[:, b.RELEASE]
        work = np.array([sum(min(times.values()) for times in recipe.times) for recipe in system.recipes])
        by_order = np.zeros(len(board.order))
        by_order[order] = work
        keys: list[tuple[Any, ...]] = [(-by_order[order], release), (release, board.order[order, b.DUE])]
        keys += [(np.array([began.get(one.id, np.inf) for one in system.orders])[order],) for began in entries]
        if not board.batch:
            share = np.concatenate([(np.arange(one.quantity) + 0.5) / one.quantity for one in system.orders])
            keys.append((-work, share, release))
        if self.step.best and isinstance(known := self.step.best.state, Schedule):
            keys.append((self._entries(known),))
        best = self.turns.units.copy()
        for key in keys:
            self.turns.units[:] = np.lexsort((order, *key))
            if turns.anneal(board, self.turns, 0, 0.0):
                best = self.turns.units.copy()
        self.turns.units[:] = best
        self._offer()

    def _entries(self, schedule: Schedule) -> Ints:
        """By unit, when it starts; in batches, when its order does, so that runs stay whole."""
        board = self.work.board
        starts = np.array([stays[0].start for stays in schedule.stays], np.int64)
        if not board.batch:
            return starts
        by_order = np.full(len(board.order), b.NEVER, np.int64)
        np.minimum.at(by_order, board.unit[:, b.ORDER], starts)
        return by_order.take(board.unit[:, b.ORDER])

    def _offer(self) -> None:
        self.step.offer(self.work.schedule(self.turns.best).candidate())

    def _anneal(self, heat: float, tries: int) -> None:
        self.offer_soon(turns.anneal(self.work.board, self.turns, tries, heat))

    def run(self, over: Callable[[], bool], seconds: float) -> None:
        slices, began = Slices(), time.monotonic()
        while not over():
            wanted = 30 * (len(self.turns.units) + 3) ** 2 / slices.rate
            scale = min(1.0, (seconds / wanted) ** 0.5)
            progress = (time.monotonic() - began) / max(min(seconds, 2 * wanted), 1e-3) % 1
            slices.run(partial(self._anneal, scale * between(HEAT, progress)))
        self.offer_soon(now=True)


class TurnSearch:
    is_strong = False
    """It keeps each unit's visits together, so CP-SAT can often do better."""

    def __init__(self, work: Work, step: Step, entries: Sequence[dict[str, float]], first_stream: int) -> None:
        self.work, self.step, self.entries = work, step, entries
        self._streams = range(first_stream, first_stream + step.threads)
        self._chains: list[_Chain] = []
        self._add_chain()

    def _add_chain(self) -> None:
        self._chains.append(_Chain(self.work, self.step, self._streams[len(self._chains)]))
        self._chains[-1].start(self.entries)

    def run(self, seconds: float) -> None:
        while len(self._chains) < len(self._streams):
            self._add_chain()
        self.step.side_by_side(*(partial(chain.run, self.step.until(seconds), seconds) for chain in self._chains))
