"""A whole instance's measures in its model. Times count in the model's steps."""

from collections.abc import Callable
from fractions import Fraction

from workers.engine.cp import Scales
from workers.solvers.shop.instance import IN_TICKS
from workers.solvers.shop.kernels import energy
from workers.solvers.shop.kernels.records import NEVER
from workers.solvers.shop.model.clock import Expression
from workers.solvers.shop.model.frame import Frame
from workers.solvers.shop.model.shop_model import ShopModel


def scales_of(frame: Frame) -> Scales:
    instance, shop = frame.instance, frame.instance.shop
    step = instance.time_step
    horizon = max(frame.horizon, 0) // step + 1
    lateness = horizon + max(0, -int(shop.order["due"].min())) // step
    ceilings = {
        energy.UNSCHEDULED_ORDERS: sum(instance.weights),
        energy.BROKEN_PINS: int(shop.way["broken_pins"].sum()),
        energy.TOTAL_TARDINESS: lateness * sum(instance.weights),
        energy.TARDY_ORDERS: len(shop.order),
        energy.MAX_TARDINESS: lateness,
        energy.MAKESPAN: horizon,
        energy.TOTAL_SETUP_TIME: horizon * instance.size,
        energy.MOVED_OPERATIONS: instance.size,
        energy.WAY_COST: int(shop.way["cost"].sum()),
    }
    in_time = {*IN_TICKS, energy.TOTAL_TARDINESS}
    units: dict[str, Fraction] = {
        name: instance.units.of(cell) * (step if cell in in_time else 1) for name, cell in instance.cells.items()
    }
    return Scales(units, {name: ceilings[cell] for name, cell in instance.cells.items()})


class Measures:
    def __init__(self, whole: ShopModel) -> None:
        self.whole, self.model, self.instance = whole, whole.model, whole.frame.instance
        ends = self.instance.order_ends.tolist()
        self._ends = {order: whole.tasks[ends[order]] for order in whole.is_planned}
        self._lateness: dict[int, Expression] = {}

    def _by_way(self, field: str) -> Expression:
        choices = (choice for task in self.whole.tasks.values() for choice in task.choices)
        return sum(int(choice.way[field]) * choice.is_taken for choice in choices if choice.way[field])

    def _tardiness(self) -> dict[int, Expression]:
        """By order that can be late."""
        if not self._lateness:
            for order, task in self._ends.items():
                due = int(self.instance.shop.order[order]["due"])
                if due < NEVER and (most := task.end.high - self.whole.clock.steps(due)) > 0:
                    late_by = self._lateness[order] = self.model.new_int_var(0, most, "")
                    self.model.add(late_by >= task.end.value - self.whole.clock.steps(due)).only_enforce_if(
                        task.is_planned
                    )
        return self._lateness

    def _unscheduled_orders(self) -> Expression:
        weights = self.instance.weights
        return sum(weights) - sum(weights[order] * is_planned for order, is_planned in self.whole.is_planned.items())

    def _total_tardiness(self) -> Expression:
        return sum(self.instance.weights[order] * late_by for order, late_by in self._tardiness().items())

    def _tardy_orders(self) -> Expression:
        flags = []
        for late_by in self._tardiness().values():
            flags.append(self.model.new_bool_var(""))
            self.model.add(late_by == 0).only_enforce_if(~flags[-1])
        return sum(flags)

    def _max_tardiness(self) -> Expression:
        last_end = max(task.end.high for task in self._ends.values())
        first_due = self.whole.clock.steps(self.instance.shop.order["due"].min())
        largest = self.model.new_int_var(0, max(0, last_end - first_due), "")
        self.model.add_max_equality(largest, [0, *self._tardiness().values()])
        return largest

    def _makespan(self) -> Expression:
        makespan = self.model.new_int_var(0, max(task.end.high for task in self._ends.values()), "")
        for task in self._ends.values():
            self.model.add(makespan >= task.end.value).only_enforce_if(task.is_planned)
        return makespan

    def _moved_operations(self) -> Expression:
        return self._by_way("is_moved") + sum(machine.out_of_turn() for machine in self.whole.machines)

    def of(self, cell: int) -> Expression:
        makers: dict[int, Callable[[], Expression]] = {
            energy.UNSCHEDULED_ORDERS: self._unscheduled_orders,
            energy.BROKEN_PINS: lambda: self._by_way("broken_pins"),
            energy.TOTAL_TARDINESS: self._total_tardiness,
            energy.TARDY_ORDERS: self._tardy_orders,
            energy.MAX_TARDINESS: self._max_tardiness,
            energy.MAKESPAN: self._makespan,
            energy.TOTAL_SETUP_TIME: lambda: sum(task.setup for task in self.whole.tasks.values()),
            energy.MOVED_OPERATIONS: self._moved_operations,
            energy.WAY_COST: lambda: self._by_way("cost"),
        }
        return makers[cell]()
