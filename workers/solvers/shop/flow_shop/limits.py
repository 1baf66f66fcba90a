"""Finds a first plan where no rule keeps the limits, by aiming at the limits themselves."""

import math
import time
from collections.abc import Callable
from fractions import Fraction

from app.schema.result import Note
from workers.engine.aim import Aim
from workers.engine.candidate import Candidate
from workers.engine.step import Step
from workers.solvers.shop.flow_shop.model import model_size
from workers.solvers.shop.flow_shop.portfolio import SMALL_MODEL
from workers.solvers.shop.flow_shop.shop import Shop

KEPT_BY_CONSTRUCTION = ({"max_flow_time"}, {"max_workload"})
"""Plans are built to keep a limit on one of these alone, so it stays a limit."""
TIME_SHARE = 0.9
SMALL_LINE = 60
"""In units."""


class _Reaching(Step):
    """Its value is the largest excess over a limit. It is over as soon as that is known to be 0, or to be more."""

    def __init__(self, whole: Step, aim: Aim) -> None:
        super().__init__(whole.run, aim, math.inf, None)
        self.whole = whole
        self.end = time.monotonic() + TIME_SHARE * whole.left

    @property
    def left(self) -> float:
        return 0 if self.whole.over or self.whole.best else self.end - time.monotonic()

    def _pass_on(self, candidate: Candidate) -> None:
        self.whole.offer(candidate)

    def prove(self, bound: Fraction) -> None:
        super().prove(bound)
        if bound > 0:
            self.whole.prove_none()

    def prove_none(self, *causes: Note) -> None:
        super().prove_none(*causes)
        if self.infeasible:
            self.whole.prove_none(*causes)


def reach_limits(shop: Shop, step: Step, search: Callable[[Step], None]) -> None:
    """Does nothing if the step has a plan, or if the line is so small that CP-SAT settles the question."""
    kept = tuple(cap for cap in step.aim.caps if set(cap.weights) in KEPT_BY_CONSTRUCTION)
    excesses = tuple(cap for cap in step.aim.caps if cap not in kept and cap.weights)
    is_small = shop.units <= SMALL_LINE and model_size(shop) <= SMALL_MODEL
    if excesses and not (step.best or step.over or is_small):
        search(_Reaching(step, Aim(excesses, kept)))
