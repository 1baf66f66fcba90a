"""Turns the starts and ways of an earlier plan, or wished-for ones, into a schedule."""

from collections import defaultdict
from dataclasses import dataclass
from heapq import heappop, heappush

import numpy as np

from workers.kernels import Floats, SmallInts
from workers.solvers.shop.instance import Instance
from workers.solvers.shop.kernels.records import FREE_TURN, NONE, Flags, Floor, Table
from workers.solvers.shop.schedule import Schedule, untimed


@dataclass(frozen=True)
class Wishes:
    """By operation."""

    starts: Floats
    ways: SmallInts
    claims: Floats | None = None
    """When it claims its crews, tools and stock, if not at its start. The sequence follows these."""

    @classmethod
    def of(cls, schedule: Schedule) -> "Wishes":
        return cls(schedule.timing["start"].astype(np.float64), schedule.timing["way"].copy())


class _Lister:
    """Lists the operation with the least wished start among those whose links, turn and materials allow it."""

    def __init__(self, instance: Instance, wishes: Wishes, is_wanted: Flags) -> None:
        shop = self.shop = instance.shop
        operation = shop.operation
        self.machines: list[int] = shop.way["machine"][wishes.ways].tolist()
        self.turns: list[int] = operation["turn"].tolist()
        has_length = (shop.way["run"][wishes.ways] > 0).tolist()
        claims = wishes.starts if wishes.claims is None else wishes.claims
        self.keys = list(zip(claims.tolist(), has_length, self.machines, range(len(operation)), strict=True))
        self.unlisted: list[int] = (operation["end_earlier"] - operation["first_earlier"]).tolist()
        self.stock: list[int] = shop.capacity["amount"][shop.level["end_capacity"] - 2].tolist()
        self.flows: dict[int, list[tuple[int, int]]] = defaultdict(list)
        for owner, flow in zip(instance.flow_owners.tolist(), shop.flow.tolist(), strict=True):
            self.flows[owner].append(flow)
        self.turns_left: dict[int, list[int]] = defaultdict(list)
        """By machine, the turns that it has still to serve, as a heap."""
        for index in np.flatnonzero(is_wanted & (operation["turn"] != FREE_TURN)).tolist():
            if self.machines[index] != NONE:
                heappush(self.turns_left[self.machines[index]], self.turns[index])
        self.waiting_for_turn: dict[tuple[int, int], list[int]] = defaultdict(list)
        self.waiting_for_stock: dict[int, list[tuple[int, tuple[float, bool, int, int]]]] = defaultdict(list)
        """By level, a heap of the amounts that are wanted, each with its operation's key."""
        self.is_wanted: list[bool] = is_wanted.tolist()
        self.open = sorted(key for key in self.keys if self.is_wanted[key[-1]] and not self.unlisted[key[-1]])

    def _must_wait(self, index: int) -> bool:
        machine, turn = self.machines[index], self.turns[index]
        if (turns := self.turns_left.get(machine)) and turns[0] < turn:
            self.waiting_for_turn[machine, turn].append(index)
            return True
        for level, amount in self.flows.get(index, ()):
            if amount > self.stock[level]:
                heappush(self.waiting_for_stock[level], (amount, self.keys[index]))
                return True
        return False

    def _pass_turn(self, index: int) -> None:
        machine = self.machines[index]
        if turns := self.turns_left.get(machine):
            heappop(turns)
            for waiting in self.waiting_for_turn.pop((machine, turns[0] if turns else FREE_TURN), ()):
                heappush(self.open, self.keys[waiting])

    def _move_stock(self, index: int) -> None:
        for level, amount in self.flows.get(index, ()):
            self.stock[level] -= amount
            waiting = self.waiting_for_stock[level]
            while waiting and waiting[0][0] <= self.stock[level]:
                heappush(self.open, heappop(waiting)[1])

    def sequence(self) -> list[int]:
        first, end = (self.shop.operation[name].tolist() for name in ("first_later", "end_later"))
        followers, listed = self.shop.later.tolist(), []
        while self.open:
            index = heappop(self.open)[-1]
            if self._must_wait(index):
                continue
            listed.append(index)
            self._pass_turn(index)
            self._move_stock(index)
            for follower in followers[first[index] : end[index]]:
                self.unlisted[follower] -= 1
                if not self.unlisted[follower] and self.is_wanted[follower]:
                    heappush(self.open, self.keys[follower])
        return listed


def follow(instance: Instance, wishes: Wishes, is_planned: Flags, floor: Floor) -> Schedule | None:
    """The early schedule of these orders that keeps to the wishes as far as it can; None if it cannot be timed.

    Neighbours with the same wished start share a load if they can.
    """
    is_wanted = is_planned[instance.shop.operation["order"]]
    sequence = np.array(_Lister(instance, wishes, is_wanted).sequence(), np.int32)
    if len(sequence) < is_wanted.sum():
        return None
    timing = untimed(instance)
    timing["way"][sequence] = wishes.ways[sequence]
    has_length = instance.shop.way["run"][wishes.ways[sequence]] > 0
    timing["joins"][sequence[1:]] = (np.diff(wishes.starts[sequence]) == 0) & has_length[:-1]
    return Schedule.timed(instance, sequence, timing, floor)


def _worked_by(instance: Instance, hours: int, moment: int) -> int:
    its = instance.shop.hours[hours]
    windows = instance.shop.window[its["first_window"] : its["end_window"]]
    opens, closes, worked = windows[np.searchsorted(windows["at"], moment, "right") - 1].tolist()
    return int(worked + min(moment, closes) - opens)


def with_loads_and_ends(instance: Instance, in_time: list[int], timing: Table) -> Schedule:
    """Completes a valid plan of which `timing` holds the ways and the moments. `in_time` is in the order of starts."""
    shop, sequence, last_times = instance.shop, [], None
    operations_left = (shop.order["end_operation"] - shop.order["first_operation"] - 1).tolist()
    ended: list[int] = []
    for index in in_time:
        found, order = timing[index], int(shop.operation["order"][index])
        way = shop.way[found["way"]]
        times = way["machine"], found["setup_start"], found["start"], found["end"]
        found["joins"] = way["machine"] != NONE and times == last_times and found["setup_start"] < found["end"]
        last_times = times
        if not found["joins"]:
            sequence += ended
            ended = []
            if found["setup_start"] < found["setup_end"]:
                began, done = (
                    _worked_by(instance, way["setup_hours"], found[name]) for name in ("setup_start", "setup_end")
                )
                found["setup"] = done - began
        sequence.append(index)
        end = timing[instance.order_ends[order]]
        end["end"] = max(end["end"], found["end"] + shop.operation["wait"][index])
        operations_left[order] -= 1
        if not operations_left[order]:
            end["way"] = shop.operation["first_way"][instance.order_ends[order]]
            end["setup_start"] = end["setup_end"] = end["start"] = end["end"]
            ended.append(int(instance.order_ends[order]))
    return Schedule(instance, np.array(sequence + ended, np.int32), timing, has_sequence_times=False, is_in_order=False)
