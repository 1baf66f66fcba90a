"""What running work and the frozen zone fix: an operation's machine, and its turn there."""

from collections import Counter, defaultdict, deque
from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

from app.kinds.shop.work_orders.work import OpenOperation, OpenOrder

if TYPE_CHECKING:
    from app.kinds.shop.work_orders.problem import WorkOrdersProblem

Place = tuple[str, str | None]
"""A work center and a machine."""
RUNNING_TURN = 0
FREE_TURN = 2**30
STOCK_NOISE = 1e-9


@dataclass
class Holds:
    places: dict[OpenOperation, list[Place]] = field(default_factory=dict)
    """The only places at which these operations may be done."""
    turns: dict[OpenOperation, int] = field(default_factory=dict)
    """On a machine, no operation starts before one with a lower turn. Those not listed have `FREE_TURN`.

    Running work has `RUNNING_TURN`, and shares no load with other work. Frozen work has turns from 1.
    """
    given_way: list[OpenOperation] = field(default_factory=list)
    """The operations that lost their turn, because it made a circle with the routings or materials."""


def _allowed(operation: OpenOperation, center: str | None, machine: str | None) -> list[Place]:
    """The places of its routing that match. None matches anything."""
    places: dict[Place, None] = {}
    for way in operation.ways:
        if center in (None, way.center.id):
            machines = way.machines if machine is None else filter(way.allows, [machine])
            places |= {(way.center.id, one): None for one in machines}
    return list(places)


def _stated(problem: "WorkOrdersProblem") -> Holds:
    holds = Holds()
    freeze = None if problem.freeze_until is None else problem.timeline.moment(problem.freeze_until)
    frozen: dict[OpenOperation, int] = {}
    for operation in problem.work.operations:
        planned, report = operation.planned, operation.progress
        is_frozen = planned and freeze is not None and planned.start < freeze
        if planned and is_frozen and (places := _allowed(operation, planned.work_center, planned.machine)):
            holds.places[operation] = places
            if planned.machine is not None:
                frozen[operation] = planned.start
        if report and report.running:
            frozen.pop(operation, None)
            holds.turns[operation] = RUNNING_TURN
            if report.work_center is not None or report.machine is not None:
                _hold_where_it_runs(holds, operation, _allowed(operation, report.work_center, report.machine))
    turn_at = {start: turn for turn, start in enumerate(sorted(set(frozen.values())), 1)}
    holds.turns |= {operation: turn_at[start] for operation, start in frozen.items()}
    return holds


def _hold_where_it_runs(holds: Holds, operation: OpenOperation, reported: list[Place]) -> None:
    """The shop's report wins over the freeze, which only settles what the report leaves open."""
    also_frozen = [place for place in holds.places.get(operation, ()) if place in reported]
    if reported:
        holds.places[operation] = also_frozen or reported


