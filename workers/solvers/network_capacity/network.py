"""A network as arrays, its two-stage model, and plans of it. A way is one work center of an operation in a scenario."""

from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from typing import Any

import numpy as np

from app.kinds.network_capacity.problem import NetworkCapacityProblem
from workers.engine.arrays import by_period, cleaned, within
from workers.engine.candidate import Candidate
from workers.engine.grid import common_step, exact
from workers.engine.linear import Linear, Sum
from workers.kernels import Floats, Ints
from workers.solvers.network_capacity.queues import Queues


class Network:
    def __init__(self, problem: NetworkCapacityProblem) -> None:
        self.problem, centers, outlooks = problem, problem.work_centers, list(problem.outlooks.values())
        self.machine_cost, self.time, self.time_cost, self.most, self.max_share = (
            by_period(centers, name, 1)[:, 0]
            for name in ("machine_cost", "available_time", "time_cost", "max_machines", "max_utilization")
        )
        number, materials = ({one.id: at for at, one in enumerate(each)} for each in (centers, problem.materials))
        makings = [one for outlook in outlooks for one in outlook.products]
        self.scenario, self.product = (each.ravel() for each in np.indices((len(outlooks), len(problem.products))))
        self.demand = np.array([one.demand for one in makings], float)
        self.chance = np.array([one.probability for one in outlooks])
        self.is_nominal = np.array([one.is_nominal for one in outlooks])
        self.operations = [
            (volume, turn, times) for volume, one in enumerate(makings) for turn, times in enumerate(one.times, 1)
        ]
        ways = [
            (at, volume, number[name], len(times), time)
            for at, (volume, _, times) in enumerate(self.operations)
            for name, time in times.items()
        ]
        table = np.array(ways, float).reshape(-1, 5).T
        (self.operation, self.volume, self.center, self.choices), self.way_time = table[:4].astype(np.int64), table[4]
        table = (
            np.array(
                [(at, materials[name], each) for at, one in enumerate(makings) for name, each in one.bom.items()], float
            )
            .reshape(-1, 3)
            .T
        )
        (self.user, self.material), self.usage = table[:2].astype(np.int64), table[2]
        material_cost, self.supply = (by_period(problem.materials, name, 1)[:, 0] for name in ("unit_cost", "supply"))
        price, outside = (
            by_period(problem.products, name, 1)[self.product, 0] for name in ("price", "outsourcing_cost")
        )
        weight, self.may_buy = self.chance[self.scenario], np.isfinite(outside) & ~self.is_nominal[self.scenario]
        self.made_margin = weight * (
            price - np.bincount(self.user, self.usage * material_cost[self.material], len(makings))
        )
        self.bought_margin = weight * np.where(self.may_buy, price - np.minimum(outside, 1e18), 0)
        self.way_cost = weight[self.volume] * self.way_time * self.time_cost[self.center]
        self.nominal = self.is_nominal[self.scenario[self.volume]]
        self.has_choice = bool((self.nominal & (self.choices > 1) & (self.demand[self.volume] > 0)).any())
        """Whether the loads that cycle time is measured on depend on the plan."""
        self.useful = np.ceil(self.loads(self.demand[self.volume]).max(0) / self.time).astype(np.int64)
        step = common_step(self.machine_cost)
        self.units: dict[str, Fraction] = {"investment": step} if step else {}

    def loads(self, shares: Floats) -> Floats:
        """By scenario and work center."""
        loads = np.zeros((len(self.chance), len(self.time)))
        np.add.at(loads, (self.scenario[self.volume], self.center), shares * self.way_time)
        return loads

    def queues(self, shares: Floats) -> Queues:
        own = shares * self.nominal
        return Queues(
            self.problem,
            *(np.bincount(self.center, each, len(self.time)).astype(float) for each in (own * self.way_time, own)),
        )


@dataclass(frozen=True, eq=False)
class Design:
    network: Network
    machines: Ints
    made: Floats
    bought: Floats
    shares: Floats

    @cached_property
    def values(self) -> dict[str, float]:
        network, investment = self.network, float((self.network.machine_cost * self.machines).sum())
        margin = (self.made * network.made_margin + self.bought * network.bought_margin).sum() - (
            self.shares * network.way_cost
        ).sum()
        queued = (
            {"cycle_time": network.queues(self.shares).cycle_time(self.machines)}
            if network.problem.asks_cycle_time
            else {}
        )
        return {"profit": float(margin) - investment, "investment": investment, **queued}

    def draft(self) -> dict[str, Any]:
        network, problem, numbers = self.network, self.network.problem, list(self.network.problem.outlooks)
        of = [
            {"scenario": numbers[scenario], "product": problem.products[product].id}
            for scenario, product in zip(network.scenario, network.product, strict=True)
        ]
        shared = np.flatnonzero(self.shares * (network.choices > 1))
        return {
            "machines": [
                {"work_center": one.id, "machines": count}
                for one, count in zip(problem.work_centers, self.machines.tolist(), strict=True)
            ],
            "volumes": [
                {**own, "made": made, "bought": bought}
                for own, made, bought in zip(of, cleaned(self.made), cleaned(self.bought), strict=True)
            ],
            "shares": [
                {
                    **of[network.volume[way]],
                    "operation": network.operations[network.operation[way]][1],
                    "work_center": problem.work_centers[network.center[way]].id,
                    "quantity": units,
                }
                for way, units in zip(shared, cleaned(self.shares[shared]), strict=True)
            ],
        }

    def candidate(self) -> Candidate | None:
        network, used = self.network, np.zeros((len(self.network.chance), len(self.network.supply)))
        np.add.at(used, (network.scenario[network.user], network.material), network.usage * self.made[network.user])
        fits = (
            within(network.loads(self.shares), self.machines * network.time).all()
            and within(used, network.supply).all()
        )
        if not fits or (self.machines > network.most).any() or not np.isfinite(list(self.values.values())).all():
            return None
        return Candidate({name: exact(round(value, 9)) for name, value in self.values.items()}, self.draft, self)


