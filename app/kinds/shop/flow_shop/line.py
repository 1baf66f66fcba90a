"""The checker's reading of a flow-shop problem: routes, setups and downtimes, ready to look up."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property
from math import gcd

from app.kinds.shop.flow_shop.elapsed import ElapsedTime
from app.kinds.shop.flow_shop.plan import LineOperation
from app.kinds.shop.flow_shop.problem import FlowShopProblem, LineOrder, Product, Stage


@dataclass(frozen=True, slots=True)
class Visit:
    stage: Stage
    times: dict[str, float]
    """By the machines that can do it, in their listed order."""
    buffer: int | None


@dataclass(slots=True)
class Unit:
    order: LineOrder
    number: int
    position: int
    route: list[Visit]
    rows: list[LineOperation] = field(default_factory=list)

    def __str__(self) -> str:
        return f"unit {self.number} of {self.order.id}"


class Line:
    def __init__(self, problem: FlowShopProblem) -> None:
        self.problem = problem
        self.orders = {order.id: order for order in problem.orders}
        self.products = {product.id: product for product in problem.products}
        self.routes = {name: self._route(self.products[name]) for name in {order.product for order in problem.orders}}
        self.cycles = gcd(*(order.quantity for order in problem.orders)) if "cyclic" in problem.sequencing else 1
        self.cycle_length = sum(order.quantity for order in problem.orders) // max(self.cycles, 1)
        self.setup = cache(self._setup)
        self.setups: dict[str, dict[tuple[str | None, str | None], float]] = {}
        for entry in problem.setups:
            table = self.setups.setdefault(entry.stage, {})
            table[entry.previous, entry.next] = max(entry.time, table.get((entry.previous, entry.next), 0))
        self.downtimes: dict[tuple[str, str], list[tuple[float, float]]] = defaultdict(list)
        for down in problem.downtimes:
            if window := problem.window_of(down):
                for machine in [down.machine] if down.machine else problem.machines_of[down.stage]:
                    self.downtimes[down.stage, machine].append(window)

    @cached_property
    def elapsed(self) -> ElapsedTime:
        return ElapsedTime(self.problem.calendar)

    def _route(self, product: Product) -> list[Visit]:
        route = []
        for stage in self.problem.stages:
            if self.problem.visits(product, stage):
                time, machines = product.times.get(stage.id, 0), self.problem.machines_of[stage.id]
                by_machine = time if isinstance(time, dict) else dict.fromkeys(machines, time)
                times = {machine: by_machine[machine] for machine in machines if machine in by_machine}
                route.append(Visit(stage, times, self.problem.buffer_of(stage)))
        return route

    def _names(self, product: str | None) -> list[tuple[str | None, int]]:
        """What a side of a setup entry may say to match the product, and how specific that is."""
        if product is None:
            return [(None, 0)]
        family = self.products[product].family
        return [(None, 0), (product, 2), *([(family, 1)] if family else [])]

    def _setup(self, stage: str, previous: str | None, following: str) -> float:
        table = self.setups.get(stage, {})
        if previous == following:
            return table.get((previous, following), 0)
        matches = [
            (rank_before + rank_after, table[before, after])
            for before, rank_before in self._names(previous)
            for after, rank_after in self._names(following)
            if (before, after) in table
        ]
        return max(matches, default=(0, 0))[1]

    def units(self, sequence: Sequence[str]) -> list[Unit]:
        """The units of a sequence, as yet without their rows."""
        entered: Counter[str] = Counter()
        units = []
        for position, name in enumerate(sequence):
            entered[name] += 1
            order = self.orders[name]
            units.append(Unit(order, entered[name], position, self.routes[order.product]))
        return units

    def rotation(self, units: list[Unit]) -> dict[int, tuple[Unit, int]]:
        """By position, the earlier unit whose machines a unit's follow from, and how many machines it moves on."""
        if self.problem.machine_choice == "free":
            return {}
        if "cyclic" in self.problem.sequencing:
            pairs = zip(units, units[self.cycle_length :], strict=False)
            return {unit.position: (model, self.cycle_length) for model, unit in pairs if model.order is unit.order}
        numbered = {(unit.order.id, unit.number): unit for unit in units}
        return {unit.position: (numbered[unit.order.id, unit.number - 1], 1) for unit in units if unit.number > 1}

    def moved_on(self, stage: str, machine: str, steps: int) -> str:
        machines = self.problem.machines_of[stage]
        return machines[(machines.index(machine) + steps) % len(machines)]
