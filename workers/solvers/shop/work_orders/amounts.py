"""Counts people, room and material in whole steps."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

from workers.engine.grid import Grid

MOST_STEPS = 10**14


@dataclass(frozen=True)
class Scale:
    """Where the numbers have too many digits, needs are rounded down and supplies up.

    That shuts out no plan, so proofs hold, and the error stays far below the checker's tolerance.
    """

    steps_per_unit: float
    is_exact: bool

    @classmethod
    def fitting(cls, amounts: Iterable[float]) -> "Scale":
        """`amounts` are all that can be added up."""
        listed = list(amounts)
        total = sum(listed)
        grid = Grid.fitting(listed, total, MOST_STEPS)
        return cls(grid.step.denominator, True) if grid.is_exact else cls(MOST_STEPS / total, False)

    def need(self, amount: float) -> int:
        steps = amount * self.steps_per_unit
        return round(steps) if self.is_exact else math.floor(steps)

    def supply(self, amount: float) -> int:
        steps = amount * self.steps_per_unit
        return round(steps) if self.is_exact else math.ceil(steps)