class TwoStage:
    """Model (1) to (6). With `machines` they are given, and with `nominal` the shares at the products' own demand."""

    def __init__(
        self, network: Network, machines: Ints | None = None, nominal: Floats | None = None, headroom: float = 1
    ) -> None:
        self.network, self.model, must = network, Linear(), network.is_nominal[network.scenario]
        model = self.model
        self.machines = model.columns(
            len(network.time),
            0 if machines is None else machines,
            network.most if machines is None else machines,
            machines is None,
        )
        self.made = model.columns(len(must), network.demand * must, network.demand)
        self.bought = model.columns(len(must), high=network.demand * network.may_buy)
        given = np.zeros(len(network.nominal)) if nominal is None else nominal * network.nominal
        self.shares = model.columns(len(given), given, np.where(network.nominal & (nominal is not None), given, np.inf))
        model.put(model.rows(len(must), high=network.demand), [self.made, self.bought])
        done = model.equations(len(network.operations))
        model.put(done[network.operation], self.shares)
        model.put(done, self.made[[volume for volume, *_ in network.operations]], -1)
        time = model.rows((len(network.chance), len(network.time)), high=0)
        model.put(time[network.scenario[network.volume], network.center], self.shares, network.way_time)
        model.put(
            time,
            self.machines,
            -network.time * np.where(network.is_nominal[:, None], np.minimum(network.max_share + 5e-10, headroom), 1),
        )
        supply = model.rows((len(network.chance), len(network.supply)), high=network.supply)
        model.put(supply[network.scenario[network.user], network.material], self.made[network.user], network.usage)
        investment = Sum.of(self.machines, network.machine_cost)
        margin = Sum.total(
            [
                Sum.of(self.made, network.made_margin),
                Sum.of(self.bought, network.bought_margin),
                Sum.of(self.shares, -network.way_cost),
            ]
        )
        self.measures = {"profit": margin + investment * -1, "investment": investment}

    def add_cycle_time(self, queues: Queues, hopeful: bool, most: float) -> None:
        """Under propagated variability, with the least or else the most that can come to each work center.

        Times of many machines differ by less than HiGHS's tolerance, so counts that alone pass the `most` are shut out.
        """
        network, model, stages, passed = self.network, self.model, [], None
        for at in queues.loaded:
            counts = queues.counts(at, int(network.useful[at]))
            times, after = queues.stage(at, counts, passed)
            stages.append((at, counts, times))
            passed = after.min(initial=1e9) if hopeful else after.max(initial=0)
        least = sum(times.min() for *_, times in stages)
        self.measures["cycle_time"], self.picks = Sum.of(constant=least), []
        for at, counts, times in stages:
            picks = model.columns(len(counts), high=least + times - times.min() <= most + 5e-8, whole=True)
            model.require(Sum.of(picks), 1, 1)
            model.require(Sum.of(picks, counts) + Sum.of(self.machines[at], -1), 0, 0)
            self.measures["cycle_time"] += Sum.of(picks, times - times.min())
            self.picks.append((at, counts, picks))

    def rule_out(self, machines: Ints) -> None:
        taken = [picks[counts == machines[at]] for at, counts, picks in self.picks]
        self.model.require(Sum.total(map(Sum.of, taken)), high=len(taken) - 1)

    def read(self, solution: Floats) -> Design:
        """Machines that nothing needs are left out, even where they are free."""
        network, solution = self.network, np.where(solution > 1e-7, solution, 0)
        made, machines = solution[self.made], np.rint(solution[self.machines]).astype(np.int64)
        shares = np.where(network.choices > 1, solution[self.shares], made[network.volume])
        needed = np.ceil(network.loads(shares).max(0) / network.time - 1e-9).astype(np.int64)
        is_queued = np.bincount(network.center, shares * network.nominal * network.way_time, len(machines)) > 0
        return Design(
            network, np.where(is_queued, machines, np.minimum(machines, needed)), made, solution[self.bought], shares
        )
