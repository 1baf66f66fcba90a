"""Arithmetic on the time in which work goes on: it pauses outside its windows, and resumes in the next."""

from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import accumulate
from operator import sub

from app.kinds.shop.work_orders.hours import Span, Windows
from app.kinds.shop.work_orders.timeline import FOREVER

NEVER = FOREVER
"""Stands for a moment that does not come."""


class WorkingTime:
    """All moments and lengths are in ticks."""

    def __init__(self, windows: Windows) -> None:
        self.opens = windows.opens
        self.closes = windows.closes

    @cached_property
    def _before(self) -> Sequence[int]:
        """The working time before each window; and, last, all of it."""
        return array("q", accumulate(map(sub, self.closes, self.opens), initial=0))

    @cached_property
    def longest_window(self) -> int:
        return max(map(sub, self.closes, self.opens), default=0)

    def until(self, moment: int) -> int:
        """The working time from time 0 to this moment."""
        window = bisect_right(self.opens, moment) - 1
        if window < 0:
            return 0
        return self._before[window] + min(moment, self.closes[window]) - self.opens[window]

    def between(self, start: int, end: int) -> int:
        return self.until(end) - self.until(start)

    def resumes(self, moment: int) -> int:
        """The first moment of work from this one on."""
        window = bisect_right(self.closes, moment)
        if window == len(self.opens):
            return NEVER
        opens = self.opens[window]
        return opens if opens > moment else moment

    def start_after(self, worked: int) -> int:
        """The moment at which work goes on, once so much working time has passed since time 0."""
        window = bisect_right(self._before, worked) - 1
        if window == len(self.opens):
            return NEVER
        return self.opens[window] + worked - self._before[window]

    def end_of(self, start: int, length: int) -> int:
        """The last moment of work that goes on from `start`."""
        if not length:
            return start
        window = bisect_right(self.closes, start)
        if window == len(self.opens):
            return NEVER
        if self.opens[window] <= start and start + length <= self.closes[window]:
            return start + length
        worked = self.until(start) + length
        window = bisect_left(self._before, worked) - 1
        if window == len(self.opens):
            return NEVER
        return self.opens[window] + worked - self._before[window]

    def first_start(self, moment: int, length: int, pausable: bool = True) -> int:
        """The first moment, from this one on, at which work of this length can start and later end."""
        if not length:
            return moment
        if pausable:
            start = self.resumes(moment)
            return NEVER if self.end_of(start, length) == NEVER else start
        if length <= self.longest_window:
            for window in range(bisect_right(self.closes, moment), len(self.opens)):
                start = max(moment, self.opens[window])
                if start + length <= self.closes[window]:
                    return start
        return NEVER

    def pieces(self, start: int, end: int) -> Iterator[Span]:
        """The stretches of work between two moments."""
        for window in range(bisect_right(self.closes, start), bisect_left(self.opens, end)):
            yield max(start, self.opens[window]), min(end, self.closes[window])
