"""A block as a MIP in which each line picks a range of rates, and McCormick's inequalities stand for rate times hours.

With ranges that are single rates it is exact but restricted; with ranges that cover all rates it is a relaxation.
"""

from collections.abc import Callable, Iterable
from itertools import pairwise

import numpy as np

from workers.engine.highs import Highs, Hint, Outcome
from workers.engine.linear import Linear, Sum
from workers.kernels import Floats, Ints
from workers.solvers.capacity.line_capacity.block import Block, Piece

Ranges = Callable[[int, int], Iterable[Piece]]
"""For a cell and a line."""


def cut_up(block: Block, line: int, marks: Iterable[float], as_points: bool) -> list[Piece]:
    """The line's setup curve, cut at the marks and wherever a cost changes. With no slope, the tops are enough."""
    works, top = block.works, block.tops[line]
    built = [piece[1] for piece in works.builds.get(line, ())] if block.builds else []
    marks, found = sorted({*built, *(marks if block.is_sloped(line) else ())}), list[Piece]()
    for low, high, fixed, slope in works.setups[line]:
        ends = [low, *(mark for mark in marks if low < mark < min(high, top)), min(high, top)] if low <= top else []
        if as_points or not block.is_sloped(line):
            found += (
                (end, end, fixed, slope) for end in dict.fromkeys(ends[0 if block.is_sloped(line) else 1 :]) if end > 0
            )
        else:
            found += ((start, end, fixed, slope) for start, end in pairwise(ends) if end > 0)
    return found


