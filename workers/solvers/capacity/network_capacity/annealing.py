"""Anneals the shares at the products' own demand, on which the cycle time depends, and the machines with them.

Each row and cap of the aim has a multiplier, which rises while it is the one at fault. The margin at the own demand
stands in for that of any scenarios.
"""

import time
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from workers.engine.aim import Aim, Row
from workers.engine.slices import between
from workers.kernels import Floats, Ints, generator
from workers.solvers.capacity.network_capacity.flows import Cases, Flows, field_of
from workers.solvers.capacity.network_capacity.kernels import shares as k
from workers.solvers.capacity.network_capacity.network import Network
from workers.solvers.capacity.network_capacity.queues import MOST_MACHINES

MEASURES = ("investment", "profit", "cycle_time")
"""In the order of a vector of values."""
MOST_MOVES = 200_000
"""In one batch, so that the clock is looked at often enough."""


@dataclass(frozen=True)
class Schedule:
    heat: tuple[float, float] = (0.1, 0.002)
    """At the start and the end, in the weighted cost of a usual machine and a usual operation's time."""
    fixed_heat: tuple[float, float] = (0.003, 1e-6)
    """Where the machines are fixed."""
    batches: int = 60
    learning: tuple[float, float] = (0.5, 0.03)
    """By this share a multiplier changes after a batch, at the start and the end."""
    least_weight: float = 1e-4
    """Of a measure that the aim leaves out, beside those that it has."""
    overload: float = 1e3
    """In the same unit as the heat."""


