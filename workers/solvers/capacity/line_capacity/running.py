"""How the lines run in all cells of a block: a start by rule, and annealing."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from workers.kernels import Floats, Ints, generator
from workers.solvers.capacity.line_capacity.block import Block, Works
from workers.solvers.capacity.line_capacity.kernels import runs as k

MOVES_PER_CALL = 100_000
"""The clock is looked at after about so many."""
DESCENT_SHARE = 0.2
"""A descent after annealing has this share of its moves."""


@dataclass(frozen=True)
class Snapshot:
    """The plans of all cells."""

    tops: Floats
    runs: np.ndarray
    turns: Ints
    turn_count: Ints
    gains: Floats


def _lines(works: Works) -> tuple[np.ndarray, Ints]:
    """Their records, and their relatives."""
    lines = np.zeros(len(works.tops), k.LINE)
    lines["plant"] = works.plant
    lines["product"] = works.product
    pieces = np.cumsum([0, *map(len, works.setups)])
    lines["first_piece"] = pieces[:-1]
    lines["end_piece"] = pieces[1:]
    relatives = []
    count = 0
    for groups, name in ((works.plant, "rival"), (works.product, "twin")):
        order = np.argsort(groups, kind="stable")
        lines[f"first_{name}"] = count + np.searchsorted(groups[order], groups, "left")
        lines[f"end_{name}"] = count + np.searchsorted(groups[order], groups, "right")
        relatives.append(order)
        count += len(order)
    return lines, np.concatenate(relatives)


class Runs:
    def __init__(self, block: Block, seed: int, stream: int) -> None:
        works = block.works
        self.block = block
        self.cells = np.arange(len(block.periods))
        lines, relatives = _lines(works)
        lines["top"] = block.tops
        slots = len(self.cells) + 1
        self.board = k.Board(
            plants=len(works.hours),
            products=block.demand.shape[1],
            lines=lines,
            relatives=relatives,
            pieces=np.array([piece for curve in works.setups for piece in curve], k.PIECE),
            period=block.periods,
            margins=works.margins.transpose(1, 0, 2).flatten(),
            hours=works.hours.transpose(1, 0, 2).flatten(),
            demand=block.demand.flatten(),
            runs=np.zeros(slots * len(lines), k.RUN),
            turns=np.zeros(2 * slots * len(lines), np.int64),
            turn_count=np.zeros(slots, np.int64),
            gains=np.zeros(slots),
            hours_left=np.zeros(2 * len(works.hours)),
            demand_left=np.zeros(block.demand.shape[1]),
            seed=generator(seed, stream),
        )
        self.tops: Floats = lines["top"]
        """May be written to. A cell heeds a change once it is annealed."""
        self.gains = self.board.gains[:-1]
        self._runs = self.board.runs.reshape(slots, len(lines))[:-1]
        setups = [curve[-1][2] + curve[-1][3] * curve[-1][1] for curve in works.setups]
        earnings = works.margins.max((1, 2)).clip(0) * block.demand.mean(0)[works.product]
        self.usual_cost = max(float(np.median(np.minimum(setups, earnings))), 0.02 * float(np.median(earnings)))
        """What it is about worth whether a line runs in a cell."""

    @property
    def rates(self) -> Floats:
        """By cell and line."""
        return np.array(self._runs["rate"])

    @property
    def quantities(self) -> Floats:
        """By cell, line and sort of hours."""
        hours: Floats = np.stack([self._runs["normal_hours"], self._runs["overtime_hours"]], axis=2)
        return self.rates[:, :, None] * hours

    def snapshot(self) -> Snapshot:
        board = self.board
        return Snapshot(
            self.tops.copy(), board.runs.copy(), board.turns.copy(), board.turn_count.copy(), board.gains.copy()
        )

    def restore(self, snapshot: Snapshot) -> None:
        board = self.board
        self.tops[:] = snapshot.tops
        board.runs[:] = snapshot.runs
        board.turns[:] = snapshot.turns
        board.turn_count[:] = snapshot.turn_count
        board.gains[:] = snapshot.gains

    def _copy_cells(self, other: Snapshot, origins: Ints, goals: Ints) -> None:
        slots = len(self.board.gains)
        for name in ("runs", "turns", "turn_count", "gains"):
            getattr(self.board, name).reshape(slots, -1)[goals] = getattr(other, name).reshape(slots, -1)[origins]

    def _keep_better(self, other: Snapshot) -> None:
        """Takes the cells in which the other gains more. Its lines must be no faster than the top rates now."""
        cells = np.flatnonzero(other.gains[:-1] > self.gains)
        self._copy_cells(other, cells, cells)

    def start_by_rule(self) -> None:
        """At their top rates, the lines that earn most in an hour choose first. Those that do not pay are stopped."""
        block = self.block
        margins = block.works.margins[:, block.periods].transpose(1, 0, 2)
        order = np.argsort(-margins.max(2) * self.tops, axis=1, kind="stable").ravel()
        k.start(self.board, np.tile(self.tops, len(self.cells)), order)
        pays = (self.quantities * margins).sum(2) > self._runs["setup_cost"]
        k.start(self.board, (self.rates * pays).ravel(), order)

    def anneal(
        self, heat: tuple[float, float], moves: int, over: Callable[[], bool], lines: Ints | None = None
    ) -> None:
        """`heat` is in the `usual_cost`, at the start and the end, and `moves` are for each cell and line."""
        lines = np.flatnonzero(self.tops) if lines is None else lines
        moves = min(moves * len(lines), MOVES_PER_CALL)
        count = MOVES_PER_CALL // max(1, moves)
        hottest, coldest = (self.usual_cost * float(each) for each in heat)
        for first in range(0, len(self.cells), count):
            # With no moves, lines are still slowed to their top rates.
            k.anneal(self.board, self.cells[first : first + count], lines, hottest, coldest, 0 if over() else moves)

    def reheat(
        self, heat: tuple[float, float], moves: int, over: Callable[[], bool], lines: Ints | None = None
    ) -> None:
        """Anneals and then descends, but no cell gets worse."""
        before = self.snapshot()
        self.anneal(heat, moves, over, lines)
        self.anneal((0, 0), math.ceil(DESCENT_SHARE * moves), over, lines)
        self._keep_better(before)

    def borrow(self, lenders: Ints, moves: int, over: Callable[[], bool]) -> None:
        """Each cell descends from the plan of its lender, and keeps the result if that is better than its own."""
        before = self.snapshot()
        self._copy_cells(before, lenders, self.cells)
        self.anneal((0, 0), moves, over)
        self._keep_better(before)
