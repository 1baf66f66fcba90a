"""Reflected Halpern steps of the primal-dual hybrid gradient method. (Lu and Yang, Restarted Halpern PDHG)

The matrix is held as diagonal stripes of one weight: a rule that holds in every period is then one vector operation.
"""

from workers.kernels import Floats, Ints, inner

NOW, ANCHOR, MIRRORED, PULL, BASE, PACE, LEAST, MOST = range(8)
"""The rows of `x`, which holds the columns, and of `y`, which holds the duals."""


@inner
def _add_product(stripes: Ints, weights: Floats, side: int, vector: Floats, total: Floats) -> None:
    """A stripe holds its first row, its first column, and its length."""
    for stripe in range(len(weights)):
        weight, length = weights[stripe], stripes[stripe, 2]
        into, source = total[stripes[stripe, side] :], vector[stripes[stripe, 1 - side] :]
        for at in range(length):
            into[at] += weight * source[at]


@inner
def _move_primal(
    now: Floats, anchor: Floats, mirrored: Floats, pull: Floats, cost: Floats, pace: Floats, kept: float
) -> None:
    for at in range(len(now)):
        mirror = 2 * max(now[at] + pace[at] * (pull[at] - cost[at]), 0.0) - now[at]
        now[at], mirrored[at], pull[at] = kept * mirror + (1 - kept) * anchor[at], mirror, 0.0


@inner
def _move_dual(
    now: Floats,
    anchor: Floats,
    mirrored: Floats,
    pull: Floats,
    goal: Floats,
    pace: Floats,
    least: Floats,
    most: Floats,
    kept: float,
) -> None:
    for at in range(len(now)):
        mirror = 2 * min(max(now[at] + pace[at] * (goal[at] - pull[at]), least[at]), most[at]) - now[at]
        now[at], mirrored[at], pull[at] = kept * mirror + (1 - kept) * anchor[at], mirror, 0.0


@inner
def iterate(stripes: Ints, weights: Floats, x: Floats, y: Floats, done: int, count: int) -> None:
    """`done` steps were taken since the anchor was set. BASE is a column's cost, and a row's right-hand side."""
    for turn in range(done, done + count):
        kept = (turn + 1) / (turn + 2)
        _add_product(stripes, weights, 1, y[NOW], x[PULL])
        _move_primal(x[NOW], x[ANCHOR], x[MIRRORED], x[PULL], x[BASE], x[PACE], kept)
        _add_product(stripes, weights, 0, x[MIRRORED], y[PULL])
        _move_dual(y[NOW], y[ANCHOR], y[MIRRORED], y[PULL], y[BASE], y[PACE], y[LEAST], y[MOST], kept)
