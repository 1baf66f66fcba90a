"""Finds the tightest value of a limit that can be kept together with everything else in the problem."""

import math
from dataclasses import dataclass
from fractions import Fraction

from app.schema.faults import pointer
from app.schema.kind import Kind
from app.schema.problem import Problem
from workers.engine.grid import exact, plain
from workers.engine.report import checked
from workers.engine.trials import Trials, without

SHOWN_STEP = Fraction(1, 10**6)
"""Messages show six decimals."""
NOISE = Fraction(1, 10**9)


@dataclass(frozen=True)
class BestPossible:
    value: float | None
    """A checked plan keeps a limit of this value. None if no value was found."""
    is_proven: bool
    """No tighter limit can be kept; or, without a value, no limit at all."""


def _rounded_to_the_safe_side(signed_value: Fraction) -> Fraction:
    return math.ceil((signed_value - NOISE) / SHOWN_STEP) * SHOWN_STEP


def best_possible(kind: Kind, problem: Problem, measure: str, trials: Trials) -> BestPossible:
    """The other objectives stay listed, since a measure can bring rules with it, as `cycle_time` does."""
    sign = problem.measures[measure].sign
    objectives = list(dict.fromkeys([measure, *problem.objectives]))
    changed = without(problem, [pointer("limits", measure)], objectives=objectives)
    best: float | None = None
    while trials.have_time:
        step, resolution = trials.optimise(changed, measure)
        if step.best is None or step.value is None:
            return BestPossible(best, step.infeasible)
        scored = sign * exact(checked(kind, changed, step.best).kpis[measure])
        value = sign * plain(_rounded_to_the_safe_side(max(step.value, scored)))
        if value == best or not step.proven or not resolution or resolution <= SHOWN_STEP:
            return BestPossible(value, step.proven)
        # A tighter limit can open further plans: `rescheduling` grows its horizon to meet one.
        best = value
        tighter = sign * plain(step.value - resolution)
        changed = without(problem, [], objectives=objectives, limits=problem.limits | {measure: tighter})
    return BestPossible(best, is_proven=False)
