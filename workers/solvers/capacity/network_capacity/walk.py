"""One thread's rounds of annealing, where work can be shared and cycle time counts."""

from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from workers.engine.aim import Aim, Row
from workers.engine.step import Step
from workers.kernels import Ints
from workers.solvers.capacity.network_capacity.annealing import Annealing
from workers.solvers.capacity.network_capacity.flows import Flows
from workers.solvers.capacity.network_capacity.marginal import machines_by_rule
from workers.solvers.capacity.network_capacity.network import Design, Network
from workers.solvers.capacity.network_capacity.offers import best_design, offer, with_profit_raised


@dataclass(frozen=True)
class Effort:
    first_moves: int = 150
    """For each way, in the first round, like `most_moves`."""
    most_moves: int = 10_000
    growth: float = 2
    round_share: float = 0.4
    """The most of the time left that a round takes."""
    balancing_share: float = 0.3
    """Of a round's moves and time, for the shares at its machines."""
    patience: int = 3
    """The walk ends after so many rounds without a better plan, and one more for each `ways_per_round`."""
    ways_per_round: int = 20


class Walk:
    def __init__(self, network: Network, step: Step, by_rule: Flows, stream: int, effort: Effort = Effort()) -> None:
        self.network = network
        self.step = step
        self.by_rule = by_rule
        self.effort = effort
        self.annealing = Annealing(network, by_rule.cases, step.seed, stream)
        self.ways = len(by_rule.cases.way_recipe)
        self.moves = effort.first_moves * self.ways
        self.rounds = stream
        self.profit_error = 0.0
        """By how much the profit of the last design was above that at the own demand."""

    def _aim(self) -> Aim:
        return with_profit_raised(self.step.aim, Fraction(self.profit_error))

    def _seconds(self, share: float) -> float:
        patience = self.step.run.options.unimproved_time or np.inf
        return max(1e-3, share * self.effort.round_share * min(self.step.left, patience))

    def _balanced(self, nominal: Flows, machines: Ints) -> Flows:
        """At fixed machines, only cycle time and the cost of the ways can change."""
        aim, share = self._aim(), self.effort.balancing_share
        if self.network.free or "profit" not in aim.measures:
            aim = Aim((Row({"cycle_time": Fraction(1)}),))
        moves = int(share * self.moves)
        self.annealing.balance(aim, nominal, machines, moves, self._seconds(share), lambda: self.step.over)
        return self.annealing.flows

    def balance(self, design: Design) -> None:
        if design.nominal:
            offer(self.step, replace(design, nominal=self._balanced(design.nominal, design.machines)))

    def _offer(self, machines: Ints, nominal: Flows) -> None:
        design = self.network.design(machines, nominal, lambda: self.step.left <= 0)
        if design.free:
            self.profit_error = design.free.margin - nominal.own_margin
        offer(self.step, design)

    def round(self) -> None:
        """Every other round starts from the best plan's shares."""
        step, annealing, best = self.step, self.annealing, best_design(self.step)
        start = best.nominal if best and best.nominal and self.rounds % 2 else self.by_rule
        annealing.anneal(self._aim(), start, self.moves, self._seconds(1), lambda: step.over)
        machines = annealing.machines
        nominal = self._balanced(annealing.flows, machines)
        queues = self.network.queues(nominal)
        picked = machines_by_rule(self.network, queues, self._aim(), nominal.own_margin, lambda: step.over)
        if picked is not None and (picked != machines).any():
            machines = picked
            balanced = self._balanced(nominal, machines)
            if not self.network.free:
                self._offer(machines, nominal)
            nominal = balanced
        self._offer(machines, nominal)
        self.rounds += 1
        self.moves = min(int(self.effort.growth * self.moves), self.effort.most_moves * self.ways)

    def run(self) -> None:
        idle = 0
        while not self.step.over and idle < self.effort.patience + self.ways // self.effort.ways_per_round:
            before = self.step.value
            self.round()
            idle = idle + 1 if self.step.value == before else 0
