"""The shops' best searches know only the makespan. Where due dates are loose, their plans keep those dates too."""

import math
from collections.abc import Callable, Mapping

from app.schema.problem import Measure
from workers.engine.aim import Aim
from workers.engine.step import Step

TIME_SHARES = (0.1, 0.8)
"""Of the step's remaining time: a trial, and then a longer search if the trial's plan kept the dates."""


def without_dates(step: Step, measures: Mapping[str, Measure], seconds: float = math.inf) -> Step | None:
    """A step for the makespan without its caps on lateness; None if this step has another aim or no such cap."""
    caps = tuple(cap for cap in step.aim.caps if not any(measures[name].is_about_due_dates for name in cap.weights))
    if step.aim.aimed_at != {"makespan"} or caps == step.aim.caps:
        return None
    relaxed = step.aside(Aim(step.aim.rows, caps), seconds, passes_on=True)
    if step.best:
        relaxed.consider(step.best)
    return relaxed


def search_without_dates(step: Step, search: Callable[[Step], None], measures: Mapping[str, Measure]) -> None:
    """The step takes those of the search's plans that keep its caps. Bounds without the caps hold with them too."""
    for share in TIME_SHARES:
        relaxed = without_dates(step, measures, share * step.left)
        if relaxed is None or step.over or step.best is None:
            return
        search(relaxed)
        if relaxed.bound is not None:
            step.prove(relaxed.bound)
        if relaxed.value != step.value:
            return
