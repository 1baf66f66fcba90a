"""A plan as a solver offers it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from app.schema.values import TOLERANCE
from workers.engine.aim import Aim, Values

TIE_BREAK = Fraction(1, 10**10)


@dataclass(frozen=True, eq=False)
class Candidate:
    """A plan that keeps every rule, though perhaps not the limits. It is only written out if it is reported."""

    values: Values
    plan: Callable[[], Any]
    state: Any = None
    """The solver's own form of it; None for a plan from `start_from` or an earlier attempt."""


def losing_ties(value: Fraction, sign: int) -> Fraction:
    """A hair worse, for a plan that an equal one should replace. `sign` is -1 for a maximised measure."""
    return value + sign * TIE_BREAK * (1 + abs(value))


def _noise(value: float) -> float:
    return 0.9 * TOLERANCE + (9e-10 * abs(value) if value % 1 else 0)


def on_caps(aim: Aim, candidate: Candidate) -> Candidate:
    """A value that differs from its cap by rounding noise alone counts as lying on it."""
    values = dict(candidate.values)
    for cap in aim.caps:
        for name, weight in cap.weights.items():
            edge = -cap.constant / weight
            if abs(values[name] - edge) <= _noise(max(float(values[name]), float(edge), key=lambda one: one % 1)):
                values[name] = edge
    return candidate if values == candidate.values else replace(candidate, values=values)
