"""The feeders for CP-SAT (after Sawik's BSMT). Components that are alike are counted, not told apart."""

from typing import Any

import numpy as np
from ortools.sat.python import cp_model

from workers.engine.cp import Expression, Read
from workers.kernels import Ints
from workers.solvers.shop.feeder_balancing.feeders import Feeders
from workers.solvers.shop.flow_shop.bounds import paths
from workers.solvers.shop.special.lines import line as k


class FeederModel:
    def __init__(self, feeders: Feeders) -> None:
        self.feeders, self.model = feeders, cp_model.CpModel()
        sorts: dict[bytes, list[int]] = {}
        for component, parts in enumerate(zip(feeders.slots, feeders.allowed, feeders.placing, strict=True)):
            sorts.setdefault(b"".join(part.tobytes() for part in parts), []).append(component)
        self.sorts, self.stations = list(sorts.values()), range(len(feeders.stations))
        self.count = [
            [self.model.new_int_var(0, len(sort) * int(allowed), "") for allowed in feeders.allowed[sort[0]]]
            for sort in self.sorts
        ]
        for sort, counts in zip(self.sorts, self.count, strict=True):
            self.model.add(sum(counts) == len(sort))
        for station in self.stations:
            self.model.add(self._total(feeders.slots, station) <= int(feeders.room[station]))

    def _total(self, by_component: Ints, station: int) -> Expression:
        weights = [int(by_component[sort[0]]) for sort in self.sorts]
        return cp_model.LinearExpr.weighted_sum([counts[station] for counts in self.count], weights)

    def workload(self) -> Any:
        feeders = self.feeders
        workload = self.model.new_int_var(0, feeders.scales.ceilings["max_workload"], "max_workload")
        for station, machines in enumerate(feeders.machines):
            self.model.add(workload >= feeders.parts // machines * self._total(feeders.work[:, station], station))
        return workload

    def placing(self) -> dict[tuple[int, int], Any]:
        """By product and stage."""
        times = {}
        for (station, product), most in np.ndenumerate(self.feeders.most):
            time = times[product, int(self.feeders.stages[station])] = self.model.new_int_var(0, int(most), "")
            self.model.add(time == self._total(self.feeders.placing[:, station, product], station))
        return times

    def least_makespan(self, placing: dict[tuple[int, int], Any]) -> Any:
        """No schedule ends before a stage's work per machine, after the shortest head and before the shortest tail."""
        shop, model = self.feeders.bare, self.model
        assert shop
        head, least, tail = (part.tolist() for part in paths(shop))
        order, horizon = shop.line.order, self.feeders.scales.ceilings["makespan"]
        makespan = model.new_int_var(0, horizon, "")
        boards = np.bincount(order[:, k.PRODUCT], order[:, k.QUANTITY]).astype(int).tolist()
        for stage in self.feeders.stages.tolist():
            before, behind = model.new_int_var(0, horizon, ""), model.new_int_var(0, horizon, "")
            others = self.feeders.stages.tolist()
            model.add_min_equality(
                before, [row[stage] + sum(placing[p, s] for s in others if s < stage) for p, row in enumerate(head)]
            )
            model.add_min_equality(
                behind, [row[stage] + sum(placing[p, s] for s in others if s > stage) for p, row in enumerate(tail)]
            )
            work = sum(count * (least[p][stage] + placing[p, stage]) for p, count in enumerate(boards))
            model.add(len(shop.machines(stage)) * (makespan - before - behind - int(order[:, k.RELEASE].min())) >= work)
        return makespan

    def hint(self, assignment: Ints) -> None:
        for sort, counts in zip(self.sorts, self.count, strict=True):
            for station, count in enumerate(counts):
                self.model.add_hint(count, int((assignment[sort] == station).sum()))

    def read(self, value: Read) -> Ints:
        assignment = np.zeros(len(self.feeders.slots), np.int64)
        for sort, counts in zip(self.sorts, self.count, strict=True):
            assignment[sort] = np.repeat(self.stations, [value(count) for count in counts])
        return assignment
