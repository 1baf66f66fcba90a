"""The rules of one machine: one load at a time, setups between families, turns and the baseline's order."""

from itertools import combinations, permutations
from typing import Any

from ortools.sat.python import cp_model

from workers.engine.cp import Read
from workers.solvers.shop.kernels.records import NEVER, NONE, RUNNING_TURN, Record
from workers.solvers.shop.kernels.timing import FAMILIES
from workers.solvers.shop.model.clock import Clock, Expression
from workers.solvers.shop.model.frame import Frame
from workers.solvers.shop.model.task import Join, Task


def changeovers_of(frame: Frame, machine: Record) -> dict[tuple[int, int], int]:
    rows = frame.instance.shop.changeover[machine["first_changeover"] : machine["end_changeover"]]
    return {(key // FAMILIES - 1, key % FAMILIES - 1): time for key, time in rows.tolist()}


class MachineModel:
    def __init__(self, model: cp_model.CpModel, clock: Clock, frame: Frame, index: int, tasks: list[Task]) -> None:
        self.model, self.clock, self.tasks, self.index = model, clock, tasks, index
        self.machine, self.state = frame.instance.shop.machine[index], frame.floor.machine[index]
        self.changeovers = changeovers_of(frame, self.machine)
        self.is_here = {task: self._is_here(task) for task in tasks}
        self.leads = dict(self.is_here)
        """Whether a task is on the machine, and not as a mere member of a load."""
        self._arcs: dict[tuple[Task | None, Task], Any] = {}

    def _is_here(self, task: Task) -> Any:
        taken = [choice.is_taken for choice in task.choices if choice.way["machine"] == self.index]
        if len(taken) == 1:
            return taken[0]
        is_here = self.model.new_bool_var("")
        self.model.add_exactly_one([*taken, ~is_here])
        return is_here

    def _may_share(self, leader: Task, member: Task) -> bool:
        one, other = leader.operation, member.operation
        is_alike = one["family"] == other["family"] and (one["turn"] == RUNNING_TURN) == (other["turn"] == RUNNING_TURN)
        return bool(is_alike and int(one["room"]) + int(other["room"]) <= self.machine["room"])

    def add_loads(self) -> None:
        """A load is led by its first member. Notes in each task which loads it can join."""
        model, joins = self.model, {}
        for leader, member in combinations(self.tasks if self.machine["room"] else (), 2):
            if self._may_share(leader, member):
                joins[leader, member] = model.new_bool_var("")
        for task in self.tasks:
            joined = [is_joined for (_, member), is_joined in joins.items() if member is task]
            if joined:
                self.leads[task] = model.new_bool_var("")
                model.add_exactly_one([self.leads[task], *joined, ~self.is_here[task]])
        for leader in self.tasks:
            members = {member: is_joined for (one, member), is_joined in joins.items() if one is leader}
            if members:
                taken = sum(int(member.operation["room"]) * is_joined for member, is_joined in members.items())
                model.add(taken <= int(self.machine["room"] - leader.operation["room"]))
            for member, is_joined in members.items():
                model.add_implication(is_joined, self.leads[leader])
                member.joins.append(Join(leader, is_joined))

    def _setup(self, previous: int, task: Task) -> Expression:
        family, listed = int(task.operation["family"]), self.changeovers
        if all(choice.way["setup"] == NONE for choice in task.choices if choice.way["machine"] == self.index):
            return 0
        both = listed.get((previous, family)) if previous != NONE else None
        if previous == family:
            return self.clock.steps(both or 0)
        one_side = [listed.get((NONE, family)), listed.get((previous, NONE)) if previous != NONE else None]
        for times in ([both], one_side, [listed.get((NONE, NONE))]):
            if found := [time for time in times if time is not None]:
                return self.clock.steps(max(found))
        return task.own_setup

    def _order_decides_setups(self) -> bool:
        families = [int(task.operation["family"]) for task in self.tasks]
        has_setups = any(choice.way["setup"] > 0 for task in self.tasks for choice in task.choices)
        is_repeated = len({*families, int(self.state["family"])}) <= len(families)
        return bool(self.changeovers) or (has_setups and is_repeated)

    def _add_circuit(self) -> None:
        """Node 0 is the machine's start and end."""
        model, nodes = self.model, {task: node for node, task in enumerate(self.tasks, 1)}
        arcs = [(0, 0, model.new_bool_var(""))]
        for task, node in nodes.items():
            is_first = self._arcs[None, task] = model.new_bool_var("")
            model.add(task.setup == self._setup(int(self.state["family"]), task)).only_enforce_if(is_first)
            model.add_implication(self.leads[task], ~arcs[0][2])
            arcs += [(0, node, is_first), (node, 0, model.new_bool_var("")), (node, node, ~self.leads[task])]
        for before, task in permutations(self.tasks, 2):
            if before.end.low <= task.start.high:
                is_next = self._arcs[before, task] = model.new_bool_var("")
                model.add(task.setup_start.value >= before.end.value).only_enforce_if(is_next)
                model.add(task.setup == self._setup(int(before.operation["family"]), task)).only_enforce_if(is_next)
                arcs.append((nodes[before], nodes[task], is_next))
        model.add_circuit(arcs)

    def add_order(self) -> None:
        model, intervals = self.model, []
        for task in self.tasks:
            least = min(choice.way["run"] for choice in task.choices if choice.way["machine"] == self.index)
            shortest = self.clock.steps(least)
            size = model.new_int_var(shortest, max(shortest, task.end.high - task.setup_start.low), "")
            occupied = task.setup_start.value, size, task.end.value
            intervals.append(model.new_optional_interval_var(*occupied, self.leads[task], ""))
            model.add(task.setup_start.value >= self.clock.steps(self.state["free"])).only_enforce_if(self.leads[task])
        model.add_no_overlap(intervals)
        if self._order_decides_setups():
            self._add_circuit()
        else:
            for task in self.tasks:
                model.add(task.setup == task.own_setup).only_enforce_if(self.leads[task])
        for first, second in permutations(self.tasks, 2):
            if first.operation["turn"] < second.operation["turn"]:
                both_here = [self.is_here[first], self.is_here[second]]
                model.add(first.start.value <= second.start.value).only_enforce_if(both_here)

    def out_of_turn(self) -> Expression:
        """How many of the operations that the baseline has here are struck, so that the rest keep its order."""
        model, stays, struck = self.model, {}, []
        for task in self.tasks:
            here = [choice.way for choice in task.choices if choice.way["machine"] == self.index]
            if task.operation["baseline_start"] != NEVER and not here[0]["is_moved"]:
                stays[task] = model.new_bool_var("")
                model.add_implication(stays[task], self.is_here[task])
                struck.append(self.is_here[task] - stays[task])
        for first, second in permutations(stays, 2):
            if first.operation["baseline_start"] < second.operation["baseline_start"]:
                model.add(first.start.value <= second.start.value).only_enforce_if([stays[first], stays[second]])
        return sum(struck)

    def places(self, value: Read) -> dict[Task, int]:
        """By leader, a number that rises along the machine."""
        if not self._arcs:
            return {task: value(task.setup_start.value) for task in self.tasks if value(self.leads[task])}
        following = {before: task for (before, task), is_next in self._arcs.items() if value(is_next)}
        places: dict[Task, int] = {}
        task = following.get(None)
        while task is not None:
            places[task] = len(places)
            task = following.get(task)
        return places
