"""An instance as the tabu search takes it, and its schedules both ways."""

from dataclasses import dataclass

import numpy as np

from workers.kernels import Ints
from workers.solvers.shop.instance import Instance
from workers.solvers.shop.kernels import energy
from workers.solvers.shop.kernels.records import Flags, blank
from workers.solvers.shop.schedule import Schedule, untimed
from workers.solvers.shop.special.job_shop.tabu import Board, Job, Option, Visit


@dataclass(frozen=True, eq=False)
class Member:
    makespan: int
    options: Ints
    starts: Ints
    """By visit."""

    def distance(self, other: "Member") -> float:
        return float(np.abs(self.starts - other.starts).mean())


class Jobs:
    def __init__(self, instance: Instance, is_usable: Flags) -> None:
        self.instance, shop = instance, instance.shop
        self.machine_count = len(shop.machine)
        self.operations, sizes = self._chains()
        """By visit, its operation."""
        self.job_of = np.repeat(np.arange(len(sizes)), sizes)
        job = blank(Job, len(sizes))
        job["end_visit"] = np.cumsum(sizes)
        job["first_visit"] = job["end_visit"] - sizes
        job["release"] = shop.operation["release"][self.operations[job["first_visit"]]]
        visit_of = np.zeros(len(shop.operation), np.int64)
        visit_of[self.operations] = np.arange(len(self.operations))
        ways = np.flatnonzero(is_usable & instance.is_work[shop.way["operation"]])
        self.ways = ways[np.argsort(visit_of[shop.way["operation"][ways]], kind="stable")]
        """By option, its way."""
        bounds = np.searchsorted(visit_of[shop.way["operation"][self.ways]], np.arange(len(self.operations) + 1))
        visit = blank(Visit, len(self.operations))
        visit["first_option"], visit["end_option"] = bounds[:-1], bounds[1:]
        option = blank(Option, len(self.ways))
        option["machine"], option["time"] = shop.way["machine"][self.ways], shop.way["run"][self.ways]
        option["site"] = np.maximum(shop.way["site"][self.ways], 0)
        self.board = Board(job, visit, option, shop.travel if shop.travel.size else np.zeros((1, 1), np.int64))

    def _chains(self) -> tuple[Ints, list[int]]:
        """The operations chain by chain, and each chain's length."""
        operation, is_work = self.instance.shop.operation, self.instance.is_work.tolist()
        following = np.append(self.instance.shop.later, 0)[operation["first_later"]].tolist()
        listed, sizes = [], []
        for index in np.flatnonzero(operation["first_earlier"] == operation["end_earlier"]).tolist():
            sizes.append(0)
            while is_work[index]:
                listed.append(index)
                sizes[-1] += 1
                index = following[index]
        return np.array(listed, np.int64), sizes

    def member(self, schedule: Schedule) -> Member:
        """An operation whose way is no option takes its first."""
        visit = self.board.visit
        visit_of = np.repeat(np.arange(len(visit)), visit["end_option"] - visit["first_option"])
        taken = np.flatnonzero(self.ways == schedule.timing["way"][self.operations][visit_of])
        options = visit["first_option"].astype(np.int64)
        options[visit_of[taken]] = taken
        return Member(schedule.totals[energy.MAKESPAN], options, schedule.timing["start"][self.operations])

    def schedule(self, member: Member) -> Schedule:
        instance, timing = self.instance, untimed(self.instance)
        timing["way"] = instance.shop.operation["first_way"]
        timing["way"][self.operations] = self.ways[member.options]
        sequence = np.append(self.operations[np.argsort(member.starts, kind="stable")], instance.order_ends)
        schedule = Schedule.timed(instance, sequence.astype(np.int32), timing, instance.new_floor())
        assert schedule
        return schedule
