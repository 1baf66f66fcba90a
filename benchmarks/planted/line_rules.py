"""A planner's rules for a line, in plain Python. Their units are timed by the code behind `evaluate`."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from math import gcd, inf
from typing import Any

from app.kinds.shop.flow_shop.line import Line, Unit
from app.kinds.shop.flow_shop.problem import FlowShopProblem, LineOrder
from app.kinds.shop.flow_shop.timing import Floor, time_sequence
from benchmarks.peers import Plan, Problem


class Planner:
    """Turns a ranking of the orders into a plan. `key_stage` is the stage whose machines the planner loads."""

    def __init__(self, problem: Problem, key_stage: str) -> None:
        self.problem = FlowShopProblem.model_validate(problem)
        self.line = Line(self.problem)
        self.key_stage = key_stage

    def times(self, order: LineOrder) -> dict[str, float]:
        """By the key stage's machines that can make the order."""
        return next(visit.times for visit in self.line.routes[order.product] if visit.stage.id == self.key_stage)

    def changeover(self, previous: LineOrder | None, order: LineOrder) -> float:
        before = previous.product if previous else None
        return sum(self.line.setup(stage, before, order.product) for stage in self.line.setups)

    def valid(self, ranking: list[LineOrder]) -> list[LineOrder]:
        """The ranking with the frozen start first, and no second pass ahead of its first."""
        ranked = {name: self.line.orders[name] for name in self.problem.sequence_start}
        for order in ranking:
            if order.after:
                ranked.setdefault(order.after, self.line.orders[order.after])
            ranked.setdefault(order.id, order)
        return list(ranked.values())

    def in_runs(self, ranking: list[LineOrder]) -> Plan:
        """One order after the other, each step on the machine that ends it first."""
        cycles = gcd(*(order.quantity for order in ranking)) if "cyclic" in self.problem.sequencing else 1
        cycle = [order.id for order in self.valid(ranking) for _ in range(order.quantity // cycles)]
        return _plan(time_sequence(self.line, cycle * cycles))

    @property
    def can_run_side_by_side(self) -> bool:
        is_free = self.problem.sequencing == "free" and self.problem.machine_choice == "free"
        return is_free and len(self.problem.machines_of[self.key_stage]) > 1

    def loaded(self, ranking: list[LineOrder]) -> dict[str, list[LineOrder]]:
        """Each order in turn goes to the key stage's machine that ends it first, counting the setup."""
        queues: dict[str, list[LineOrder]] = defaultdict(list)
        free: dict[str, float] = defaultdict(float)
        for order in self.valid(ranking):
            ends = {}
            for machine, time in self.times(order).items():
                previous = queues[machine][-1].product if queues[machine] else None
                ready = free[machine] + self.line.setup(self.key_stage, previous, order.product)
                ends[machine] = max(ready, self.problem.release_of(order)) + order.quantity * time
            chosen = min(ends, key=ends.__getitem__)
            queues[chosen].append(order)
            free[chosen] = ends[chosen]
        return queues

    def side_by_side(self, ranking: list[LineOrder]) -> Plan:
        """The loaded machines work at the same time: the one that is ready first takes its next unit."""
        queues = self.loaded(ranking)
        floor = Floor(self.line)
        frozen = list(self.problem.sequence_start)
        entered: Counter[str] = Counter()
        units: list[Unit] = []

        def ready(machine: str) -> float:
            order = queues[machine][0]
            if frozen:
                return 0 if order.id == frozen[0] else inf
            first_pass = floor.ends.get((order.after, entered[order.id] + 1), inf) if order.after else 0
            free, previous = floor.free[self.key_stage, machine]
            setup = self.line.setup(self.key_stage, previous, order.product)
            return max(free + setup, self.problem.release_of(order), first_pass)

        while busy := [machine for machine, queue in queues.items() if queue]:
            machine = min(busy, key=ready)
            order = queues[machine][0]
            entered[order.id] += 1
            unit = Unit(order, entered[order.id], len(units), self.line.routes[order.product])
            floor.place(unit, [machine if visit.stage.id == self.key_stage else "" for visit in unit.route])
            units.append(unit)
            del frozen[:1]
            if entered[order.id] == order.quantity:
                queues[machine].pop(0)
        return _plan(units)

    def plans(self, name: str, ranking: list[LineOrder]) -> Iterator[tuple[str, Plan]]:
        yield name, self.in_runs(ranking)
        if self.can_run_side_by_side:
            yield f"{name}, side by side", self.side_by_side(ranking)

    def by_rule(self) -> dict[str, Plan]:
        return {name: plan for rule, rank in RULES.items() for name, plan in self.plans(rule, rank(self))}


def _plan(units: list[Unit]) -> Plan:
    return {"sequence": [unit.order.id for unit in units], "operations": [row for unit in units for row in unit.rows]}


def _urgency(order: LineOrder) -> tuple[Any, Any]:
    return inf if order.due is None else order.due, order.release


def _earliest_due_date(planner: Planner) -> list[LineOrder]:
    return sorted(planner.problem.orders, key=_urgency)


def _family_campaigns(planner: Planner) -> list[LineOrder]:
    """The family with the most urgent order goes first."""
    campaigns: dict[str | None, list[LineOrder]] = defaultdict(list)
    for order in _earliest_due_date(planner):
        campaigns[planner.line.products[order.product].family].append(order)
    return [order for campaign in campaigns.values() for order in campaign]


def _least_setup_next(planner: Planner) -> list[LineOrder]:
    waiting = _earliest_due_date(planner)
    ranking = [waiting.pop(0)]
    while waiting:
        nearest = min(range(len(waiting)), key=lambda index: planner.changeover(ranking[-1], waiting[index]))
        ranking.append(waiting.pop(nearest))
    return ranking


def _longest_first(planner: Planner) -> list[LineOrder]:
    """Orders that few machines can make go before all others."""

    def rank(order: LineOrder) -> tuple[int, float]:
        times = planner.times(order)
        return len(times), -order.quantity * min(times.values())

    return sorted(planner.problem.orders, key=rank)


RULES: dict[str, Callable[[Planner], list[LineOrder]]] = {
    "earliest due date": _earliest_due_date,
    "family campaigns": _family_campaigns,
    "least setup next": _least_setup_next,
    "longest first": _longest_first,
}
