from typing import NamedTuple

import numba
import numpy as np
import pytest

from workers.helpers import bundle, helper, hot_helper

POINT = np.dtype([("x", np.int32), ("y", np.float64)], align=True)


@bundle
class Inside(NamedTuple):
    points: np.ndarray


@bundle
class Outside(NamedTuple):
    inside: Inside
    factor: float


@hot_helper
def twice(number):
    return 2 * number


@helper
def copy_and_scale(outside, source, target):
    points = outside.inside.points
    points[target] = points[source]
    points[target].y *= outside.factor
    return twice(points[target].x) + twice(1)


def test_helpers_read_and_write_through_nested_bundles():
    kernel = numba.njit(_nrt=False)(lambda outside: copy_and_scale(outside, 0, 1))
    points = np.array([(3, 1.5), (0, 0)], POINT)
    assert kernel(Outside(Inside(points), 2.0)) == 8
    assert points.tolist() == [(3, 1.5), (3, 3.0)]
    assert len(twice.signatures) == 1


def test_python_cannot_call_a_helper():
    with pytest.raises(TypeError, match="only a kernel can call"):
        twice(1)
