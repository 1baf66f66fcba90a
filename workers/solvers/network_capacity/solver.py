"""Chooses machines by the two-stage MIP or from an exact front, and searches the shares of work that can be shared."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from functools import partial
from typing import Any

import numpy as np

from app.kinds.faults import pointer
from app.kinds.network_capacity.problem import NetworkCapacityProblem
from app.kinds.request import Options
from app.kinds.result import Note, note
from app.kinds.values import counted, figure
from workers.engine.candidate import Candidate, on_caps
from workers.engine.grid import exact
from workers.engine.highs import Highs
from workers.engine.linear import Sum
from workers.engine.mip import Goal, range_of
from workers.engine.step import Step
from workers.kernels import Floats, Ints
from workers.solvers.network_capacity.levels import flows_for, in_two_levels
from workers.solvers.network_capacity.network import Design, Network, TwoStage
from workers.solvers.network_capacity.queues import Front, Queues
from workers.solvers.network_capacity.rounding import Rounding

SHARE_ROUNDS = 12


class Solver:
    def __init__(self, problem: NetworkCapacityProblem, options: Options, starts: list[Any]) -> None:
        self.network, self.method, self.warnings = Network(problem), options.method, list[Note]()
        self.front: Front | None = None
        self.levelled: list[Design] | None = None
        self.random = np.random.default_rng(options.seed)

    def resolution(self, measure: str) -> Fraction | None:
        return self.network.units.get(measure)

    def _candidate(self, step: Step, design: Design) -> Candidate | None:
        """Where profit is not asked for, the flows are still the best for the machines."""
        network = self.network
        if "profit" not in step.aim.measures and not network.is_nominal.all() and design.candidate():
            richer = flows_for(network, design.machines, design.shares, step.afterwards(step.aim, step.run.left))
            design = richer if richer and richer.candidate() else design
        return design.candidate()

    def _offer(self, step: Step, design: Design | None) -> None:
        if found := design and self._candidate(step, design):
            step.offer(on_caps(step.aim, found))

    def _obstacles(self) -> Iterator[Note]:
        """From the work that only one work center can do."""
        network, problem = self.network, self.network.problem
        queues = network.queues(network.demand[network.volume] * (network.choices == 1))
        for at in np.flatnonzero(
            (queues.fewest > network.most) | ((queues.busy > 0) & (network.max_share == 0))
        ).tolist():
            center = problem.work_centers[at]
            allowed = counted(network.most[at], "machine") if center.max_utilization else ""
            message = f"{center.id} has work for {figure(round(queues.busy[at], 2))} machines. " + (
                f"To stay below 100% and within its max_utilization, it needs more than its {allowed}."
                if allowed
                else "Its max_utilization of 0 allows none."
            )
            yield note("overload", message, pointer("problem", "work_centers", at))

    def improve(self, step: Step) -> None:
        network = self.network
        if causes := list(self._obstacles()):
            step.prove_none(*causes)
            return
        if network.problem.samples and "profit" in step.aim.measures:
            step = step.unproving()
        nominal = network.demand[network.volume] / network.choices
        if self.method == "hierarchical" and self._in_levels(step):
            return
        if not network.problem.asks_cycle_time:
            self._offer(step, flows_for(network, 0 * network.useful, None, step))
            helpers = [Rounding(network, step, partial(self._offer, step)).run] if step.threads > 1 else []
            step.lead(lambda: self._by_model(step, TwoStage(network), proves=True), helpers)
        elif network.has_choice:
            self._with_shares(step)
        else:
            self._at_loads(step, nominal, proves=True)

    def _by_model(self, step: Step, model: TwoStage, proves: bool, seconds: float | None = None) -> Design | None:
        """Gives the model's best solution, if it is solved."""
        goal = Goal(step, model.model, model.measures, self.network.units)
        outcome = goal.minimise(
            lambda found: self._candidate(step, model.read(found)), seconds or step.left, proves=proves
        )
        return model.read(outcome.solution) if outcome.finished and outcome.solution is not None else None

    def _at_loads(self, step: Step, nominal: Floats, proves: bool) -> None:
        network, queues = self.network, self.network.queues(nominal)
        if (queues.fewest > network.most).any():
            return
        if "profit" not in step.aim.measures or len(network.chance) == 1:
            self._from_front(step, queues, nominal, proves)
            return
        proves &= queues.are_counts_complete
        for hopeful in (False, True)[not queues.is_propagated :]:
            model = TwoStage(network, nominal=nominal)
            model.add_cycle_time(queues, hopeful, range_of(step.aim, "cycle_time", {})[1])
            while (
                (found := self._by_model(step, model, proves and hopeful))
                and hopeful
                and queues.is_propagated
                and not step.over
            ):
                self._offer(
                    step, replace(flows_for(network, found.machines, nominal, step) or found, machines=found.machines)
                )
                model.rule_out(found.machines)

    def _from_front(self, step: Step, queues: Queues, nominal: Floats, proves: bool) -> None:
        """With one scenario, profit is a constant less the investment."""
        network, aim = self.network, step.aim
        if not (proves and self.front):
            self.front = queues.front(lambda at, counts: network.machine_cost[at] * counts, step.until(0.5 * step.left))
        front = self.front
        first = flows_for(network, self.front.machines[0], nominal, step.afterwards(aim, step.run.left))
        if first is None:
            if proves and step.left > 0:
                step.prove_none()
            return
        values = {
            "investment": front.costs,
            "cycle_time": front.times,
            "profit": first.values["profit"] + front.costs[0] - front.costs,
        }
        scores = np.max(
            [
                sum(
                    (float(weight) * values[name] for name, weight in row.weights.items()),
                    0 * front.costs + float(row.constant),
                )
                for row in aim.rows
            ],
            axis=0,
        )
        for name in aim.measures:
            low, high = range_of(aim, name, network.units)
            scores[(values[name] < low - 5e-8) | (values[name] > high + 5e-8)] = np.inf
        if np.isfinite(scores.min()):
            self._offer(step, replace(first, machines=front.machines[scores.argmin()]))
        if proves and front.is_exact and (step.best or not np.isfinite(scores.min())):
            step.prove_none()
        elif proves:
            step.prove_floors(
                {
                    "investment": exact(front.costs[0]),
                    "cycle_time": exact(float(queues.process.sum()) * (1 - 1e-9)),
                    "profit": exact(round(values["profit"][0], 9)),
                }
            )

    def _some_shares(self, step: Step, turn: int) -> Floats | None:
        """The shares of the most profitable plan with some headroom, or of one with random prices for the ways."""
        network = self.network
        model = TwoStage(network, headroom=(0.999, 0.9, 0.75)[turn % 3])
        prices = Sum.of(model.shares, self.random.random(len(model.shares)) * network.nominal * network.way_time)
        objective = model.measures["profit"] * -1 if turn < 3 else prices
        solution = (
            Highs(model.model, objective, options={"mip_rel_gap": 1e-3})
            .solve(lambda: step.over, 0.2 * step.left)
            .solution
        )
        return None if solution is None else model.read(solution).shares

    def _shifted(self, design: Design, step: Step) -> Floats:
        """Moves work between the ways of one operation at a time, for as long as the aim gains at these machines."""
        network, open_ways = self.network, np.flatnonzero(self.network.nominal & (self.network.choices > 1))

        def score(one: Design) -> tuple[float, ...]:
            if not np.isfinite(one.values["cycle_time"]):
                return (np.inf,)
            values = {name: Fraction(value) for name, value in one.values.items()}
            return (
                float(sum(max(cap.value(values), Fraction(0)) for cap in step.aim.caps)),
                float(step.aim.value(values)),
                one.values["cycle_time"],
            )

        best = score(design)
        for _ in range(60 * len(open_ways)):
            way, shares = self.random.choice(open_ways), design.shares.copy()
            other = self.random.choice(np.flatnonzero(network.operation == network.operation[way]))
            units = shares[way] * (1 if self.random.random() < 0.2 else 10 ** self.random.uniform(-3, 0))
            shares[way], shares[other] = shares[way] - units, shares[other] + units
            if way != other and not step.over and (found := score(trial := replace(design, shares=shares))) < best:
                design, best = trial, found
        self._offer(step, design)
        return design.shares

    def _with_shares(self, step: Step) -> None:
        """The bound leaves waiting out: an operation's time is no less than the quickest on its work centers."""
        network, relaxed = self.network, TwoStage(self.network)
        is_used, quickest = network.nominal & (network.demand[network.volume] > 0), np.full(len(network.time), np.inf)
        np.minimum.at(quickest, network.center[is_used], network.way_time[is_used])
        surely = np.unique(network.center[is_used & (network.choices == 1)])
        relaxed.measures["cycle_time"] = Sum.of(constant=float(quickest[surely].sum()))
        self._by_model(step, relaxed, proves=True, seconds=0.2 * step.left)
        for turn in range(SHARE_ROUNDS):
            shares = None if step.over else self._some_shares(step, turn)
            part = step.aside(step.aim, step.left / 2, passes_on=True)
            for _ in range(3 * (shares is not None)):
                assert shares is not None
                self._at_loads(part, shares, proves=False)
                most = np.minimum(network.most, 2 * network.useful + 5).astype(np.int64)
                if start := (part.best.state if part.best else flows_for(network, most, shares, step)):
                    shares = self._shifted(start, part)

    def _in_levels(self, step: Step) -> bool:
        """Returns whether that gives a plan."""
        network, is_queued = self.network, self.network.problem.asks_cycle_time
        if self.levelled is None:
            nominal = (
                self._some_shares(step, 1)
                if is_queued and network.has_choice
                else network.demand[network.volume] / network.choices
            )
            queues = network.queues(nominal) if is_queued and nominal is not None else None
            if nominal is None or not len(network.time):
                return False
            points: Ints = in_two_levels(network, queues, nominal, step)
            self.levelled = [found for machines in points if (found := flows_for(network, machines, nominal, step))]
        for design in self.levelled:
            self._offer(step, design)
        return step.best is not None


def warm() -> None:
    """It has no kernels."""