class Annealing:
    def __init__(self, network: Network, cases: Cases, seed: int, stream: int, schedule: Schedule = Schedule()) -> None:
        self.network = network
        self.cases = cases
        self.schedule = schedule
        ways = np.zeros(len(cases.way_recipe), k.WAY)
        ways["center"] = cases.ways.resource
        ways["first_sibling"] = np.searchsorted(cases.way_operation, cases.way_operation, "left")
        ways["end_sibling"] = np.searchsorted(cases.way_operation, cases.way_operation, "right")
        ways["time"] = cases.ways.amount
        ways["cost"] = cases.way_cost[0]
        by_center = np.argsort(ways["center"], kind="stable")
        centers = np.zeros(cases.centers, k.CENTER)
        centers["first_way"] = np.searchsorted(ways["center"][by_center], np.arange(cases.centers), "left")
        centers["end_way"] = np.searchsorted(ways["center"][by_center], np.arange(cases.centers), "right")
        centers["machine_cost"] = network.machine_cost
        centers["time"] = network.time
        centers["max_utilization"] = network.max_utilization
        centers["sole_units"] = cases.sole_visits.taken(cases.demand, cases.centers)[0]
        self.web = k.Web(ways, centers, by_center, np.zeros(len(ways) + 2, k.TRANSFER), generator(seed, stream))
        self.squared_arrival_cv = field_of(network.problem.work_centers, "arrival_cv") ** 2
        self.squared_process_cv = field_of(network.problem.work_centers, "squared_process_cv")
        self.sole_margin = float((cases.demand * cases.making_gain).sum() + cases.demand[0] @ cases.buying_margin)
        """Before the cost of the ways."""
        self.usual_money = float(network.machine_cost.mean() or (ways["cost"].mean() * cases.demand.mean()) or 1)
        self.usual_time = float(ways["time"].mean() or 1)

    @property
    def flows(self) -> Flows:
        return self.cases.solved_flows(self.cases.demand, self.web.ways["units"][None])

    @property
    def machines(self) -> Ints:
        return np.asarray(self.web.centers["machines"], np.int64)

    def _start(self, nominal: Flows, machines: Ints) -> None:
        centers = self.web.centers
        self.web.ways["units"] = nominal.shares[0]
        centers["load"] = nominal.loads[0]
        centers["units"] = nominal.visits[0]
        centers["machines"] = machines
        centers["variation"] = (self.squared_arrival_cv + self.squared_process_cv) / 2

    def _values(self) -> Floats:
        """Also passes on the variation along the line. An overloaded work center counts as all but full."""
        centers, ways = self.web.centers, self.web.ways
        loaded = np.flatnonzero((centers["units"] > k.CRUMB) & (centers["load"] > 0))
        own = centers[loaded]
        machines = own["machines"].clip(1)
        busy = np.minimum(own["load"] / (machines * own["time"]), 0.999)
        process = self.squared_process_cv[loaded]
        arrivals = self.squared_arrival_cv[loaded]
        if self.network.problem.variability == "propagated":
            added = busy**2 * (process - 1) / np.sqrt(machines)
            for at in range(1, len(loaded)):
                arrivals[at] = 1 + (1 - busy[at - 1] ** 2) * (arrivals[at - 1] - 1) + added[at - 1]
            centers["variation"][loaded] = (arrivals + process) / 2
        waiting = (arrivals + process) / 2 * busy ** (np.sqrt(2 * (machines + 1)) - 1) / (machines * (1 - busy))
        investment = centers["machine_cost"] @ centers["machines"]
        profit = self.sole_margin - ways["units"] @ ways["cost"] - investment
        return np.array([investment, profit, (own["load"] / own["units"] * (1 + waiting)).sum()])

    def _weights(self, of_measures: Floats) -> tuple[k.Weights, float]:
        """Also returns the unit of heat."""
        investment, profit, cycle_time = of_measures.tolist()
        usual = (investment - profit) * self.usual_money + cycle_time * self.usual_time or 1.0
        least = self.schedule.least_weight * usual
        money = max(investment - profit, least / self.usual_money)
        cycle_time = max(cycle_time, least / self.usual_time)
        return k.Weights(money, -profit, cycle_time, self.schedule.overload * usual), usual

    def _cool(self, aim: Aim, heat: tuple[float, float], moves: int, seconds: float, over: Callable[[], bool]) -> None:
        schedule = self.schedule
        rows: list[Row] = [*aim.rows, *aim.caps]
        terms = np.array([[float(row.weights.get(name, 0)) for name in MEASURES] for row in rows])
        constants = np.array([float(row.constant) for row in rows])
        is_cap = np.arange(len(rows)) >= len(aim.rows)
        sizes = abs(terms) @ [self.usual_money, self.usual_money, self.usual_time]
        multipliers = 1 / np.where(sizes > 0, sizes, 1)
        began = time.monotonic()
        for batch in range(schedule.batches):
            progress = min(1, max(batch / (schedule.batches - 1), (time.monotonic() - began) / seconds))
            weights, usual = self._weights(multipliers @ terms)
            k.anneal(self.web, weights, usual * between(heat, progress), min(moves // schedule.batches, MOST_MOVES))
            totals = terms @ self._values() + constants
            is_at_fault = np.where(is_cap, totals > 0, totals >= totals[~is_cap].max())
            multipliers *= (1 + between(schedule.learning, progress)) ** np.where(is_at_fault, 1, -1)
            multipliers /= multipliers[~is_cap] @ np.where(sizes > 0, sizes, 1)[~is_cap]
            if progress == 1 or over():
                return

    def anneal(self, aim: Aim, start: Flows, moves: int, seconds: float, over: Callable[[], bool]) -> None:
        """For so many moves, or fewer if the seconds run out."""
        centers = self.web.centers
        centers["most"] = np.minimum(self.network.most, MOST_MACHINES)
        centers["fewest"] = 0
        self._start(start, np.zeros(len(centers), np.int64))
        self._cool(aim, self.schedule.heat, moves, seconds, over)

    def balance(
        self, aim: Aim, start: Flows, machines: Ints, moves: int, seconds: float, over: Callable[[], bool]
    ) -> None:
        """Only the shares change."""
        self.web.centers["fewest"] = self.web.centers["most"] = machines
        self._start(start, machines)
        self._cool(aim, self.schedule.fixed_heat, moves, seconds, over)
