"""The two-stage model: machines first, then each scenario's flows. (Küttner and Majak's (1) to (6))"""

import numpy as np

from workers.engine.linear import Linear, Sum
from workers.kernels import Floats, Ints
from workers.solvers.capacity.network_capacity.flows import Cases, FlowColumns, Flows
from workers.solvers.capacity.network_capacity.network import Design, Network
from workers.solvers.capacity.network_capacity.queues import UTILIZATION_NOISE, Queues


class TwoStage:
    def __init__(self, network: Network, nominal: Flows | None = None, headroom: float = 1) -> None:
        """`nominal` fixes the flows at the products' own demand, and `headroom` caps the utilization there."""
        self.network = network
        self.model = Linear()
        self.machines = self.model.columns(len(network.time), high=network.most, whole=True)
        self.given = nominal
        self.columns: dict[Cases, FlowColumns] = {}
        self.picks: list[tuple[int, Ints, Ints]] = []
        margins = []
        if network.nominal:
            ceiling = np.minimum(network.max_utilization + UTILIZATION_NOISE, headroom) * (network.max_utilization > 0)
            margins.append(self._add_flows(network.nominal, network.nominal.demand, network.time * ceiling))
            if nominal:
                shares = self.columns[network.nominal].shares
                self.model.put(self.model.equations(shares.shape, nominal.shares), shares)
        if network.free:
            margins.append(self._add_flows(network.free, 0 * network.free.demand, network.usable_time))
        investment = Sum.of(self.machines, network.machine_cost)
        self.measures = {"profit": Sum.total(margins) + investment * -1, "investment": investment}

    def _add_flows(self, cases: Cases, least: Floats, machine_time: Floats) -> Sum:
        """Returns their expected margin."""
        columns = self.columns[cases] = cases.add_flows(self.model, least, cases.demand, cases.time_factors)
        self.model.put(columns.time_rows, self.machines, -machine_time)
        chance = cases.chance[:, None]
        gain = Sum.of(columns.made, chance * cases.making_gain, cases.idle_margin)
        return gain + Sum.of(columns.shares, -chance * cases.way_cost)

    def add_cycle_time(self, queues: Queues, is_relaxed: bool, most: float) -> None:
        """Under propagated variability, with the least that can come to each work center if relaxed, else the most.

        Times of many machines differ by less than HiGHS's tolerance, so counts that alone pass the `most` are shut out.
        """
        stages = []
        passed = None
        for at in queues.loaded:
            counts = queues.counts(at, int(self.network.useful[at]))
            times, after = queues.stage(at, counts, passed)
            stages.append((at, counts, times))
            passed = after.min(initial=1e9) if is_relaxed else after.max(initial=0)
        least = sum(times.min() for *_, times in stages)
        self.measures["cycle_time"] = Sum.of(constant=least)
        for at, counts, times in stages:
            is_allowed = least + times - times.min() <= most + 8e-8 + 7e-10 * abs(most)
            picks = self.model.columns(len(counts), high=is_allowed, whole=True)
            self.model.require(Sum.of(picks), 1, 1)
            self.model.require(Sum.of(picks, counts) + Sum.of(self.machines[at], -1), 0, 0)
            self.measures["cycle_time"] += Sum.of(picks, times - times.min())
            self.picks.append((at, counts, picks))

    def rule_out(self, machines: Ints) -> None:
        taken = [picks[counts == machines[at]] for at, counts, picks in self.picks]
        self.model.require(Sum.total(map(Sum.of, taken)), high=len(taken) - 1)

    def read(self, solution: Floats) -> Design:
        network = self.network
        nominal = self.given
        if network.nominal and not nominal:
            shares = solution[self.columns[network.nominal].shares]
            nominal = network.nominal.solved_flows(network.nominal.demand, shares)
        free = None
        if network.free:
            columns = self.columns[network.free]
            free = network.free.solved_flows(solution[columns.made], solution[columns.shares])
        return Design(network, np.rint(solution[self.machines]).astype(np.int64), nominal, free).trimmed()
