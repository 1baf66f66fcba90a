"""Sizes the neighbourhoods of a search that frees part of a plan and solves a MIP for it."""


class Reach:
    """Grows while the MIPs are solved in their time, and shrinks while they are not."""

    def __init__(self, least: int, most: int, start: int, seconds: float = 0.7) -> None:
        self._least, self._most, self._size, self.seconds = least, most, float(start), seconds

    @property
    def size(self) -> int:
        return max(1, min(self._most, round(self._size)))

    def learn(self, finished: bool) -> None:
        self._size = max(self._least, min(self._most, self._size * (1.15 if finished else 0.8)))
