"""A network as arrays, and its designs: machines with their flows."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np

from app.kinds.capacity.network_capacity.problem import NetworkCapacityProblem
from workers.engine.arrays import within
from workers.engine.candidate import Candidate
from workers.engine.grid import common_step, exact
from workers.kernels import Floats, Ints
from workers.solvers.capacity.network_capacity.flows import Cases, Flows, field_of
from workers.solvers.capacity.network_capacity.queues import MOST_MACHINES, Queues
from workers.solvers.capacity.network_capacity.recourse import best_flows
from workers.solvers.capacity.network_capacity.rows import share_rows, volume_rows


class Network:
    """Cycle time is measured on the `nominal` demand. In the `free` scenarios, a design chooses what to make."""

    def __init__(self, problem: NetworkCapacityProblem, nominal: Cases | None, free: Cases | None) -> None:
        centers = problem.work_centers
        self.problem = problem
        self.nominal = nominal
        self.free = free
        self.machine_cost = field_of(centers, "machine_cost")
        self.most = field_of(centers, "max_machines")
        self.time = field_of(centers, "available_time")
        self.max_utilization = field_of(centers, "max_utilization")
        self.usable_time = self.time * self.max_utilization
        self.useful = np.zeros(len(centers), np.int64)
        """More machines than these let no more be made."""
        for cases in filter(None, (nominal, free)):
            self.useful = np.maximum(self.useful, self.machines_for(cases.greatest_loads()))
        self.has_choice = nominal is not None and bool(nominal.demand[:, nominal.shared_recipe].any())
        """Whether the loads that cycle time is measured on depend on the plan."""
        step = common_step(self.machine_cost)
        self.units: dict[str, Fraction] = {"investment": step} if step else {}

    def machines_for(self, loads: Floats) -> Ints:
        counts = np.ceil(np.divide(loads, self.usable_time, out=np.zeros(len(loads)), where=self.usable_time > 0))
        counts -= (counts > 0) & within(loads, (counts - 1) * self.usable_time)
        return np.asarray(counts.clip(max=MOST_MACHINES), np.int64)

    def queues(self, nominal: Flows) -> Queues:
        return Queues(self.problem, nominal.loads[0], nominal.visits[0])

    def design(self, machines: Ints, nominal: Flows | None, over: Callable[[], bool], threads: int = 1) -> "Design":
        """These machines with the best flows in the free scenarios."""
        if self.free is None:
            return Design(self, machines, nominal, None)
        recourse = best_flows(self.free, machines * self.usable_time, over, threads)
        return Design(self, machines, nominal, recourse.flows, recourse.unsolved)


@dataclass(frozen=True, eq=False)
class Design:
    network: Network
    machines: Ints
    nominal: Flows | None
    free: Flows | None
    unsolved: int = 0
    """How many free scenarios lack their best flows."""

    @property
    def flows(self) -> list[Flows]:
        return [one for one in (self.nominal, self.free) if one]

    @cached_property
    def values(self) -> dict[str, float]:
        investment = float((self.network.machine_cost * self.machines).sum())
        values = {"profit": sum(one.margin for one in self.flows) - investment, "investment": investment}
        if self.nominal:
            values["cycle_time"] = self.network.queues(self.nominal).cycle_time(self.machines)
        return values

    def trimmed(self) -> "Design":
        """Machines that nothing needs are left out, even where they are free. Those that shorten a queue stay."""
        needed = self.network.machines_for(self.free.loads.max(0)) if self.free else 0
        is_queued = self.nominal.loads[0] > 0 if self.nominal else False
        return replace(self, machines=np.where(is_queued, self.machines, np.minimum(self.machines, needed)))

    def draft(self) -> dict[str, Any]:
        centers = self.network.problem.work_centers
        return {
            "machines": [
                {"work_center": center.id, "machines": count}
                for center, count in zip(centers, self.machines.tolist(), strict=True)
            ],
            "volumes": [row for flows in self.flows for row in volume_rows(flows)],
            "shares": [row for flows in self.flows for row in share_rows(flows)],
        }

    def candidate(self) -> Candidate | None:
        """None if it breaks a rule. A queue that is too busy has no finite cycle time."""
        network = self.network
        if self.nominal and not self.nominal.fits(self.machines * network.time):
            return None
        if self.free and not self.free.fits(self.machines * network.usable_time):
            return None
        if (self.machines > network.most).any() or not np.isfinite(list(self.values.values())).all():
            return None
        return Candidate({name: exact(round(value, 9)) for name, value in self.values.items()}, self.draft, self)
