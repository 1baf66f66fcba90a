import numba
import numpy as np
import pytest

from workers.lanes import WIDTH, any_below, gather, load, spread, store, where_below


@numba.njit
def mix(a, b, picks, out):
    one, other = load(a, 1), load(b, 0)
    store(out, 0, max(one, other) - min(one, 3) * 2 + spread(a[0]))
    store(out, WIDTH, where_below(one, other, gather(a, load(picks, 0) & 7), -1))
    return any_below(one, other), any_below(one, a.min())


@pytest.mark.parametrize("dtype", [np.int32, np.float32])
def test_lanes_agree_with_numpy(dtype):
    random = np.random.default_rng(1)
    a, b = (random.integers(-50, 50, WIDTH + 1).astype(dtype) for _ in range(2))
    picks, out = random.integers(0, 99, WIDTH).astype(np.int32), np.zeros((2, WIDTH), dtype)
    assert mix(a, b, picks, out) == (True, False)
    assert (out[0] == np.maximum(a[1:], b[:-1]) - np.minimum(a[1:], 3) * 2 + a[0]).all()
    assert (out[1] == np.where(a[1:] < b[:-1], a[picks & 7], -1)).all()
