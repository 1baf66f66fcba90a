"""Solves a model of a line that pauses, without putting ten years of pauses into it.

A model with only the first pauses, after which the line runs on, is a relaxation: its bounds hold. A model in which
perishable units must end before the next pause is a restriction: its plans hold. The pauses double until the two meet.
"""

import math
from collections.abc import Callable
from fractions import Fraction

import numpy as np

from app.schema.result import Note
from workers.engine.candidate import Candidate
from workers.engine.step import Step
from workers.solvers.shop.flow_shop.pauses import first_pauses
from workers.solvers.shop.flow_shop.shop import Shop
from workers.solvers.shop.special.lines.line import LAST_END

SPARE_PAUSES = 2
"""How many the first model holds past the end of the best plan."""
MOST_UNIT_PAUSE_PAIRS = 50_000

Solve = Callable[[Shop, Step], bool]
"""Builds and solves the model of a shop for a step, and returns whether it came to an end."""


class _Relaxation(Step):
    """Passes on its proofs, and the plans that end by `valid_until`, which no pause that was left out can touch."""

    def __init__(self, whole: Step, valid_until: Fraction) -> None:
        super().__init__(whole.run, whole.aim, math.inf, None)
        self.whole, self.valid_until = whole, valid_until
        self.bound = whole.bound
        if whole.best:
            self.consider(whole.best)

    def offer(self, candidate: Candidate) -> None:
        self.consider(candidate)
        if candidate.values["makespan"] <= self.valid_until:
            self.whole.offer(candidate)

    def prove(self, bound: Fraction) -> None:
        super().prove(bound)
        self.whole.prove(bound)

    def prove_none(self, *causes: Note) -> None:
        super().prove_none(*causes)
        if self.infeasible:
            self.whole.prove_none(*causes)

    @property
    def is_met(self) -> bool:
        """Whether the problem itself has a plan as good as this step's best."""
        return self.value is None or (self.whole.value is not None and self.whole.value <= self.value)


def solve_over_pauses(shop: Shop, step: Step, solve: Solve) -> bool:
    """Returns whether the whole problem was solved to the end."""
    pause = shop.line.pause
    best_end = math.ceil(step.best.values["makespan"] / shop.grid.step) if step.best else shop.last_fixed_moment()
    count = int(np.searchsorted(pause[:, LAST_END], best_end)) + SPARE_PAUSES
    while min(count, len(pause)) * shop.units <= MOST_UNIT_PAUSE_PAIRS:
        if count >= len(pause) - 1:
            return solve(shop, step)
        relaxation = _Relaxation(step, int(pause[count, LAST_END]) * shop.grid.step)
        if not solve(shop.with_pauses(first_pauses(pause, count, is_closed=False)), relaxation):
            return False
        if not relaxation.is_met:
            solve(shop.with_pauses(first_pauses(pause, count, is_closed=True)), step.unproving())
        if relaxation.is_met:
            return True
        count *= 2
    return False
