"""Drives the joint annealing of feeders and schedule on one thread."""

import numpy as np

from workers.engine.aim import Aim, as_matrix
from workers.engine.step import Step
from workers.kernels import Ints
from workers.solvers.shop.feeder_balancing.feeders import Feeders, Setting
from workers.solvers.shop.feeder_balancing.kernels.rebalance import MOST_MOVED, Rack, rebalance, shift, weigh
from workers.solvers.shop.flow_shop.search import Search
from workers.solvers.shop.flow_shop.sequences import decode
from workers.solvers.shop.special.lines import anneal as a
from workers.solvers.shop.special.lines.decode import Genes
from workers.solvers.shop.special.lines.line import MEASURES, Goal


def new_rack(feeders: Feeders, assignment: Ints, aim: Aim) -> Rack:
    whole = aim.whole(feeders.scales.units)
    taken = assignment[:, None] == np.arange(len(feeders.stations))
    work = feeders.work * (feeders.parts / np.array(feeders.machines))
    return Rack(
        feeders.placing,
        feeders.allowed,
        feeders.slots,
        feeders.stages,
        work,
        assignment.copy(),
        assignment.copy(),
        feeders.room - feeders.slots @ taken,
        (work * taken).sum(axis=0),
        as_matrix([*whole.rows, *whole.caps], ["max_workload"]),
        np.zeros((MOST_MOVED, 3), np.int64),
        np.zeros(1),
    )


class JointSearch(Search):
    def __init__(self, feeders: Feeders, assignment: Ints, step: Step, stream: int) -> None:
        self.feeders, whole = feeders, step.aim.whole(feeders.scales.units)
        goal = Goal(as_matrix(whole.rows, MEASURES), as_matrix(whole.caps, MEASURES))
        super().__init__(feeders.shop_with(feeders.placing_of(assignment)), step, stream, goal)
        self.rack = new_rack(feeders, assignment, step.aim)
        self.pieces += len(assignment) // 4
        self._assign(assignment)

    def _assign(self, assignment: Ints) -> None:
        for component, station in enumerate(assignment.tolist()):
            shift(self.shop.line, self.rack, component, station)
        weigh(self.goal, self.rack)

    def consider(self, genes: Genes) -> bool:
        if better := super().consider(genes):
            self.rack.best[:] = self.rack.station_of
        return better

    def _advance(self, heat: float, tries: int) -> None:
        self.offer_soon(rebalance(self.shop.line, self.goal, self.moves, self.walk, self.bench, self.rack, tries, heat))

    def offer(self) -> None:
        shop = self.feeders.shop_with(self.feeders.placing_of(self.rack.best))
        has_best = self.walk.scores[a.BEST_COST] < np.inf
        if has_best and (schedule := decode(shop, self.walk.best, self.moves.dispatches, self.lots)):
            self.step.offer(Setting(self.feeders, self.rack.best.copy(), schedule).candidate())

    def _restart(self) -> None:
        if self.step.best and isinstance(best := self.step.best.state, Setting) and best.schedule:
            self._assign(best.assignment)
            self.lots = best.schedule.lots
            self.consider_schedule(best.schedule)
        self._assign(self.rack.best)
        self.consider(self.walk.best)
