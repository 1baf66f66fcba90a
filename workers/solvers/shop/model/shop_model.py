"""Puts a frame's operations, links, machines and levels into one model, and reads its solutions."""

from collections import defaultdict
from typing import Any

import numpy as np
from ortools.sat.python import cp_model

from workers.engine.cp import Read
from workers.solvers.shop.instance import last_batch_of
from workers.solvers.shop.kernels.records import NEVER, NONE, PASSED_ON, Table
from workers.solvers.shop.model.clock import Clock, Expression
from workers.solvers.shop.model.frame import Frame, longest_setup
from workers.solvers.shop.model.levels import LevelsModel
from workers.solvers.shop.model.machines import MachineModel
from workers.solvers.shop.model.task import Choice, Task
from workers.solvers.shop.schedule import Schedule, untimed


class ShopModel:
    def __init__(self, frame: Frame) -> None:
        self.frame, self.shop, self.model = frame, frame.instance.shop, cp_model.CpModel()
        self.clock = Clock(self.model, frame)
        self.is_planned: dict[int, Any] = {}
        """By order."""
        self.tasks = {index: self._new_task(index) for index in frame.operations}
        self.machines = self._new_machines()
        for machine in self.machines:
            machine.add_loads()
        self._add_shared_times()
        for task in self.tasks.values():
            self._add_working_time(task)
            for earlier in self.shop.earlier[task.operation["first_earlier"] : task.operation["end_earlier"]].tolist():
                if earlier in self.tasks:
                    self._add_link(self.tasks[earlier], task)
        for machine in self.machines:
            machine.add_order()
        LevelsModel(self.model, self.clock, frame, list(self.tasks.values()))

    def _order_literal(self, order: int) -> Any:
        if order not in self.is_planned:
            self.is_planned[order] = self.model.new_bool_var("")
            if not self.frame.is_optional[order]:
                self.model.add_bool_or([self.is_planned[order]])
        return self.is_planned[order]

    def _of_the_way(self, choices: list[Choice], ticks: list[int]) -> Expression:
        """A variable for a length that depends on the way, or that length if it does not."""
        lengths = [self.clock.steps(one) for one in ticks]
        if len(set(lengths)) == 1:
            return lengths[0]
        length = self.model.new_int_var_from_domain(cp_model.Domain.from_values(lengths), "")
        for choice, its in zip(choices, lengths, strict=True):
            self.model.add(length == its).only_enforce_if(choice.is_taken)
        return length

    def _new_task(self, index: int) -> Task:
        model, clock, frame = self.model, self.clock, self.frame
        operation = self.shop.operation[index]
        is_planned, ways = self._order_literal(int(operation["order"])), frame.ways_of(index)
        choices = [Choice(way, self.shop.way[way], model.new_bool_var("")) for way in ways]
        model.add_exactly_one([*(choice.is_taken for choice in choices), ~is_planned])
        first_start, last_end = clock.steps(frame.first_starts[index]), clock.steps(frame.last_ends[index])
        shortest = min(clock.steps(choice.way["run"]) for choice in choices)
        if first_start + shortest > last_end:
            model.add_bool_or([~is_planned])
            first_start, last_end, shortest = 0, 0, 0
        start = setup_start = setup_end = clock.moment(first_start, last_end - shortest)
        setup: Expression = 0
        if any(longest_setup(self.shop, choice.way) for choice in choices) or self._may_lead_setups(choices):
            first_setup = min(first_start, clock.steps(frame.first_setup))
            setup_start, setup_end = clock.moment(first_setup, start.high), clock.moment(first_setup, start.high)
            setup = model.new_int_var(0, start.high - first_setup, "")
        return Task(
            index=index,
            operation=operation,
            is_planned=is_planned,
            choices=choices,
            start=start,
            end=clock.moment(first_start + shortest, last_end),
            setup_start=setup_start,
            setup_end=setup_end,
            setup=setup,
            own_setup=self._of_the_way(choices, [max(choice.way["setup"], 0) for choice in choices]),
            run=self._of_the_way(choices, [choice.way["run"] for choice in choices]),
        )

    def _may_lead_setups(self, choices: list[Choice]) -> bool:
        """Whether an operation can be in a load, whose setup another member may need."""
        machines = [choice.way["machine"] for choice in choices if choice.way["machine"] != NONE]
        return bool(self.shop.machine["room"][machines].any())

    def _new_machines(self) -> list[MachineModel]:
        by_machine: dict[int, list[Task]] = defaultdict(list)
        for task in self.tasks.values():
            for machine in {int(choice.way["machine"]) for choice in task.choices} - {NONE}:
                by_machine[machine].append(task)
        return [MachineModel(self.model, self.clock, self.frame, *entry) for entry in by_machine.items()]

    def _longest_in_load(self, own: Expression, members: list[tuple[Expression, Any]], most: int) -> Expression:
        """`members` holds each possible member's own length, and whether it has joined."""
        lengths = [own]
        for its, is_joined in members:
            lengths.append(self.model.new_int_var(0, most, ""))
            self.model.add(lengths[-1] == its).only_enforce_if(is_joined)
            self.model.add(lengths[-1] == 0).only_enforce_if(~is_joined)
        longest = self.model.new_int_var(0, most, "")
        self.model.add_max_equality(longest, lengths)
        return longest

    def _add_shared_times(self) -> None:
        """A load lasts as long as its longest member, and all its members have its times."""
        model, ways = self.model, self.shop.way[self.frame.is_usable]
        most = self.clock.steps(max(ways["run"].max(), ways["setup"].max()))
        runs: dict[Task, list[tuple[Expression, Any]]] = defaultdict(list)
        setups: dict[Task, list[tuple[Expression, Any]]] = defaultdict(list)
        for task in self.tasks.values():
            for join in task.joins:
                runs[join.leader].append((task.run, join.is_joined))
                setups[join.leader].append((task.own_setup, join.is_joined))
        for leader in runs:
            leader.run = self._longest_in_load(leader.run, runs[leader], most)
            leader.own_setup = self._longest_in_load(leader.own_setup, setups[leader], most)
            leader.leads_loads = True
        for task in self.tasks.values():
            for join in task.joins:
                leader, is_unbroken = join.leader, not all(choice.way["is_pausable"] for choice in task.choices)
                for name in ("start", "end", "setup_start", "setup_end"):
                    model.add(getattr(task, name).value == getattr(leader, name).value).only_enforce_if(join.is_joined)
                model.add(task.setup == 0).only_enforce_if(join.is_joined)
                model.add(leader.run + leader.setup >= 1).only_enforce_if(join.is_joined)
                if is_unbroken:
                    model.add(leader.end.value - leader.start.value == leader.run).only_enforce_if(join.is_joined)

    def _is_positive(self, length: Expression) -> Any:
        is_positive = self.model.new_bool_var("")
        self.model.add(length >= 1).only_enforce_if(is_positive)
        self.model.add(length == 0).only_enforce_if(~is_positive)
        return is_positive

    def _add_run(self, task: Task, choice: Choice, literals: list[Any]) -> None:
        model, way = self.model, choice.way
        run = task.run if task.leads_loads else self.clock.steps(way["run"])
        if way["run"] > 0:
            self.clock.require_work(way["run_hours"], task.start, task.end, run, literals)
        elif task.leads_loads:
            has_run = self._is_positive(run)
            self.clock.require_work(way["run_hours"], task.start, task.end, run, [*literals, has_run])
            model.add(task.end.value == task.start.value).only_enforce_if([*literals, ~has_run])
        else:
            model.add(task.end.value == task.start.value).only_enforce_if(literals)
        if not way["is_pausable"]:
            model.add(task.end.value - task.start.value == run).only_enforce_if(literals)

    def _add_working_time(self, task: Task) -> None:
        """A mere member of a load needs none of these rules, since it has its leader's times."""
        model, is_no_member = self.model, [~join.is_joined for join in task.joins]
        has_setup = None if isinstance(task.setup, int) else self._is_positive(task.setup)
        if has_setup is not None:
            model.add(task.setup_start.value <= task.setup_end.value)
            model.add(task.setup_end.value <= task.start.value)
            model.add(task.setup_start.value == task.start.value).only_enforce_if([~has_setup, *is_no_member])
            model.add_implication(has_setup, task.is_planned)
        for choice in task.choices:
            way, literals = choice.way, [choice.is_taken, *is_no_member]
            self._add_run(task, choice, literals)
            if way["pinned_start"] != NONE:
                model.add(task.start.value == self.clock.steps(way["pinned_start"])).only_enforce_if(choice.is_taken)
            if has_setup is not None:
                moments = task.setup_start, task.setup_end
                self.clock.require_work(way["setup_hours"], *moments, task.setup, [*literals, has_setup])
                if way["machine"] == NONE:
                    model.add(task.setup == self.clock.steps(max(way["setup"], 0))).only_enforce_if(choice.is_taken)

    def _add_overlap(self, earlier: Task, its: Choice, task: Task, choice: Choice) -> None:
        model, clock, both = self.model, self.clock, [its.is_taken, choice.is_taken]
        wait = clock.steps(earlier.operation["wait"])
        if its.way["first_batch"] != PASSED_ON:
            hours = its.way["run_hours"]
            worked = clock.worked(hours, task.start, -wait) - clock.worked(hours, earlier.start)
            model.add(worked >= clock.steps(its.way["first_batch"])).only_enforce_if(both)
            model.add(task.start.value >= earlier.start.value + wait).only_enforce_if(both)
        if work_left := last_batch_of(earlier.operation, choice.way):
            hours = choice.way["run_hours"]
            worked = clock.worked(hours, task.end) - clock.worked(hours, earlier.end, wait)
            model.add(worked >= clock.steps(work_left)).only_enforce_if(both)

    def _add_link(self, earlier: Task, task: Task) -> None:
        model = self.model
        is_ready = task.start.value >= earlier.end.value + self.clock.steps(earlier.operation["wait"])
        if earlier.is_planned is not task.is_planned:
            model.add_implication(task.is_planned, earlier.is_planned)
        may_overlap = earlier.operation["transfer_quantity"] > 0 and any(one.way["unit_ticks"] for one in task.choices)
        if not may_overlap:
            model.add(is_ready).only_enforce_if(task.is_planned)
            return
        for its in earlier.choices:
            for choice in task.choices:
                if its.way["first_batch"] == NONE or not choice.way["unit_ticks"]:
                    model.add(is_ready).only_enforce_if([its.is_taken, choice.is_taken])
                else:
                    self._add_overlap(earlier, its, task, choice)

    def hint(self, timing: Table) -> None:
        hinted: set[int] = set()
        for index, task in self.tasks.items():
            found = timing[index]
            for choice in task.choices:
                self.model.add_hint(choice.is_taken, bool(choice.index == found["way"]))
            for name in ("start", "end", "setup_start", "setup_end"):
                moment = getattr(task, name)
                if found["way"] != NONE and moment.value.index not in hinted:
                    hinted.add(moment.value.index)
                    self.model.add_hint(moment.value, self.clock.steps(found[name]))

    def read(self, value: Read) -> Schedule:
        """The frame's operations as a solution has them."""
        timing, step = untimed(self.frame.instance), self.clock.step
        places = {task: place for machine in self.machines for task, place in machine.places(value).items()}
        keys = []
        for index, task in self.tasks.items():
            if choice := next((one for one in task.choices if value(one.is_taken)), None):
                leader = next((join.leader for join in task.joins if value(join.is_joined)), task)
                found = timing[index]
                found["way"], found["joins"], found["setup"] = (
                    choice.index,
                    leader is not task,
                    value(task.setup) * step,
                )
                for name in ("start", "end", "setup_start", "setup_end"):
                    found[name] = value(getattr(task, name).value) * step
                place = NEVER if task.operation["is_order_end"] else places.get(leader, 0)
                keys.append((found["start"], found["end"], place, leader.index, leader is not task, index))
        sequence = np.array([key[-1] for key in sorted(keys)], np.int32)
        return Schedule(self.frame.instance, sequence, timing, has_sequence_times=False, is_in_order=False)
