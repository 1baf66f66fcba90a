"""Calls a kernel for a few hundredths of a second at a time, so that its caller can look at the clock."""

import time
from collections.abc import Callable

SECONDS = 0.03


class Slices:
    def __init__(self) -> None:
        self._size = 1
        self.rate = 1.0
        """Iterations a second, as last seen."""

    def run(self, work: Callable[[int], object]) -> int:
        """Passes a number of iterations to `work`, and returns it."""
        size, began = self._size, time.monotonic()
        work(size)
        self.rate = size / max(time.monotonic() - began, 1e-6)
        self._size = max(1, min(4 * size, int(self.rate * SECONDS)))
        return size


class Sparing:
    """Does some work soon after each call for it, but for a tenth of the time at most."""

    def __init__(self, work: Callable[[], None]) -> None:
        self._work, self._is_due, self._not_before = work, False, 0.0

    def __call__(self, wanted: bool = False, *, now: bool = False) -> None:
        self._is_due |= wanted
        if self._is_due and (now or time.monotonic() >= self._not_before):
            began = time.monotonic()
            self._work()
            self._is_due, self._not_before = False, began + 10 * (time.monotonic() - began)
