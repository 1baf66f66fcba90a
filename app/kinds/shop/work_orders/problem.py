"""The work-orders problem: a plant as an ERP holds it, and the orders that are open there."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Annotated, ClassVar, Literal, Self

from pydantic import Field, model_validator

from app.kinds.shop.units import without_default
from app.kinds.shop.work_orders import validation
from app.kinds.shop.work_orders.dry_run import holds_of
from app.kinds.shop.work_orders.floor import Floor
from app.kinds.shop.work_orders.holds import Holds
from app.kinds.shop.work_orders.hours import Hours
from app.kinds.shop.work_orders.orders import RoutedProduct, RoutingOperation, WorkOrder
from app.kinds.shop.work_orders.plant import (
    Crew,
    FamilySetup,
    MachineDowntime,
    PlantClock,
    PlantTool,
    StockedMaterial,
    WorkCalendar,
    WorkCenter,
)
from app.kinds.shop.work_orders.routing import place_of
from app.kinds.shop.work_orders.running import BaselineOperation, OperationPin, OperationProgress
from app.kinds.shop.work_orders.timeline import Timeline
from app.kinds.shop.work_orders.warnings import warnings_of
from app.kinds.shop.work_orders.work import Work
from app.schema.calendar import SECONDS
from app.schema.faults import Fault
from app.schema.links import JobId
from app.schema.problem import Measure, Problem, Size, Weighted
from app.schema.result import Note
from app.schema.values import Moment

ROUTING_OWNERS = ("products", "orders")
_IN_A_WAY = {"work_center": "work_centers", "setup_crews/{}": "crews", "crews/{}": "crews", "tools/{}": "tools"}
_IN_A_ROUTING_OWNER = {
    "bom/{}": "materials",
    "operations/*/bom/{}": "materials",
    "operations/*/by_products/{}": "materials",
    **{f"operations/*/{field}": target for field, target in _IN_A_WAY.items()},
    **{f"operations/*/alternatives/*/{field}": target for field, target in _IN_A_WAY.items()},
}


class WorkOrdersProblem(Problem):
    measures: ClassVar[Mapping[str, Measure]] = {
        "unscheduled_orders": Measure("The summed priority of the orders that are left out. It always comes first."),
        "broken_pins": Measure("How many pins the plan does not keep. It always comes second."),
        "total_tardiness": Measure(
            "The sum over orders of priority times the time units by which the order is late.", is_about_due_dates=True
        ),
        "tardy_orders": Measure("How many orders end after they are due.", is_about_due_dates=True),
        "max_tardiness": Measure("The time units by which the latest order is late.", is_about_due_dates=True),
        "makespan": Measure("When the last order ends, in time units."),
        "total_setup_time": Measure("The working time of all setups, in time units. A load's setup counts once."),
        "moved_operations": Measure("How many operations have left their machine or their turn in the baseline."),
        "total_flow_time": Measure(
            "The sum over orders of the time units from the first run's start to the end. It is only reported.",
            is_reported_only=True,
        ),
    }
    unique: ClassVar[tuple[str, ...]] = (
        *(f"{things}/*/id" for things in ("calendars", "work_centers", "crews", "tools", "materials", *ROUTING_OWNERS)),
        "work_centers/*/machines/*/id",
        *(f"{owners}/*/operations/*/id" for owners in ROUTING_OWNERS),
    )
    references: ClassVar[Mapping[str, str]] = {
        "work_centers/*/calendar": "calendars",
        "work_centers/*/machines/*/calendar": "calendars",
        "downtimes/*/work_center": "work_centers",
        "setups/*/work_center": "work_centers",
        "crews/*/size/{}": "calendars",
        "orders/*/after/*": "orders",
        "progress/*/order": "orders",
        "progress/*/work_center": "work_centers",
        **{f"{owners}/*/{path}": target for owners in ROUTING_OWNERS for path, target in _IN_A_ROUTING_OWNER.items()},
    }

    objectives: Annotated[list[str], Field(min_length=1, json_schema_extra=without_default)] = ["makespan"]  # noqa: RUF012
    """Names of the kind's measures, most important first. `unscheduled_orders` and `broken_pins` come before them.

    The default is `total_tardiness`, `total_setup_time`, `makespan`. If no order has a `due`, it is `makespan`,
    `total_setup_time`. With a baseline, it is the weighted sum of `total_tardiness` and `moved_operations`, in which a
    move weighs one hour, or 1 without a clock.
    """
    clock: PlantClock | None = None
    """Lets moments be sent as timestamps, and shows timestamps in the plan. Shifts and holidays need it."""
    calendars: list[WorkCalendar] = Field(default_factory=list)
    """Named working hours."""
    work_centers: list[WorkCenter]
    """The groups of machines."""
    downtimes: list[MachineDowntime] = Field(default_factory=list)
    """When machines are out of service."""
    setups: list[FamilySetup] = Field(default_factory=list)
    """Setup times between families. The entry that names the most sides wins, and among those the longest."""
    crews: list[Crew] = Field(default_factory=list)
    """The groups of people that setups and runs need."""
    tools: list[PlantTool] = Field(default_factory=list)
    """The fixtures, moulds and kits that operations hold."""
    materials: list[StockedMaterial] = Field(default_factory=list)
    """The stocks that operations take from and add to."""
    products: list[RoutedProduct] = Field(default_factory=list)
    """Routings and bills of material."""
    orders: list[WorkOrder]
    """The work orders."""
    progress: list[OperationProgress] = Field(default_factory=list)
    """What is finished, partly done or running now."""
    pins: list[OperationPin] = Field(default_factory=list)
    """The planner's own decisions. Pins of work that no longer exists are ignored."""
    baseline: list[BaselineOperation] | None = None
    """The plan in force, from which the new plan should stray little. An empty list is no baseline."""
    baseline_job: JobId | None = None
    """A job whose plan is copied in as the `baseline`."""
    freeze_until: Moment | None = None
    """Baseline operations that start before this moment keep their machine and their order on it."""
    timing: Literal["early", "late"] = "early"
    """`early`: no run starts later than it must. `late`: work is then moved as late as due dates allow."""

    @model_validator(mode="after")
    def _default_objectives(self) -> Self:
        """The defaults still count as left out, so that the stored request holds only what was given."""
        given = set(self.model_fields_set)
        if "objectives" in given:
            return self
        if self.baseline:
            self.objectives = ["total_tardiness", "moved_operations"]
            hour = SECONDS["hour"] // SECONDS[self.clock.time_unit] if self.clock else 1
            self.tradeoff = self.tradeoff or Weighted(mode="weighted", weights=[1, hour])
        elif any(order.due is not None for order in self.orders):
            self.objectives = ["total_tardiness", "total_setup_time", "makespan"]
        else:
            self.objectives = ["makespan", "total_setup_time"]
        self.model_fields_set.intersection_update(given)
        return self

    @property
    def leading_objectives(self) -> tuple[str, ...]:
        """One impossible order or stale pin must not sink the whole plan."""
        return "unscheduled_orders", "broken_pins"

    @cached_property
    def timeline(self) -> Timeline:
        return Timeline(self.clock)

    @cached_property
    def hours(self) -> Hours:
        return Hours(self.timeline, self.calendars, self.downtimes)

    @cached_property
    def work(self) -> Work:
        return Work(self)

    @cached_property
    def holds(self) -> Holds:
        return holds_of(self)

    @cached_property
    def floor(self) -> Floor:
        """For the checker and the explanations only: a solver must not lean on their rules."""
        return Floor(self)

    @cached_property
    def center_named(self) -> dict[str, WorkCenter]:
        return {center.id: center for center in self.work_centers}

    @cached_property
    def product_named(self) -> dict[str, RoutedProduct]:
        return {product.id: product for product in self.products}

    def operations_of(self, order: WorkOrder) -> Sequence[RoutingOperation]:
        """Its own routing, or else its product's. It is empty only in a problem that has faults."""
        product = self.product_named.get(order.product)
        return order.operations or (product.operations if product else None) or ()

    def bom_of(self, order: WorkOrder) -> Mapping[str, float]:
        if order.bom is not None:
            return order.bom
        product = self.product_named.get(order.product)
        return product.bom if product else {}

    def _choices_in(self, operations: Sequence[RoutingOperation]) -> int:
        """The pairs of an operation or an alternative, and a machine that can do it."""
        places = [(one.work_center, one.machine) for one in operations]
        places += [place_of(one, alternative) for one in operations for alternative in one.alternatives]
        return sum(self.center_named[center].machine_count if machine is None else 1 for center, machine in places)

    def sizes(self) -> dict[str, Size]:
        operations = choices = links = 0
        counted: dict[int, tuple[int, int]] = {}
        for order in self.orders:
            routing = self.operations_of(order)
            if id(routing) not in counted:
                entries = sum(len(one.after or ()) + len(one.bom) + len(one.by_products) for one in routing)
                counted[id(routing)] = self._choices_in(routing), entries
            its_choices, its_entries = counted[id(routing)]
            operations += len(routing)
            choices += its_choices
            links += its_entries + len(order.after) * len(routing) + len(self.bom_of(order))
        return {
            "operations": Size(operations, "/orders"),
            "machines": Size(sum(center.machine_count for center in self.work_centers), "/work_centers"),
            "operation_machine_pairs": Size(choices, "/orders"),
            "links": Size(links, "/orders"),
            "shifts": Size(sum(len(calendar.shifts or ()) for calendar in self.calendars), "/calendars"),
        }

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        yield from validation.faults_of(self)

    def warnings(self) -> Iterator[Note]:
        return warnings_of(self)
