"""A shift for CP-SAT. A pool of like machines is one resource, whose machines are named afterwards."""

from collections.abc import Collection
from itertools import pairwise
from typing import Any

from ortools.sat.python import cp_model

from workers.engine.cp import Read
from workers.solvers.shop.shift_schedule.shift import Schedule, Shift


def _likeness(shift: Shift, lot: int) -> object:
    return tuple(visit.ways for visit in shift.routes[lot])


class ShiftModel:
    def __init__(self, shift: Shift, length: int, unlimited_stages: Collection[int] = ()) -> None:
        self.shift, self.model = shift, cp_model.CpModel()
        model = self.model
        self.makespan = model.new_int_var(0, length, "")
        self.starts = [model.new_int_var(0, length, "") for _ in shift.visits]
        self.taken: list[list[Any]] = []
        intervals: list[list[Any]] = [[] for _ in shift.pools]
        first_starts: dict[object, list[Any]] = {}
        for index, (visit, start) in enumerate(zip(shift.visits, self.starts, strict=True)):
            taken = [model.new_bool_var("") for _ in visit.ways]
            self.taken.append(taken)
            model.add_exactly_one(taken)
            for way, is_taken in zip(visit.ways, taken, strict=True):
                intervals[way.pool].append(model.new_optional_fixed_size_interval_var(start, way.time, is_taken, ""))
            end = start + sum(way.time * is_taken for way, is_taken in zip(visit.ways, taken, strict=True))
            model.add(end <= (self.makespan if visit is shift.routes[visit.lot][-1] else self.starts[index + 1]))
            if visit is shift.routes[visit.lot][0]:
                first_starts.setdefault(_likeness(shift, visit.lot), []).append(start)
        for pool, held in zip(shift.pools, intervals, strict=True):
            if pool.stage in unlimited_stages:
                continue
            if len(pool.machines) == 1:
                model.add_no_overlap(held)
            else:
                model.add_cumulative(held, [1] * len(held), len(pool.machines))
        self._add_workloads(unlimited_stages)
        for like_lots in first_starts.values():
            for earlier, later in pairwise(like_lots):
                model.add(earlier <= later)

    def _add_workloads(self, unlimited_stages: Collection[int]) -> None:
        """Redundant, but it gives the linear relaxation a bound."""
        work: list[list[Any]] = [[] for _ in self.shift.pools]
        for visit, taken in zip(self.shift.visits, self.taken, strict=True):
            for way, is_taken in zip(visit.ways, taken, strict=True):
                work[way.pool].append(way.time * is_taken)
        for pool, terms in zip(self.shift.pools, work, strict=True):
            if pool.stage not in unlimited_stages:
                self.model.add(sum(terms) <= len(pool.machines) * self.makespan)

    def measures(self) -> dict[str, Any]:
        pairs = zip(self.shift.visits, self.taken, strict=True)
        operators = sum(
            way.operators * one for visit, taken in pairs for way, one in zip(visit.ways, taken, strict=True)
        )
        return {"makespan": self.makespan, "operator_assignments": operators}

    def hint(self, schedule: Schedule) -> None:
        """Like lots swap names, so that they start in turn as the model has it."""
        shift, first = self.shift, dict[int, int]()
        for index, visit in enumerate(shift.visits):
            first.setdefault(visit.lot, index)
        alike: dict[object, list[int]] = {}
        for lot in first:
            alike.setdefault(_likeness(shift, lot), []).append(lot)
        for group in alike.values():
            for lot, model_of in zip(group, sorted(group, key=lambda one: schedule.starts[first[one]]), strict=True):
                for turn, visit in enumerate(shift.routes[lot]):
                    index, source = first[lot] + turn, first[model_of] + turn
                    self.model.add_hint(self.starts[index], schedule.starts[source])
                    for way, is_taken in zip(visit.ways, self.taken[index], strict=True):
                        self.model.add_hint(is_taken, way == schedule.ways[source])
        self.model.add_hint(self.makespan, schedule.makespan)

    def read(self, value: Read) -> Schedule:
        pairs = zip(self.shift.visits, self.taken, strict=True)
        ways = [next(way for way, one in zip(visit.ways, taken, strict=True) if value(one)) for visit, taken in pairs]
        return Schedule(self.shift, ways, [value(start) for start in self.starts])
