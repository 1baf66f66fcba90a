"""What the breeding needs of a shop and of a tabu search in it."""

from dataclasses import dataclass
from typing import Any, Protocol

import numpy as np

from workers.kernels import Ints
from workers.solvers.shop.instance import Instance
from workers.solvers.shop.kernels import energy
from workers.solvers.shop.kernels.records import Flags, Table
from workers.solvers.shop.schedule import Schedule, untimed


@dataclass(frozen=True, eq=False)
class Member:
    makespan: int
    options: Ints
    starts: Ints
    """By visit."""

    def distance(self, other: "Member") -> float:
        return float(np.abs(self.starts - other.starts).mean())


class Visits:
    """Some order of an instance's operations, the *visits*, and each one's usable ways, its *options*."""

    def __init__(self, instance: Instance, is_usable: Flags, operations: Ints) -> None:
        self.instance, self.operations = instance, operations
        shop = instance.shop
        visit_of = np.zeros(len(shop.operation), np.int64)
        visit_of[operations] = np.arange(len(operations))
        self.visit_of = visit_of
        """By operation."""
        ways = np.flatnonzero(is_usable & instance.is_work[shop.way["operation"]])
        self.ways = ways[np.argsort(visit_of[shop.way["operation"][ways]], kind="stable")]
        """By option, its way."""
        self._owners = visit_of[shop.way["operation"][self.ways]]
        self.option_bounds = np.searchsorted(self._owners, np.arange(len(operations) + 1))

    def member(self, schedule: Schedule) -> Member:
        """An operation whose way is no option takes its first."""
        taken = np.flatnonzero(self.ways == schedule.timing["way"][self.operations][self._owners])
        options = self.option_bounds[:-1].astype(np.int64)
        options[self._owners[taken]] = taken
        return Member(schedule.totals[energy.MAKESPAN], options, schedule.timing["start"][self.operations])

    def schedule(self, member: Member) -> Schedule:
        instance, timing = self.instance, untimed(self.instance)
        timing["way"] = instance.shop.operation["first_way"]
        timing["way"][self.operations] = self.ways[member.options]
        sequence = np.append(self.operations[np.argsort(member.starts, kind="stable")], instance.order_ends)
        schedule = Schedule.timed(instance, sequence.astype(np.int32), timing, instance.new_floor())
        assert schedule
        return schedule


class Graph(Protocol):
    """The state of one tabu search."""

    @property
    def counts(self) -> Table: ...
    @property
    def best_options(self) -> Ints: ...
    @property
    def best_starts(self) -> Ints: ...


class Searchable(Protocol):
    visits: Visits
    job_of: Ints
    """By visit. Links stay within a job."""
    machine_count: int
    round_seconds: float
    """What one move counts as under the option `effort`."""

    def new_graph(self, seed: Ints) -> Graph: ...

    def begin(self, graph: Any, options: Ints, order: Ints) -> None:
        """Starts afresh. Each machine takes its visits in this order, which must keep all links."""

    def search(self, graph: Any, rounds: int, tenure: int, patience: int) -> None:
        """Stops early after `patience` rounds in which the best plan did not get better."""
