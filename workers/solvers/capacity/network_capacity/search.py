"""Chooses machines for one set of scenarios, by the two-stage MIP or from an exact front."""

from functools import partial

import numpy as np

from workers.engine.candidate import Candidate, on_caps
from workers.engine.grid import exact
from workers.engine.linear import Sum
from workers.engine.mip import Goal, range_of
from workers.engine.step import Step
from workers.solvers.capacity.network_capacity.flows import Cases, Flows
from workers.solvers.capacity.network_capacity.levels import in_two_levels
from workers.solvers.capacity.network_capacity.marginal import machines_by_rule
from workers.solvers.capacity.network_capacity.model import TwoStage
from workers.solvers.capacity.network_capacity.network import Design, Network
from workers.solvers.capacity.network_capacity.offers import best_design, offer, scores_of
from workers.solvers.capacity.network_capacity.queues import Front, Queues
from workers.solvers.capacity.network_capacity.rounding import Rounding
from workers.solvers.capacity.network_capacity.rules import Sizing, cheapest_flows
from workers.solvers.capacity.network_capacity.sharing import HEADROOMS, with_headroom
from workers.solvers.capacity.network_capacity.starts import Start
from workers.solvers.capacity.network_capacity.walk import Walk

BOUND_SHARE = MACHINES_SHARE = 0.15
"""Where work can be shared, the shares of the time for the MIP that gives the bound and for one that picks machines."""
SHORT_LINE = 6
"""With more work centers in a line, an exact front takes too long unless it is to prove something."""
FEW_WAYS = 100
"""With more, only one MIP is asked for shares once there is a plan."""
STARTS_SHARE = 0.3
"""Of a step's time, the most that goes to finding flows for the plans to start from."""


