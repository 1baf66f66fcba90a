"""Finds the running and frozen turns that must give way, since they make a circle with routings or materials."""

from collections import Counter, defaultdict, deque
from collections.abc import Iterator
from functools import cached_property
from typing import TYPE_CHECKING

from app.kinds.shop.work_orders.holds import FREE_TURN, Holds, Place, stated_holds
from app.kinds.shop.work_orders.work import OpenOperation, OpenOrder

if TYPE_CHECKING:
    from app.kinds.shop.work_orders.problem import WorkOrdersProblem

STOCK_NOISE = 1e-9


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

    def _at_the_root(self, blocking: OpenOperation) -> tuple[OpenOperation, bool]:
        """Follows what it waits for, to the last turn on that way. A turn that only waits for a circle is kept.

        Also says whether the way ends in a circle, and not at a material of which no more can come.
        """
        seen = set()
        operation: OpenOperation | None = blocking
        while operation and operation not in seen:
            seen.add(operation)
            if (lacking := self._lacks(operation)) is not None:
                operation = self._supplier_of(lacking)
            else:
                operation = self._first_at(self.machines[operation][0])
                blocking = operation or blocking
        return blocking, operation is not None

    def _took_too_soon(self) -> list[OpenOperation]:
        """Work whose turn puts it before an order that needs its machine and its material, and would add more."""
        starved: dict[Place, set[str]] = defaultdict(set)
        for material in self.stock:
            for order in {operation.order for operation in self.waiting_for.get(material, ())}:
                for operation in self._before_more_comes(order, material):
                    for machine in self.machines[operation]:
                        starved[machine].add(material)
        return [
            one
            for one in self.holds.turns
            if self.machines[one] and (lacking := starved[self.machines[one][0]]) and lacking & self._taken_up_to(one)
        ]

    def _taken_up_to(self, operation: OpenOperation) -> set[str]:
        """The materials that are taken once an operation has had its turn, other than by itself in vain."""
        taken = {*self._takes(operation)} if operation in self.done else set()
        for earlier in self._with_all_before(operation.follows):
            taken |= self._takes(earlier).keys()
        return taken

    @staticmethod
    def _with_all_before(operations: list[OpenOperation]) -> set[OpenOperation]:
        found, to_visit = set(), list(operations)
        while to_visit:
            if (operation := to_visit.pop()) not in found:
                found.add(operation)
                to_visit += operation.follows
        return found

    def _before_more_comes(self, order: OpenOrder, material: str) -> set[OpenOperation]:
        """The operations that an order has still to do in order to add a material."""
        is_output = order.given.product == material
        givers = [one for one in order.operations if is_output or material in one.given.by_products]
        return self._with_all_before(givers) - self.done

    def give_way(self) -> None:
        """Work that only lacks material is passed over but keeps its turn, since a plan may give it another's."""
        lost, passed_over = self.holds.given_way, {}
        while True:
            while self.to_try:
                if (operation := self.to_try.popleft()) not in self.done:
                    self._try(operation)
            if (blocking := self._blocking()) is None:
                break
            first, is_in_a_circle = self._at_the_root(blocking)
            turn = self.holds.turns.pop(first)
            if is_in_a_circle:
                lost.append(first)
            else:
                passed_over[first] = turn
            self._wake(self.machines[first][0])
        lost += [operation for operation in passed_over if operation in self.done]
        self.holds.turns |= {operation: turn for operation, turn in passed_over.items() if operation not in self.done}
        for operation in self._took_too_soon():
            del self.holds.turns[operation]
            lost.append(operation)


def holds_of(problem: "WorkOrdersProblem") -> Holds:
    holds = stated_holds(problem)
    if holds.turns:
        _DryRun(problem, holds).give_way()
    return holds
