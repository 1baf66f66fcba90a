"""Offers designs to a step, and finds the best point of a front for its aim."""

from fractions import Fraction

import numpy as np

from app.schema.values import TOLERANCE
from workers.engine.aim import Aim, Row
from workers.engine.candidate import on_caps
from workers.engine.step import Step
from workers.kernels import Floats
from workers.solvers.capacity.network_capacity.network import Design


def offer(step: Step, design: Design) -> bool:
    """Returns whether it keeps the rules and the step's caps."""
    if found := design.candidate():
        step.offer(found := on_caps(step.aim, found))
    return found is not None and step.aim.allows(found.values)


def best_design(step: Step) -> Design | None:
    return step.best.state if step.best and isinstance(step.best.state, Design) else None


def scores_of(aim: Aim, values: dict[str, Floats]) -> Floats:
    """The aim's value at each point of a front; infinite where a cap is passed by more than rounding noise."""
    zeros = np.zeros(len(values["investment"]))

    def total(row: Row) -> Floats:
        return sum((float(weight) * values[name] for name, weight in row.weights.items()), zeros + float(row.constant))

    scores: Floats = np.max([total(row) for row in aim.rows], axis=0)
    for cap in aim.caps:
        for name, weight in cap.weights.items():
            edge = float(-cap.constant / weight)
            is_fractional = (values[name].round(9) % 1 != 0) | (edge % 1 != 0)
            noise = 0.85 * (TOLERANCE + 1e-9 * abs(edge) * is_fractional)
            scores[np.sign(float(weight)) * (values[name] - edge) > noise] = np.inf
    return scores


def with_profit_raised(aim: Aim, error: Fraction) -> Aim:
    def raised(row: Row) -> Row:
        return Row(row.weights, row.constant + row.weights.get("profit", 0) * error)

    return Aim(tuple(map(raised, aim.rows)), tuple(map(raised, aim.caps)))