class Search:
    """Its proofs hold for its own network's scenarios."""

    def __init__(self, network: Network, method: str, starts: list[Start]) -> None:
        self.network = network
        self.method = method
        self.untried = list(starts)
        self.started: list[Design] = []
        self.sizing = Sizing(network, network.free) if network.free and not network.nominal else None
        self.front: Front | None = None
        self.levelled: list[Design] | None = None

    def improve(self, step: Step) -> None:
        network = self.network
        if self.method == "hierarchical" and self._in_levels(step):
            self._offer_starts(step)
            return
        self._offer_starts(step)
        if not network.nominal:
            offer(step, network.design(0 * network.useful, None, lambda: step.left <= 0))
            if self.sizing:
                self.sizing.search(step, step.until(STARTS_SHARE * step.left))
            helpers = [Rounding(network, step, partial(offer, step)).run] if step.threads > 1 and network.free else []
            step.lead(lambda: self._by_model(step, TwoStage(network), proves=True), helpers)
        elif network.has_choice:
            self._with_shares(step, network.nominal)
        else:
            self._at_loads(step, network.nominal.flows(network.nominal.demand), proves=True)

    def sketch(self, step: Step) -> None:
        """Gives a first plan, without a MIP where its relaxation can be rounded."""
        if self.network.nominal or self.method == "hierarchical":
            self.improve(step)
        else:
            Rounding(self.network, step, partial(offer, step)).round(lambda: step.over)

    def _offer_starts(self, step: Step) -> None:
        over = step.until(STARTS_SHARE * step.left)
        while self.untried and not over():
            start = self.untried.pop(0)
            self.started.append(self.network.design(start.machines, start.nominal, lambda: step.left <= 0).trimmed())
        for design in self.started:
            offer(step, design)

    def _by_model(self, step: Step, model: TwoStage, proves: bool, seconds: float | None = None) -> Design | None:
        """Gives the model's best solution, if it is solved."""
        known = best_design(step)
        hint = (model.machines, known.machines.astype(float)) if known and known.machines.any() else None
        goal = Goal(step, model.model, model.measures, self.network.units)
        outcome = goal.minimise(
            lambda found: model.read(found).candidate(), seconds or step.left, proves=proves, hint=hint
        )
        return model.read(outcome.solution) if outcome.finished and outcome.solution is not None else None

    def _at_loads(self, step: Step, nominal: Flows, proves: bool) -> None:
        network = self.network
        queues = network.queues(nominal)
        if (queues.fewest > network.most).any():
            return
        if not step.best:
            machines = machines_by_rule(network, queues, step.aim, nominal.own_margin, lambda: step.over)
            if machines is not None:
                offer(step, network.design(machines, nominal, lambda: step.left <= 0))
        if not network.free:
            self._from_front(step, queues, nominal, proves)
            return
        proves &= queues.are_counts_complete
        if queues.is_propagated:
            self._by_model(step, self._queued_model(step, queues, nominal, is_relaxed=False), proves=False)
        model = self._queued_model(step, queues, nominal, is_relaxed=True)
        while (found := self._by_model(step, model, proves)) and queues.is_propagated and not step.over:
            offer(step, network.design(found.machines, nominal, lambda: step.left <= 0))
            model.rule_out(found.machines)

    def _queued_model(self, step: Step, queues: Queues, nominal: Flows, is_relaxed: bool) -> TwoStage:
        model = TwoStage(self.network, nominal)
        model.add_cycle_time(queues, is_relaxed, range_of(step.aim, "cycle_time", {})[1])
        return model

    def _from_front(self, step: Step, queues: Queues, nominal: Flows, proves: bool) -> None:
        """Without free scenarios, profit is a constant less the investment."""
        network = self.network
        if not (proves and self.front):
            is_long_line = queues.is_propagated and len(queues.loaded) > SHORT_LINE
            over = step.until(0 if is_long_line and not proves else 0.5 * step.left)
            self.front = queues.front(lambda at, counts: network.machine_cost[at] * counts, over)
        front = self.front
        if not nominal.fits(front.machines[0] * network.time):
            if proves:
                step.prove_none()
            return
        values = {"investment": front.costs, "cycle_time": front.times, "profit": nominal.margin - front.costs}
        scores = scores_of(step.aim, values)
        is_settled = not np.isfinite(scores.min()) or offer(
            step, Design(network, front.machines[scores.argmin()], nominal, None)
        )
        if proves and front.is_exact and is_settled:
            step.prove_none()
        elif proves:
            floors = {
                "investment": exact(round(front.costs[0], 9)),
                "cycle_time": exact(float(queues.process.sum()) * (1 - 1e-9)),
                "profit": exact(round(values["profit"][0], 9)),
            }
            step.prove_floors(on_caps(step.aim, Candidate(floors, dict)).values)

    def _with_shares(self, step: Step, cases: Cases) -> None:
        """Where work can be shared, all threads anneal. The first also runs the MIPs, for a bound and for machines."""
        network = self.network
        by_rule = cheapest_flows(network, cases)
        walks = [Walk(network, step, by_rule, stream) for stream in range(step.threads)]
        walks[0].round()

        def lead() -> None:
            relaxed = TwoStage(network)
            relaxed.measures["cycle_time"] = Sum.of(constant=_least_cycle_time(cases))
            self._by_model(step, relaxed, proves=True, seconds=BOUND_SHARE * min(step.threads, 2) * step.left)
            for known in dict.fromkeys(filter(None, (best_design(step), *self.started[:1]))):
                self._alternate(step, known, walks[0])
            for headroom in HEADROOMS:
                is_worth_it = not step.best or len(cases.way_recipe) <= FEW_WAYS or headroom == HEADROOMS[0]
                if is_worth_it and not step.over and (design := with_headroom(network, headroom, step)):
                    walks[0].balance(design)
                    self._alternate(step, design, walks[0])
            walks[0].run()

        step.side_by_side(lead, *(walk.run for walk in walks[1:]))

    def _alternate(self, step: Step, known: Design, walk: Walk) -> None:
        """Improves the machines for its shares, and then the shares for those machines."""
        part = step.aside(step.aim, MACHINES_SHARE * step.left, passes_on=True)
        if known.nominal and not step.over:
            self._at_loads(part, known.nominal, proves=False)
        if design := best_design(part):
            walk.balance(design)

    def _in_levels(self, step: Step) -> bool:
        """Returns whether that gives a plan."""
        network = self.network
        if self.levelled is None:
            nominal = network.nominal.flows(network.nominal.demand) if network.nominal else None
            if network.has_choice:
                roomy = with_headroom(network, HEADROOMS[1], step)
                nominal = roomy.nominal if roomy else None
            if (network.nominal and not nominal) or not len(network.time):
                return False
            self.levelled = [
                network.design(machines, nominal, lambda: step.left <= 0).trimmed()
                for machines in in_two_levels(network, nominal, step)
                if step.left > 0
            ]
        for design in self.levelled:
            offer(step, design)
        return step.best is not None


def _least_cycle_time(cases: Cases) -> float:
    """Waiting is left out: a work center that is sure to be loaded takes no less than its quickest operation."""
    is_sole = cases.demand[0, cases.sole_times.user] > 0
    is_way = cases.demand[0, cases.way_recipe] > 0
    sole_centers = cases.sole_times.resource[is_sole]
    quickest = np.full(cases.centers, np.inf)
    np.minimum.at(quickest, sole_centers, (cases.sole_times.amount / cases.sole_visits.amount)[is_sole])
    np.minimum.at(quickest, cases.ways.resource[is_way], cases.ways.amount[is_way])
    return float(quickest[np.unique(sole_centers)].sum())