class _DryRun:
    """Does all the work once, without times. Where nothing can go on but for a turn, that turn gives way."""

    def __init__(self, problem: "WorkOrdersProblem", holds: Holds) -> None:
        self.problem, self.holds = problem, holds
        self.stock: dict[str, float] = {
            one.id: one.initial_stock + sum(receipt.quantity for receipt in one.receipts) for one in problem.materials
        }
        self._add_purchases()
        self.machines = {operation: self._machines(operation) for operation in problem.work.operations}
        self.queues: dict[Place, deque[OpenOperation]] = defaultdict(deque)
        """By machine, the operations that have a turn there."""
        for operation in sorted(holds.turns, key=holds.turns.__getitem__):
            if self.machines[operation]:
                self.queues[self.machines[operation][0]].append(operation)
        self.done: set[OpenOperation] = set()
        self.left_in = Counter(operation.order for operation in problem.work.operations)
        self.waiting_for: dict[object, list[OpenOperation]] = defaultdict(list)
        """By an operation, an order, a material or a machine."""
        self.to_try = deque(sorted(problem.work.operations, key=self._turn))

    def _add_purchases(self) -> None:
        balance = dict(self.stock)
        for operation in self.problem.work.operations:
            for material, amount in self._takes(operation).items():
                balance[material] -= amount
            for material, amount in self._gives(operation):
                balance[material] += amount
        for order in self.problem.work.orders:
            if order.given.product in balance:
                balance[order.given.product] += order.given.quantity
        for one in self.problem.materials:
            if one.lead_time is not None:
                self.stock[one.id] += max(0, -balance[one.id])

    @staticmethod
    def _takes(operation: OpenOperation) -> dict[str, float]:
        takes: dict[str, float] = defaultdict(float)
        for material, each in operation.bom():
            takes[material] += each * operation.order.given.quantity
        return takes

    @staticmethod
    def _gives(operation: OpenOperation) -> Iterator[tuple[str, float]]:
        return ((name, each * operation.order.given.quantity) for name, each in operation.given.by_products.items())

    def _machines(self, operation: OpenOperation) -> list[Place]:
        """The machines that ever open for it; none if it can be done without a place in a machine's order."""
        held = self.holds.places.get(operation)
        machines: list[Place] = []
        for way in operation.ways:
            for machine in way.machines:
                if held is None or (way.center.id, machine) in held:
                    if machine is None or operation.is_milestone(way):
                        return []
                    machines.append((way.center.id, machine))
        if len(machines) == 1:
            return machines
        centers, hours = self.problem.center_named, self.problem.hours
        return [place for place in machines if hours.of_machine(centers[place[0]], place[1]).opens] or machines

    def _turn(self, operation: OpenOperation) -> int:
        return self.holds.turns.get(operation, FREE_TURN)

    def _first_at(self, machine: Place) -> OpenOperation | None:
        queue = self.queues.get(machine)
        while queue and (queue[0] in self.done or queue[0] not in self.holds.turns):
            queue.popleft()
        return queue[0] if queue else None

    def _is_its_turn(self, operation: OpenOperation, machine: Place) -> bool:
        first = self._first_at(machine)
        return first is None or self._turn(first) >= self._turn(operation)

    def _lacks(self, operation: OpenOperation) -> OpenOperation | OpenOrder | str | None:
        """An earlier operation, an earlier order or a material that it must still wait for."""
        for earlier in operation.follows:
            if earlier not in self.done:
                return earlier
        if not operation.is_running:
            for order in operation.order.follows:
                if self.left_in[order]:
                    return order
        for material, amount in self._takes(operation).items():
            if amount * (1 - STOCK_NOISE) > self.stock[material] + STOCK_NOISE:
                return material
        return None

    def _try(self, operation: OpenOperation) -> None:
        machines = self.machines[operation]
        if (lacking := self._lacks(operation)) is not None:
            self.waiting_for[lacking].append(operation)
        elif machines and not any(self._is_its_turn(operation, machine) for machine in machines):
            for machine in machines:
                self.waiting_for[machine].append(operation)
        else:
            self._do(operation)

    def _wake(self, awaited: object) -> None:
        self.to_try.extend(self.waiting_for.pop(awaited, ()))

    def _do(self, operation: OpenOperation) -> None:
        order = operation.order
        self.done.add(operation)
        self.left_in[order] -= 1
        for material, amount in self._takes(operation).items():
            self.stock[material] -= amount
        gives = list(self._gives(operation))
        if not self.left_in[order]:
            self._wake(order)
            if order.given.product in self.stock:
                gives.append((order.given.product, order.given.quantity))
        for material, amount in gives:
            self.stock[material] += amount
            self._wake(material)
        self._wake(operation)
        if operation in self.holds.turns and self.machines[operation]:
            self._wake(self.machines[operation][0])

    def _blocking(self) -> OpenOperation | None:
        """An operation that cannot start although it is first on a machine for which other work waits."""
        for machine in self.queues:
            is_awaited = any(one not in self.done for one in self.waiting_for.get(machine, ()))
            if is_awaited and (first := self._first_at(machine)):
                return first
        return None

    @cached_property
    def _makers(self) -> dict[str, deque[OpenOperation]]:
        """By material, the operations that must be done for more of it to come."""
        makers: dict[str, deque[OpenOperation]] = defaultdict(deque)
        for operation in self.problem.work.operations:
            for material in (operation.order.given.product, *operation.given.by_products):
                makers[material].append(operation)
        return makers

    def _supplier_of(self, lacking: OpenOperation | OpenOrder | str) -> OpenOperation | None:
        """An operation that is not done, and that helps to end this lack."""
        if isinstance(lacking, OpenOperation):
            return lacking
        if isinstance(lacking, OpenOrder):
            return next(operation for operation in lacking.operations if operation not in self.done)
        makers = self._makers[lacking]
        while makers and makers[0] in self.done:
            makers.popleft()
        return makers[0] if makers else None

    def _at_the_root(self, blocking: OpenOperation) -> OpenOperation:
        """Follows what it waits for, to the last turn on that way. A turn that only waits for a circle is kept."""
        seen = set()
        operation: OpenOperation | None = blocking
        while operation and operation not in seen:
            seen.add(operation)
            if (lacking := self._lacks(operation)) is not None:
                operation = self._supplier_of(lacking)
            else:
                operation = self._first_at(self.machines[operation][0])
                blocking = operation or blocking
        return blocking

    def give_way(self) -> None:
        lost: list[OpenOperation] = []
        while True:
            while self.to_try:
                if (operation := self.to_try.popleft()) not in self.done:
                    self._try(operation)
            if (blocking := self._blocking()) is None:
                break
            first = self._at_the_root(blocking)
            del self.holds.turns[first]
            lost.append(first)
            self._wake(self.machines[first][0])
        # An operation that can never be done made no circle: its order is left out.
        self.holds.given_way = [operation for operation in lost if operation in self.done]


def holds_of(problem: "WorkOrdersProblem") -> Holds:
    holds = _stated(problem)
    if holds.turns:
        _DryRun(problem, holds).give_way()
    return holds
