"""Elapsed time between two moments of working time, in which a product's `max_flow_time` counts."""

from bisect import bisect_left, bisect_right
from functools import cache
from itertools import accumulate
from math import isinf

from app.kinds.shop.units import later
from app.schema.calendar import Calendar
from app.schema.values import TOLERANCE


class ElapsedTime:
    """All moments and durations are in the calendar's time unit. At a pause, an end is before it and a start after."""

    def __init__(self, calendar: Calendar | None) -> None:
        pauses = calendar.clock.pauses if calendar else []
        self.unit_seconds = calendar.clock.unit if calendar else 1
        self.pause_at = [pause.at / self.unit_seconds for pause in pauses]
        self.seconds_paused = list(accumulate((pause.length for pause in pauses), initial=0.0))
        """By pause, the length of all those before it."""
        self._first_fit = cache(self._first_fit_after_pause)

    def _pauses_before_start(self, start: float) -> int:
        """The last pause may never end, so that nothing starts after it."""
        passed = bisect_right(self.pause_at, start + TOLERANCE)
        return passed - 1 if isinf(self.seconds_paused[passed]) else passed

    def paused(self, start: float, end: float) -> float:
        """How long the line stands still between a start and an end."""
        before_start = self.seconds_paused[self._pauses_before_start(start)]
        before_end = self.seconds_paused[bisect_left(self.pause_at, end - TOLERANCE)]
        return max(0, before_end - before_start) / self.unit_seconds

    def is_within(self, life: float, start: float, end: float) -> bool:
        return not later(end, start + (life - self.paused(start, end)))

    def first_start(self, life: float, start: float, end: float, work: float) -> float | None:
        """The first moment from `start` at which a unit can enter and keep its life; None if there is none.

        The unit takes `work` without any wait, and does not end before `end`.
        """
        if later(work, life):
            return None
        while not self.is_within(life, start, end := max(end, start + work)):
            paused, next_pause = self.paused(start, end), self._pauses_before_start(start)
            if isinf(paused):
                return None
            working_life = life - paused
            if not paused:
                start = end - life
            elif not later(work, working_life):
                start = min(end - working_life, self.pause_at[next_pause])
            elif (reopening := self._first_fit(life, work, next_pause)) is not None:
                start = reopening
            else:
                return None
        return start

    def _first_fit_after_pause(self, life: float, work: float, pause: int) -> float | None:
        """The end of this pause or of the first later one from which the work can be done within the life."""
        return next((at for at in self.pause_at[pause:] if self.is_within(life, at, at + work)), None)
