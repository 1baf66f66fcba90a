"""What can be solved alone: some cells, each a scenario's period, and the lines to build for them."""

from dataclasses import dataclass, field
from itertools import pairwise
from threading import Lock

import numpy as np

from app.kinds.capacity.line_capacity.problem import CostPiece, LineCapacityProblem
from workers.engine.arrays import by_period
from workers.kernels import Floats, Ints

Piece = tuple[float, float, float, float]
"""From, to, fixed cost, and cost per rate."""


def pieces(curve: list[CostPiece], top: float) -> list[Piece]:
    ends = pairwise([0, *(piece.up_to_rate for piece in curve)])
    found = [
        (low, min(high, top), one.fixed, one.per_rate)
        for one, (low, high) in zip(curve, ends, strict=True)
        if low <= top
    ]
    return found if curve else [(0, top, 0, 0)]


def cost_at(curve: list[Piece], rate: float) -> float:
    return min(fixed + slope * rate for low, high, fixed, slope in curve if low <= rate <= high) if rate else 0


class Works:
    def __init__(self, problem: LineCapacityProblem) -> None:
        self.problem, lines, periods = problem, problem.lines, problem.horizon.periods
        plants, products = ({one.id: at for at, one in enumerate(each)} for each in (problem.plants, problem.products))
        self.plant = np.array([plants[line.plant] for line in lines], np.int64)
        self.product = np.array([products[line.product] for line in lines], np.int64)
        self.hours = np.stack(
            [by_period(problem.plants, name, periods) for name in ("normal_hours", "overtime_hours")], axis=2
        )
        self.penalty = by_period(problem.products, "shortage_penalty", periods) * float(
            problem.penalty_discount
        ) ** np.arange(periods)
        labor, late = (by_period(lines, name, periods) for name in ("labor_cost", "overtime_labor_cost"))
        earned = (by_period(problem.products, "price", periods) + self.penalty)[self.product] - by_period(
            lines, "unit_cost", periods
        )
        self.margins = np.stack([earned - labor, earned - np.where(np.isinf(late), labor, late)], axis=2)
        """By line, period and sort of hours; the penalty that a unit saves is part of it."""
        self.tops = np.array([line.top_rate for line in lines], float)
        self.setups = [pieces(line.setup_cost, line.top_rate) for line in lines]
        self.builds = {at: pieces(line.build_cost, line.top_build) for at, line in enumerate(lines) if line.build_cost}

    def cheapest_build(self, line: int, rate: float) -> tuple[float, float]:
        """The cost and the top rate of the cheapest line that can run so fast."""
        able = (
            (fixed + slope * max(low, rate), max(low, rate))
            for low, high, fixed, slope in self.builds[line]
            if high >= rate
        )
        return min(able) if rate else (0, 0)

    def tops_for(self, fastest: Floats) -> Floats:
        """The highest top rates that cost no more to build than these rates do."""
        tops = self.tops.copy()
        for line, curve in self.builds.items():
            cost, _ = self.cheapest_build(line, fastest[line])
            as_cheap = (high for _, high, fixed, slope in curve if fastest[line] and fixed + slope * high <= cost)
            tops[line] = min(tops[line], max([fastest[line], *as_cheap]))
        return tops


@dataclass(frozen=True)
class Running:
    gain: float
    rates: Floats
    """By cell and line."""
    hours: Floats
    """By cell, line and sort of hours."""


@dataclass(eq=False)
class Block:
    """Its gain is the profit with all demand's penalties added back, so that running nothing gains 0."""

    works: Works
    weights: Floats
    periods: Ints
    demand: Floats
    """By cell and product."""
    tops: Floats
    builds: bool
    best: Running = field(init=False)
    bound: float = field(init=False)
    lock: Lock = field(default_factory=Lock)

    def __post_init__(self) -> None:
        shape, works = (len(self.periods), len(self.tops)), self.works
        self.best, best_margin = Running(0, np.zeros(shape), np.zeros((*shape, 2))), np.zeros(self.demand.shape)
        np.maximum.at(best_margin.T, works.product, works.margins[:, self.periods].max(2) * (self.tops > 0)[:, None])
        self.bound = float((best_margin * self.demand * self.weights[:, None]).sum())

    def is_sloped(self, line: int) -> bool:
        return any(piece[3] for piece in (*self.works.setups[line], *self.works.builds.get(line, ()) * self.builds))

    def is_closed(self, gap: float = 0) -> bool:
        return self.bound - self.best.gain <= max(gap, 3e-7) * abs(self.bound) + 1e-9

    def offer(self, rates: Floats, quantities: Floats) -> None:
        """Quantities by cell, line and sort of hours are cut back as far as hours and demand require."""
        works, rates = self.works, np.minimum(rates, self.tops) * (quantities.sum(2) > 1e-7)
        hours = quantities.clip(0) / np.where(rates > 0, rates, np.inf)[:, :, None]
        offered = works.hours[:, self.periods].transpose(1, 0, 2)
        worked, made = np.zeros(offered.shape), np.zeros(self.demand.shape)
        np.add.at(worked.transpose(1, 0, 2), works.plant, hours.transpose(1, 0, 2))
        hours *= np.minimum(1, offered / np.maximum(worked, 1e-30))[:, works.plant]
        np.add.at(made.T, works.product, (rates * hours.sum(2)).T)
        hours *= np.divide(self.demand, made, out=np.ones_like(made), where=made > self.demand)[:, works.product, None]
        earned = (hours * rates[:, :, None] * works.margins[:, self.periods].transpose(1, 0, 2)).sum((1, 2))
        gain = float((self.weights * earned).sum())
        gain -= sum(
            self.weights[cell] * cost_at(works.setups[line], rates[cell, line]) for cell, line in np.argwhere(rates)
        )
        gain -= sum(works.cheapest_build(line, rates[:, line].max())[0] for line in works.builds) * self.builds
        with self.lock:
            self.best = Running(gain, rates, hours) if gain > self.best.gain else self.best
