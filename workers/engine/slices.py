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
