"""Finds a first plan where no rule keeps the limits, by aiming at the limits themselves."""

from collections.abc import Callable
from fractions import Fraction

from workers.engine.aim import Aim
from workers.engine.step import Step

KEPT_BY_CONSTRUCTION = ({"max_flow_time"}, {"max_workload"})
"""Plans are built to keep a limit on one of these alone, so it stays a limit."""
TIME_SHARE = 0.9


def reach_limits(step: Step, search: Callable[[Step], None]) -> None:
    """The search makes the largest excess over a limit as small as it can, and ends once there is none."""
    kept = tuple(cap for cap in step.aim.caps if set(cap.weights) in KEPT_BY_CONSTRUCTION)
    excesses = tuple(cap for cap in step.aim.caps if cap not in kept and cap.weights)
    if step.best or step.over or not excesses:
        return
    trial = step.aside(Aim(excesses, kept), TIME_SHARE * step.left, passes_on=True)
    trial.prove(Fraction(0))
    search(trial)
    if trial.infeasible or (trial.bound is not None and trial.bound > 0):
        step.prove_none(*trial.causes)
