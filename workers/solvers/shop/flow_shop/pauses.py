"""The calendar's pauses on the solver's grid, as the rows of `Line.pause`."""

import math
from fractions import Fraction

import numpy as np

from app.kinds.shop.flow_shop.problem import FlowShopProblem
from workers.engine.grid import Grid
from workers.kernels import Ints
from workers.solvers.shop.special.lines.line import FIRST_START, LAST_END, NEVER, PAUSED

MICROSECONDS = 10**6


class Pauses:
    """They matter only to the life of an ordered product, so without one there are none. Times are microseconds."""

    def __init__(self, problem: FlowShopProblem) -> None:
        ordered = {order.product for order in problem.orders if order.quantity}
        perishable = any(one.max_flow_time is not None for one in problem.products if one.id in ordered)
        pauses = problem.pauses if perishable else []
        self.unit = MICROSECONDS * (problem.calendar.clock.unit if problem.calendar else 1)
        self.moments = [round(pause.at * MICROSECONDS) for pause in pauses]
        self.lengths = [round(pause.length * MICROSECONDS) for pause in pauses if math.isfinite(pause.length)]

    @property
    def finest_step(self) -> float:
        """A grid that holds this number of time units holds every pause."""
        return math.gcd(self.unit, *self.moments, *self.lengths) / self.unit

    def table(self, grid: Grid, relaxed: bool) -> Ints:
        """Off the grid, a pause is rounded against the plan, or with `relaxed` in its favour."""
        if not self.moments:
            return np.zeros((0, 3), np.int64)
        steps, per_microseconds = (Fraction(1, self.unit) / grid.step).as_integer_ratio()

        def down(times: list[int]) -> list[int]:
            return [time * steps // per_microseconds for time in times]

        def up(times: list[int]) -> list[int]:
            return [-(-time * steps // per_microseconds) for time in times]

        more, less = (down, up) if relaxed else (up, down)
        table = np.full((len(self.lengths) + 1, 3), NEVER, np.int64)
        table[: len(self.moments), LAST_END] = less(self.moments)
        table[:-1, FIRST_START] = more(self.moments[: len(self.lengths)])
        table[:, PAUSED] = np.cumsum([0, *more(self.lengths)])
        return table


def most_working_time(pause: Ints, life: int) -> int:
    """The most working time that lies within an elapsed life. It begins at time 0 or at the end of a pause."""
    if not len(pause) or life == NEVER:
        return life
    starts = np.append(0, pause[:-1, FIRST_START])
    elapsed_ends = starts + pause[:, PAUSED] + life
    crossed = np.searchsorted(pause[:-1, LAST_END] + pause[1:, PAUSED], elapsed_ends)
    ends = np.minimum(elapsed_ends - pause[crossed, PAUSED], pause[crossed, LAST_END])
    return min(life, max(0, int((ends - starts).max())))


def first_pauses(pause: Ints, count: int, is_closed: bool) -> Ints:
    """The table of the first pauses. After them the line never pauses again, or if `is_closed` ends at the next."""
    table = pause[: count + 1].copy()
    table[-1, FIRST_START] = NEVER
    if not is_closed:
        table[-1, LAST_END] = NEVER
    return table
