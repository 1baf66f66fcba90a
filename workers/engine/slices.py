"""Calls a kernel for a few hundredths of a second at a time, so that its caller can look at the clock."""

import math
import time
from collections.abc import Callable
from functools import partial

SECONDS = 0.03


class Slices:
    def __init__(self) -> None:
        self._size = 1
        self.rate = 1.0
        """Iterations a second, as last seen."""

    def run(self, work: Callable[[int], object], at_most: float = math.inf) -> int:
        """Passes a number of iterations to `work`, and returns it."""
        size, began = self._size, time.monotonic()
        work(size)
        self.rate = size / max(time.monotonic() - began, 1e-6)
        self._size = max(1, int(min(4 * size, self.rate * SECONDS, at_most)))
        return size


class Sparing:
    """Does some work soon after each call for it, but for a tenth of the time at most."""

    def __init__(self, work: Callable[[], None], now: Callable[[], float] = time.monotonic) -> None:
        self._work, self._now = work, now
        self._is_due, self._not_before = False, 0.0

    def __call__(self, wanted: bool = False, *, now: bool = False) -> None:
        self._is_due |= wanted
        if self._is_due and (now or self._now() >= self._not_before):
            began = self._now()
            self._work()
            self._is_due, self._not_before = False, began + 10 * (self._now() - began)


def between(ends: tuple[float, float], progress: float) -> float:
    """From the first end to the second by a steady factor, as temperatures fall."""
    return float(ends[0] * (ends[1] / ends[0]) ** progress)


def cool(over: Callable[[], bool], seconds: float, work: Callable[[float, int], object]) -> None:
    """Passes `work` the share of these seconds that has gone, and a number of iterations, until they are up."""
    slices, began = Slices(), time.monotonic()
    while not over() and (progress := (time.monotonic() - began) / seconds) < 1:
        slices.run(partial(work, progress))


def rounds(seconds: float, shortest: float) -> list[float]:
    """Divides the time into rounds that each last six times as long as the one before, so that plans come early."""
    lengths = [max(seconds, 1e-3)]
    while lengths[0] / 6 > shortest:
        lengths.insert(0, lengths[0] / 6)
    return [length * lengths[-1] / sum(lengths) for length in lengths]