class RateModel:
    def __init__(self, block: Block, ranges: Ranges) -> None:
        self.block, self.model, works = block, Linear(), block.works
        margins = works.margins[:, block.periods].transpose(1, 0, 2)
        wanted = np.argwhere((margins.max(2) > 0) & (block.demand[:, works.product] > 0) & (block.tops > 0)).tolist()
        table = np.array(
            [(cell, line, *piece) for cell, line in wanted for piece in ranges(cell, line)], float
        ).reshape(-1, 6)
        self.cell, self.line = cell, line = table[:, 0].astype(np.int64), table[:, 1].astype(np.int64)
        self.low, self.high, fixed, slope = table[:, 2:].T
        model = self.model
        hours = works.hours[works.plant[line], block.periods[cell]]
        demand = block.demand[cell, works.product[line]]
        self.taken, self.above = model.choices(len(cell)), model.columns(len(cell), high=self.high - self.low)
        self.made = model.columns(hours.shape, high=np.minimum(demand[:, None], hours * self.high[:, None]))
        model.put(model.rows(margins.shape[:2], high=1)[cell, line], self.taken)
        model.put(model.rows(block.demand.shape, high=block.demand)[cell, works.product[line], None], self.made)
        self._add_hours(hours, demand)
        weight = block.weights[cell]
        costs = [
            Sum.of(self.taken, weight * (fixed + slope * self.low)),
            Sum.of(self.above, weight * slope),
            Sum.of(self.made, -weight[:, None] * margins[cell, line]),
        ]
        self.loss = Sum.total([*costs, *(self._add_build(at) for at in works.builds if block.builds)])

    def _add_hours(self, hours: Floats, demand: Floats) -> None:
        block, model, ranged = self.block, self.model, self.high > self.low
        offered = block.works.hours[:, block.periods].transpose(1, 0, 2)
        shared = model.rows(offered.shape, high=offered)[self.cell, block.works.plant[self.line]]
        model.put(shared[~ranged], self.made[~ranged], 1 / self.high[~ranged, None])
        most = np.minimum(hours, demand[:, None] / np.maximum(self.low, 1e-9)[:, None])
        self.ranged, self.hours = ranged, model.columns(hours[ranged].shape, high=most[ranged])
        model.put(shared[ranged], self.hours)
        rows = model.rows(len(demand), high=0)
        model.put(rows[:, None], self.made)
        model.put(rows, self.taken, -np.minimum(demand, hours.sum(1) * self.high))
        rows = model.rows(hours.shape, high=0)
        model.put(rows, self.made)
        model.put(rows, self.taken[:, None], -np.minimum(demand[:, None], hours * self.high[:, None]))
        taken, above, made = self.taken[ranged, None], self.above[ranged, None], self.made[ranged]
        low, high, most = self.low[ranged, None], self.high[ranged, None], most[ranged]
        for terms in (
            ((self.hours, 1), (taken, -most)),
            ((above, 1), (taken, low - high)),
            ((made, 1), (self.hours, -high)),
            ((made, 1), (self.hours, -low), (above, -most)),
        ):
            rows = model.rows(terms[0][0].shape, high=0)
            for columns, weights in terms:
                model.put(rows, columns, weights)

    def _add_build(self, line: int) -> Sum:
        model, own, (low, high, fixed, slope) = self.model, self.line == line, np.array(self.block.works.builds[line]).T
        built, above, cell = model.choices(len(low)), model.columns(len(low)), self.cell[own]
        model.require(Sum.of(built), high=1)
        rows = model.rows(len(low), high=0)
        model.put(rows, above)
        model.put(rows, built, low - high)
        rows = model.rows(len(self.block.periods), high=0)
        model.put(rows[cell], self.taken[own], self.low[own])
        model.put(rows[cell], self.above[own])
        model.put(rows[:, None], built, -low)
        model.put(rows[:, None], above, -1)
        for piece in range(len(low)):
            rows, needs_it = model.rows(len(self.block.periods), high=0), (self.low[own] > low[piece]) | (piece == 0)
            model.put(rows[cell[needs_it]], self.taken[own][needs_it])
            model.put(rows[:, None], built[piece:], -1)
        return Sum.of(built, fixed + slope * low) + Sum.of(above, slope)

    def _by_line(self, values: Floats) -> Floats:
        total = np.zeros((len(self.block.periods), len(self.block.tops), *values.shape[1:]))
        np.add.at(total, (self.cell, self.line), values)
        return total

    def rates(self, solution: Floats) -> Floats:
        """A rate that all but meets an end of its range is that end."""
        rate = self.low + solution[self.above] * (solution[self.above] > 1e-7)
        return self._by_line(np.where(rate > self.high - 1e-7, self.high, rate) * (solution[self.taken] > 0.5))

    def quantities(self, solution: Floats) -> Floats:
        return self._by_line(solution[self.made] * (solution[self.taken, None] > 0.5))

    def overstated(self, solution: Floats) -> Floats:
        """By cell and line, the units that the relaxation makes beyond rate times hours."""
        excess = np.zeros(len(self.cell))
        excess[self.ranged] = (
            (
                solution[self.made[self.ranged]]
                - (self.low + solution[self.above])[self.ranged, None] * solution[self.hours]
            )
            .clip(0)
            .sum(1)
        )
        return self._by_line(excess * (solution[self.taken] > 0.5))

    def hint(self) -> Hint:
        rate = self.block.best.rates[self.cell, self.line]
        fits: Ints = np.flatnonzero((self.low <= rate) & (rate <= self.high) & (rate > 0))
        _, first = np.unique(self.cell[fits] * len(self.block.tops) + self.line[fits], return_index=True)
        return self.taken, np.isin(np.arange(len(rate)), fits[first]).astype(float)

    def solve(self, over: Callable[[], bool], seconds: float, *, gap: float = 2e-7, hinted: bool = True) -> Outcome:
        """Its solution is offered to the block, cut back where it overstates."""
        outcome = Highs(self.model, self.loss, options={"mip_rel_gap": gap}).solve(
            over, seconds, hint=self.hint() if hinted and self.block.best.gain else None
        )
        if outcome.solution is not None:
            self.block.offer(self.rates(outcome.solution), self.quantities(outcome.solution))
        return outcome
