"""A bound for a block from prices on its hours and its demand, which also suggest the lines to build."""

from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from workers.engine.slices import between
from workers.kernels import Floats
from workers.solvers.capacity.line_capacity.block import Block
from workers.solvers.capacity.line_capacity.kernels import prices as k

NOISE = 1e-9
"""The share of a bound that is given up for rounding errors."""


@dataclass(frozen=True)
class Descent:
    """Adam's method, which gives each price a step of its own."""

    rounds: int = 200
    steps: tuple[float, float] = (0.08, 0.002)
    """The first and the last, in a price's usual size."""
    momentum: float = 0.7
    memory: float = 0.95
    """How long the size of a price's slopes is remembered."""
    bands: int = 20
    """Into how many a line's rates are cut where its costs have slopes."""
    suggesting_share: float = 0.4
    """The last share of the rounds suggests lines."""


def _bands(block: Block, line: int, count: int) -> list[tuple[float, float, float, float]]:
    """No band holds the end of a piece. The rate at which two meet is in the first, and costs the less of the two."""
    works, top = block.works, float(block.tops[line])
    setups = works.setups[line]
    marks = {0.0, top, *(piece[1] for piece in setups)}
    is_built = block.builds and line in works.builds
    if is_built:
        marks |= {piece[1] for piece in works.builds[line]}
    if block.is_sloped(line):
        marks |= set(np.linspace(0, top, count + 1).tolist())
    bands = []
    for low, high in pairwise(sorted(mark for mark in marks if mark <= top)):
        setup = min(
            fixed + slope * max(low, start) for start, end, fixed, slope in setups if start <= high and end > low
        )
        builds = [piece for piece in works.builds[line] if piece[1] > low] if is_built else []
        build = min((fixed + slope * max(low, start) for start, _, fixed, slope in builds), default=0.0)
        bands.append((high, setup, build, 0.0))
    return bands


class Pricing:
    """A line runs at a band's highest rate for its least cost, so that no plan gains more."""

    def __init__(self, block: Block, descent: Descent = Descent()) -> None:
        works = block.works
        self.block = block
        self.descent = descent
        bands = [_bands(block, line, descent.bands) for line in range(len(block.tops))]
        margins = works.margins[:, block.periods].transpose(1, 0, 2)
        hours = works.hours[:, block.periods].transpose(1, 0, 2)
        self.limits = np.concatenate([hours, block.demand], axis=None)
        """Hours and then demand, like `prices` and `used`."""
        self.prices = np.zeros(len(self.limits))
        self.used = np.zeros(len(self.limits))
        self.weights = np.concatenate([np.repeat(block.weights, each[0].size) for each in (hours, block.demand)])
        self.market = k.Market(
            plants=hours.shape[1],
            products=block.demand.shape[1],
            plant=works.plant,
            product=works.product,
            first_band=np.cumsum([0, *map(len, bands)]),
            bands=np.array([band for each in bands for band in each], k.BAND),
            weights=block.weights,
            margins=margins.flatten(),
            hours=self.limits[: hours.size],
            demand=self.limits[hours.size :],
            hour_prices=self.prices[: hours.size],
            unit_prices=self.prices[hours.size :],
            hours_used=self.used[: hours.size],
            units_made=self.used[hours.size :],
            tops=np.zeros(len(bands)),
        )
        margin = margins.max(2).clip(0)
        self.usual = np.where(np.arange(len(self.limits)) < hours.size, (margin * block.tops).mean(), margin.mean())
        self.suggested: list[Floats] = []
        """The top rates at the last prices."""

    def lower(self, over: Callable[[], bool]) -> None:
        """Lowers the block's bound."""
        descent, block = self.descent, self.block
        rounds = descent.rounds
        heading, size = np.zeros((2, len(self.prices)))
        for done in range(rounds):
            self.used.fill(0)
            bound = k.plan_lines(self.market) + float((self.weights * self.prices * self.limits).sum())
            block.bound = min(block.bound, bound * (1 + NOISE))
            self.suggested.append(self.market.tops.copy())
            if over():
                break
            slope = self.used - self.limits
            heading += (1 - descent.momentum) * (slope - heading)
            size += max(1 - descent.memory, 1 / (done + 1)) * (slope**2 - size)
            step = between(descent.steps, done / rounds) * self.usual
            self.prices[:] = (self.prices + step * heading / np.sqrt(size + 1e-30)).clip(0)
        del self.suggested[: int((1 - descent.suggesting_share) * len(self.suggested))]
