"""The work that only one group of machines, one crew or one tool can do, and how fast it can."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from workers.kernels import Floats, Ints

FLOAT_NOISE = 1e-12
"""Sums of work are floats. This share of them is taken off before a bound is rounded up."""


@dataclass(frozen=True)
class Capacity:
    """How much work a group of machines, a crew or a tool can do in each tick from each moment on."""

    moments: Floats
    rates: Floats

    @cached_property
    def _done(self) -> Floats:
        return np.append(0, np.cumsum(np.diff(self.moments) * self.rates[:-1]))

    def done_by(self, moments: Floats) -> Floats:
        """The most work from time 0 on. It holds up to the last moment."""
        return np.interp(moments, self.moments, self._done)

    def finish(self, starts: Floats, work: Floats) -> Floats:
        """When each amount of work can be done at the earliest, if it begins at its start; at most the last moment."""
        done = self._done
        goals = (self.done_by(starts) + work) * (1 - FLOAT_NOISE)
        steps = np.clip(np.searchsorted(done, goals) - 1, 0, len(done) - 2)
        ends = self.moments[steps] + (goals - done[steps]) / np.maximum(self.rates[steps], 1)
        whole_ends: Floats = np.ceil(np.minimum(ends, self.moments[-1]))
        return whole_ends


@dataclass(frozen=True)
class Load:
    """Work that only one resource can do."""

    capacity: Capacity
    operations: Ints
    work: Floats
