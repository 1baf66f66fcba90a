"""The rules of crews, tools and materials. Each is one cumulative constraint."""

from collections import defaultdict
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
from ortools.sat.python import cp_model

from workers.solvers.shop.kernels.records import IN_SETUP, NEVER, NONE, THROUGHOUT, Record
from workers.solvers.shop.model.clock import Clock
from workers.solvers.shop.model.frame import Frame
from workers.solvers.shop.model.task import Choice, Task


class Demand(NamedTuple):
    interval: Any
    amount: int


class LevelsModel:
    def __init__(self, model: cp_model.CpModel, clock: Clock, frame: Frame, tasks: list[Task]) -> None:
        self.model, self.clock, self.frame, self.shop = model, clock, frame, frame.instance.shop
        self.begin = min(task.setup_start.low for task in tasks)
        self.end = max(task.end.high for task in tasks) + 1
        self.demands: dict[int, list[Demand]] = defaultdict(list)
        self.outputs: dict[int, int] = defaultdict(int)
        """By material, all that the tasks add."""
        for task in tasks:
            self._add_uses(task)
            for level, amount in self.shop.flow[task.operation["first_flow"] : task.operation["end_flow"]].tolist():
                self._add_flow(task, level, amount)
        for level, demands in self.demands.items():
            self._limit(level, demands)

    def _interval(self, since: Any, until: Any, is_present: Any) -> Any:
        size = self.model.new_int_var(0, self.end - self.begin, "")
        return self.model.new_optional_interval_var(since, size, until, is_present, "")

    def _intervals(self, task: Task, choice: Choice, use: Record) -> list[Any]:
        if use["phase"] == THROUGHOUT:
            return [self._interval(task.setup_start.value, task.end.value, choice.is_taken)]
        if use["phase"] == IN_SETUP:
            return self.clock.pieces(choice.way["setup_hours"], task.setup_start, task.setup_end, choice.is_taken)
        if choice.way["run_hours"] == 0:
            run = self.clock.steps(choice.way["run"])
            return [self.model.new_optional_fixed_size_interval_var(task.start.value, run, choice.is_taken, "")]
        return self.clock.pieces(choice.way["run_hours"], task.start, task.end, choice.is_taken)

    def _add_uses(self, task: Task) -> None:
        for choice in task.choices:
            by_phase: dict[int, list[Any]] = {}
            for use in self.shop.use[choice.way["first_use"] : choice.way["end_use"]]:
                if use["phase"] not in by_phase:
                    by_phase[use["phase"]] = self._intervals(task, choice, use)
                self.demands[int(use["level"])] += (Demand(one, int(use["amount"])) for one in by_phase[use["phase"]])

    def _add_flow(self, task: Task, level: int, amount: int) -> None:
        """What is taken is used from then on. What is added counts as there from the first, and as used until then."""
        if amount > 0:
            self.demands[level].append(Demand(self._interval(task.start.value, self.end, task.is_planned), amount))
            return
        arrives = self.model.new_int_var(self.begin, self.end, "")
        self.model.add(arrives == task.end.value).only_enforce_if(task.is_planned)
        self.model.add(arrives == self.end).only_enforce_if(~task.is_planned)
        self.demands[level].append(Demand(self._interval(self.begin, arrives, True), -amount))
        self.outputs[level] -= amount

    def _free(self, level: int) -> list[tuple[int, int]]:
        """From each moment on, what the operations before the frame leave of a level."""
        its, floor = self.shop.level[level], self.frame.floor
        capacity = self.shop.capacity[its["first_capacity"] : its["end_capacity"] - 1]
        usage = floor.usage[its["first_usage"] : floor.level[level]["unused"]]
        usage = np.sort(usage[(usage["at"] != NONE) & (usage["at"] < NEVER)], order="at")
        begin, end = self.begin * self.clock.step, self.end * self.clock.step
        moments = np.union1d(np.append(capacity["at"], begin), usage["at"])
        moments = moments[(moments >= begin) & (moments < end)]
        there, used = (
            steps["amount"][np.searchsorted(steps["at"], moments, "right") - 1] for steps in (capacity, usage)
        )
        return list(zip((moments // self.clock.step).tolist(), (there - used).tolist(), strict=True))

    def _limit(self, level: int, demands: list[Demand]) -> None:
        """The capacity is the most that is ever free, and fixed intervals take what is missing at other times."""
        free = self._free(level)
        most = max(amount for _, amount in free)
        for (since, amount), (until, _) in pairwise([*free, (self.end, 0)]):
            if amount < most:
                demands.append(Demand(self.model.new_fixed_size_interval_var(since, until - since, ""), most - amount))
        intervals, amounts = zip(*demands, strict=True) if demands else ((), ())
        self.model.add_cumulative(intervals, amounts, most + self.outputs[level])
