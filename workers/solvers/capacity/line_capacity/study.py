"""A set of scenarios as blocks, and the plan that the blocks' best runs make together."""

from typing import Any

import numpy as np

from app.kinds.capacity.line_capacity.problem import Case
from workers.engine.candidate import Candidate, losing_ties
from workers.engine.grid import exact
from workers.kernels import Floats
from workers.solvers.capacity.line_capacity.block import Block, Works


class Study:
    """With `tops`, the lines are built and paid for at those rates. Where builds are open, all cells are one block."""

    def __init__(self, works: Works, cases: list[Case], tops: Floats | None = None) -> None:
        self.works = works
        self.cases = cases
        self.given_tops = tops
        self.periods = works.problem.horizon.periods
        demand = np.array([case.demand for case in cases], float).reshape(len(cases), -1, self.periods)
        demand = demand.transpose(0, 2, 1)
        chances = np.array([case.probability for case in cases])
        self.penalties = float((demand * works.penalty.T * chances[:, None, None]).sum())
        cells = demand.reshape(len(cases) * self.periods, -1)
        weights = np.repeat(np.array(chances, np.float64), self.periods)
        period = np.tile(np.arange(self.periods), len(cases))
        is_joint = tops is None and bool(works.builds)
        self.groups = [np.arange(len(cells))] if is_joint else list(np.arange(len(cells))[:, None])
        self.blocks = [
            Block(works, weights[at], period[at], cells[at], works.tops if tops is None else tops, is_joint)
            for at in self.groups
        ]
        self.whole = self.blocks[0] if is_joint else Block(works, weights, period, cells, self.blocks[0].tops, False)
        """All cells as one block, for the search without a MIP and its bound."""
        self.size = len(cells) * len(works.tops)

    @property
    def rates(self) -> Floats:
        return np.concatenate([block.best.rates for block in self.blocks])

    @property
    def quantities(self) -> Floats:
        return np.concatenate([block.best.rates[:, :, None] * block.best.hours for block in self.blocks])

    def offer(self, rates: Floats, quantities: Floats) -> None:
        """Each block takes its own cells of these runs, if they are better than what it has."""
        shape = len(self.cases) * self.periods, len(self.works.tops)
        for cells, block in zip(self.groups, self.blocks, strict=True):
            block.offer(rates.reshape(shape)[cells], quantities.reshape(*shape, 2)[cells])

    def tops(self) -> Floats:
        """The fastest rates that the lines of its plan allow."""
        return self.works.tops_for(self.rates.max(0))

    def profit(self) -> float:
        tops = self.given_tops
        building = 0 if tops is None else sum(self.works.cheapest_build(at, tops[at])[0] for at in self.works.builds)
        return sum(block.best.gain for block in self.blocks) - building - self.penalties

    def candidate(self, mean_demand_profit: float | None) -> Candidate:
        works = self.works
        profit = round(self.profit(), 9)
        runs = [block.best for block in self.blocks]
        lines = [{"plant": line.plant, "product": line.product} for line in works.problem.lines]

        def draft() -> dict[str, Any]:
            rates = np.concatenate([running.rates for running in runs])
            hours = np.concatenate([running.hours for running in runs]).round(12)
            tops = rates.max(0) if self.given_tops is None else self.given_tops
            return {
                "builds": [{**lines[at], "rate": float(works.cheapest_build(at, tops[at])[1])} for at in works.builds],
                "runs": [
                    {
                        "scenario": cell // self.periods + 1,
                        "period": cell % self.periods + 1,
                        **lines[at],
                        "rate": float(rates[cell, at]),
                        "normal_hours": float(hours[cell, at, 0]),
                        "overtime_hours": float(hours[cell, at, 1]),
                    }
                    for cell, at in np.argwhere(rates).tolist()
                ],
                "uncertainty": {"mean_demand_profit": mean_demand_profit if works.builds else round(profit, 6)},
            }

        lacks_comparison = works.builds and len(self.cases) > 1 and mean_demand_profit is None
        ranked = losing_ties(exact(profit), sign=-1) if lacks_comparison else exact(profit)
        return Candidate({"profit": ranked}, draft, self)
