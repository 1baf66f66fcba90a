"""Between a request's numbers, the arrays of a linear program, and a plan's numbers."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, NDArray

from app.schema.values import FLOW_SHARE, FLOW_TOLERANCE
from workers.kernels import Floats, Ints

Flags = NDArray[np.bool_]


def by_period(things: Sequence[Any], name: str, periods: int) -> Floats:
    """A field that is one number or one per period, with a row per thing. None is no ceiling."""
    found = np.empty((len(things), periods))
    for row, thing in zip(found, things, strict=True):
        row[:] = np.inf if (value := getattr(thing, name)) is None else value
    return found


def added(places: Ints, values: Floats, count: int) -> Floats:
    """The rows of `values`, added up by their place."""
    total = np.zeros((count, *values.shape[1:]))
    np.add.at(total, places, values)
    return total


def cleaned(values: Floats) -> list[float]:
    """What lies within a linear program's noise of a short decimal becomes that decimal."""
    short = np.round(values, 6)
    near = np.where(np.abs(values - short) <= 1e-11 * np.abs(values) + 1e-12, short, values)
    return [int(value) if value.is_integer() else value for value in near.tolist()]


def within(amount: ArrayLike, most: ArrayLike, scale: ArrayLike = 0) -> Flags:
    """By half the checkers' tolerance, so that they will agree."""
    room = (FLOW_TOLERANCE + FLOW_SHARE * np.maximum(np.abs(most), scale)) / 2
    return np.asarray(np.less_equal(amount, np.add(most, room)))
