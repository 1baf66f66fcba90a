"""Approaches a linear program's solution without factorising it, which fails where many cells are entwined."""

import math
from collections.abc import Callable, Iterator
from itertools import count

import numpy as np

from workers.engine.linear import Linear, Sum
from workers.kernels import Floats, Ints
from workers.solvers.capacity.workshop_plan.kernels import halpern as k

BATCH = 100


def _stripes(rows: Ints, columns: Ints, weights: Floats) -> tuple[Ints, Floats]:
    turn = np.lexsort((rows, columns - rows))
    rows, columns, weights = rows[turn], columns[turn], weights[turn]
    is_new = (np.diff(rows, prepend=-2) != 1) | (np.diff(columns, prepend=-2) != 1) | (weights != np.roll(weights, 1))
    firsts = np.flatnonzero(is_new)
    stripes = np.stack([rows[firsts], columns[firsts], np.diff(firsts, append=len(rows))], axis=1)
    turn = np.argsort(stripes[:, 1], kind="stable")
    return stripes[turn], weights[firsts][turn]


def _sides(model: Linear, cost: Sum) -> tuple[tuple[Ints, Floats], Floats, Floats, Ints]:
    """A column that stands in one row alone becomes a limit on that row's dual. Returns the others' numbers last."""
    (starts, rows, weights), (low, high) = model.by_column(), model.row_bounds()
    costs, counts = np.bincount(cost.columns, cost.weights, model.width), np.diff(starts)
    is_slack, kept = np.repeat(counts == 1, counts), np.flatnonzero(counts > 1)
    x, y = np.zeros((k.PACE + 1, len(kept))), np.zeros((k.MOST + 1, model.height))
    x[k.BASE], y[k.BASE], y[k.LEAST], y[k.MOST] = costs[kept], low, np.where(high > low, 0, -np.inf), np.inf
    limits, is_upper = costs[counts == 1] / weights[is_slack], weights[is_slack] > 0
    np.minimum.at(y[k.MOST], rows[is_slack][is_upper], limits[is_upper])
    np.maximum.at(y[k.LEAST], rows[is_slack][~is_upper], limits[~is_upper])
    rows, columns, weights = rows[~is_slack], np.repeat(np.arange(len(kept)), counts[kept]), weights[~is_slack]
    for side, places in ((x, columns), (y, rows)):
        side[k.PACE] = 0.999 / np.maximum(np.bincount(places, np.abs(weights), side.shape[1]), 1e-3)
    return _stripes(rows, columns, weights), x, y, kept


def _length(moves: Floats, side: Floats) -> float:
    return math.sqrt(float((moves**2 / side[k.PACE]).sum()))


def approach(
    model: Linear, cost: Sum, over: Callable[[], bool], start: Floats | None = None
) -> Iterator[tuple[Floats, Floats]]:
    """Ever better solutions and duals, which keep the rules only nearly. Columns of one row alone are left at 0.

    Columns are from 0 up, and rows are equations or have no upper bound.
    """
    stripes, x, y, kept = _sides(model, cost)
    if start is not None:
        x[k.NOW] = x[k.ANCHOR] = start[kept]
    done, first, last, solution = 0, math.inf, math.inf, np.zeros(model.width)
    for batches in count(1):
        if over():
            return
        k.iterate(*stripes, x, y, done, BATCH - 1)
        before = [side[k.NOW].copy() for side in (x, y)]
        k.iterate(*stripes, x, y, done + BATCH - 1, 1)
        reached = [(side[k.MIRRORED] + was) / 2 for side, was in zip((x, y), before, strict=True)]
        error = math.hypot(_length(reached[0] - before[0], x), _length(reached[1] - before[1], y))
        done, first = done + BATCH, first if done else error
        if error <= 0.2 * first or last < error <= 0.5 * first or done >= 0.36 * batches * BATCH:
            moves = _length(reached[0] - x[k.ANCHOR], x), _length(reached[1] - y[k.ANCHOR], y)
            shift, done = math.sqrt(moves[0] / moves[1]) if min(moves) > 1e-12 else 1, 0
            for side, point, factor in zip((x, y), reached, (shift, 1 / shift), strict=True):
                side[k.NOW] = side[k.ANCHOR] = point
                side[k.PACE] *= factor
        last = error
        if batches % 12 == 0:
            solution[kept] = reached[0]
            yield solution, reached[1]
