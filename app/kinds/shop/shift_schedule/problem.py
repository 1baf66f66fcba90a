"""The shift-schedule problem: one period's orders, cut into lots, and the machines that take them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import ClassVar

from pydantic import Field

from app.kinds.orders.order_book.plant import MachineStage, PlantProduct
from app.schema.calendar import Calendar
from app.schema.faults import Fault, fault, unknown
from app.schema.horizon import Period
from app.schema.links import JobId
from app.schema.problem import Measure, Problem, Size
from app.schema.result import Note, note
from app.schema.values import Amount, AmountOrById, Id, Thing, Units


class StaffedProduct(PlantProduct):
    times: dict[Id, Amount] = Field(default_factory=dict)
    """Time units per unit, by stage. A stage that is left out is bypassed."""
    operators: dict[Id, AmountOrById] = Field(default_factory=dict)
    """Operators per lot by stage, or by stage and machine; 0 where it is left out."""

    def operators_at(self, stage: str, machine: str) -> float:
        count = self.operators.get(stage, 0)
        return count.get(machine, 0) if isinstance(count, dict) else count


class ShiftOrder(Thing):
    product: Id
    """What is to be made."""
    quantity: Units
    """How many units."""


@dataclass(frozen=True)
class Lot:
    order: str
    number: int
    product: StaffedProduct
    size: int


class ShiftScheduleProblem(Problem):
    measures: ClassVar[Mapping[str, Measure]] = {
        "operator_assignments": Measure("The operators that lots take, summed over lots and stages."),
        "makespan": Measure("When the last lot ends, in time units."),
    }
    unique: ClassVar[tuple[str, ...]] = ("stages/*/id", "stages/*/machines/*/id", "products/*/id", "orders/*/id")
    references: ClassVar[Mapping[str, str]] = {
        "products/*/times/{}": "stages",
        "products/*/operators/{}": "stages",
        "orders/*/product": "products",
    }

    objectives: list[str] = Field(default=["operator_assignments", "makespan"], min_length=1)
    """Names of the kind's measures, most important first."""
    stages: list[MachineStage] = Field(default_factory=list)
    """The plant, from first stage to last."""
    products: list[StaffedProduct] = Field(default_factory=list)
    """What the plant can make."""
    orders: list[ShiftOrder] = Field(default_factory=list)
    """The period's orders. Each is cut into full lots and one remainder."""
    length: Amount | None = None
    """Time units in which all must end; unlimited by default, or with `master_job` the period's longest time."""
    calendar: Calendar | None = None
    """Lets moments be sent as timestamps, and shows timestamps in the plan."""
    master_job: JobId | None = None
    """A job whose plant, orders and machines of `period` are copied in. Fields given here are laid over them by id."""
    period: Period | None = None
    """With `master_job`: the period or date."""

    @cached_property
    def lots(self) -> list[Lot]:
        products, lots = {product.id: product for product in self.products}, list[Lot]()
        for order in self.orders:
            size = products[order.product].lot_size or order.quantity or 1
            sizes = (min(size, order.quantity - before) for before in range(0, order.quantity, size))
            lots += (Lot(order.id, number, products[order.product], one) for number, one in enumerate(sizes, 1))
        return lots

    def route(self, product: StaffedProduct) -> list[MachineStage]:
        return [stage for stage in self.stages if product.times.get(stage.id)]

    def sizes(self) -> dict[str, Size]:
        size = {product.id: product.lot_size for product in self.products}
        lots = sum(-(-order.quantity // (size[order.product] or order.quantity or 1)) for order in self.orders)
        machines = sum(len(stage.slots) for stage in self.stages)
        return {
            "lots": Size(lots, "/orders"),
            "operations": Size(lots * len(self.stages), "/orders"),
            "lot_machine_pairs": Size(lots * machines, "/orders"),
        }

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if self.period is not None:
            yield fault("A period needs the `master_job` that it is a period of.", "period")
        if not self.stages:
            yield fault("Give at least one stage, or a `master_job` and its `period`.", "stages")
        machines = {stage.id: stage.slots for stage in self.stages}
        for index, product in enumerate(self.products):
            for stage, count in product.operators.items():
                for machine in count if isinstance(count, dict) else ():
                    if machine not in machines[stage]:
                        detail = unknown(f"machine at stage '{stage}' named", machine, machines[stage])
                        yield fault(detail, "products", index, "operators", stage, machine)

    def warnings(self) -> Iterator[Note]:
        if not any(self.route(lot.product) for lot in self.lots):
            yield note("nothing_to_plan", "No ordered unit takes any time, so the plan is empty.", "/problem/orders")
