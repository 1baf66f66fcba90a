"""A product's life counts elapsed time, so the calendar's pauses decide when a unit may enter."""

from workers.kernels import Ints, inner
from workers.solvers.shop.special.lines.line import FIRST_START, LAST_END, NEVER, NONE, PAUSED


@inner
def _count_up_to(pause: Ints, column: int, moment: int) -> int:
    """How many rows have this moment or an earlier one in the column."""
    low, high = 0, len(pause)
    while low < high:
        middle = (low + high) // 2
        if pause[middle, column] <= moment:
            low = middle + 1
        else:
            high = middle
    return low


@inner
def first_entry(pause: Ints, life: int, start: int, end: int, busy: int) -> int:
    """The first moment from `start` at which a unit can enter and keep its elapsed life; `NONE` if there is none.

    The unit takes `busy` without any wait, and does not end before `end`.
    """
    while True:
        end = max(end, start + busy)
        next_pause = _count_up_to(pause, FIRST_START, start)
        pause_after_end = _count_up_to(pause, LAST_END, end - 1)
        if pause_after_end == len(pause):
            return NONE
        working_life = life - max(0, pause[pause_after_end, PAUSED] - pause[next_pause, PAUSED])
        if end - start <= working_life:
            return start
        reopening = int(pause[next_pause, FIRST_START])
        start = min(end - working_life, reopening) if busy <= working_life else reopening
        if start == NEVER:
            return NONE


@inner
def skips_a_stretch(pause: Ints, start: int, entry: int) -> bool:
    """Whether a unit that could start now, but enters later, lets all the time between two pauses go by."""
    return _count_up_to(pause, FIRST_START, entry) > _count_up_to(pause, FIRST_START, start) + 1
