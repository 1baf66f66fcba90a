"""The clock by which a solve shares out its time: the wall clock, or under the option `effort` a count of work."""

import time


class Clock:
    """The wall clock."""

    counts_work = False

    def now(self) -> float:
        return time.monotonic()

    def spend(self, seconds: float) -> None:
        """A search says what a piece of its work counts as. The wall clock goes on by itself."""


class WorkClock(Clock):
    """It moves only when work is done, so that a search on one thread takes the same decisions on any machine."""

    counts_work = True

    def __init__(self) -> None:
        self._spent = 0.0

    def now(self) -> float:
        return self._spent

    def spend(self, seconds: float) -> None:
        self._spent += seconds
