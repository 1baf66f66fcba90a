"""The periods in which each product can be made. A split order passes over the others, and they do not count."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from workers.kernels import Ints


@dataclass(frozen=True)
class Calendar:
    is_open: NDArray[np.bool_]
    """By product and period."""
    open_before: Ints
    """By product, how many periods are open before each period, and before the horizon's end."""
    open_periods: Ints
    """By product, its open periods in turn; then, at least once, the period after the horizon."""

    @classmethod
    def of(cls, is_open: NDArray[np.bool_]) -> "Calendar":
        periods = is_open.shape[1]
        open_before = np.pad(np.cumsum(is_open.astype(np.int64), axis=1), ((0, 0), (1, 0)))
        open_periods = np.sort(np.where(is_open, np.arange(periods), periods), axis=1)
        return cls(is_open, open_before, np.pad(open_periods, ((0, 0), (0, 1)), constant_values=periods))
