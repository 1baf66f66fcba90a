"""The supply-chain-schedule problem: an order book, the parts that it needs, and the suppliers that make them."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cached_property
from typing import Annotated, ClassVar, Literal

from pydantic import Field

from app.kinds.orders.order_book.plant import PlantProduct
from app.kinds.orders.order_book.problem import MAX_EARLINESS, TARDY_ORDERS, BookProblem, PricedOrder
from app.schema.faults import Fault, fault, pointer
from app.schema.problem import Measure, Size
from app.schema.values import MAX_MACHINES, Amount, Between, Count, Id, Listed, Thing, figure

Duration = Annotated[float, Between(1e-6, 10**9)]


class Part(Thing):
    holding_cost: Amount = 0
    """Money per unit at the producer at a period's end."""
    initial_stock: Amount = 0
    """Units that the producer has in period 1."""


class AssembledProduct(PlantProduct):
    bom: dict[Id, Amount] = Field(default_factory=dict)
    """Units of each part in a unit."""
    holding_cost: Amount = 0
    """Money per finished unit at the end of each period before it is due."""


class SuppliedPart(Listed):
    part: Id
    """A part that the supplier makes."""
    time: Duration
    """Time units of a line per unit."""
    startup_cost: Amount = 0
    """Money for each line that starts up for it."""
    holding_cost: Amount = 0
    """Money per unit at the supplier at a period's end."""
    transit_cost: Amount = 0
    """Money per unit on the way at a period's end."""
    initial_stock: Amount = 0
    """Units that the supplier has in its first period."""


class LineSupplier(Thing):
    lines: Annotated[Count, Field(le=MAX_MACHINES)] = 1
    """Its lines. Each begins unset, is set up for one part in a period, and may stay so while idle."""
    startup_time: Amount | None = None
    """Time units that a line loses when it starts up. If you leave this out and no part has a `startup_cost`, there
    are no start-ups, and the lines' time is shared freely between parts."""
    transport_periods: Annotated[Count, Field(le=1000)] = 0
    """Periods from a shipment's dispatch to its arrival."""
    head_start: Annotated[Count, Field(le=100)] = 0
    """It works from this many periods before period 1, which are numbered 0, -1, ..."""
    min_shipment: Amount = 0
    """The fewest units, of all parts together, in a shipment. It sends at most one a period."""
    max_shipment: Amount | None = None
    """The most units in a shipment; unlimited by default."""
    shipment_cost: Amount = 0
    """Money per shipment."""
    parts: list[SuppliedPart]
    """What it makes."""

    @cached_property
    def has_startups(self) -> bool:
        return self.startup_time is not None or any(made.startup_cost for made in self.parts)


class SupplyChainScheduleProblem(BookProblem):
    measures: ClassVar[Mapping[str, Measure]] = {
        "tardy_orders": TARDY_ORDERS,
        "total_cost": Measure("holding_cost and logistics_cost together."),
        "tardy_units": Measure("The units that are made after they are due."),
        "lost_revenue": Measure("The money that those units lose."),
        "max_earliness": MAX_EARLINESS,
        "holding_cost": Measure("Money for stock at suppliers, in transit, at the producer, and finished."),
        "logistics_cost": Measure("Money for start-ups and shipments."),
        "peak_inventory": Measure("The most units that stand at the four places together at a period's end."),
        "shipments": Measure("How many shipments are sent."),
        "startups": Measure("How often a line starts up."),
    }
    unique: ClassVar[tuple[str, ...]] = (
        *BookProblem.unique,
        "parts/*/id",
        "suppliers/*/id",
        "suppliers/*/parts/*/part",
    )
    references: ClassVar[Mapping[str, str]] = {
        **BookProblem.references,
        "products/*/bom/{}": "parts",
        "suppliers/*/parts/*/part": "parts",
    }

    objectives: list[str] = Field(default=["tardy_orders", "total_cost"], min_length=1)
    """Names of the kind's measures, most important first."""
    products: Sequence[AssembledProduct]
    """What the producer can make."""
    orders: Sequence[PricedOrder]
    """The order book. Every order that is due in the horizon is made in it."""
    period_length: Duration
    """Time units that a supplier's line has in a period."""
    parts: list[Part]
    """What products are made of."""
    suppliers: list[LineSupplier]
    """Who makes the parts."""
    sourcing: Literal["shared", "single"] = "shared"
    """`shared`: parts are pooled. `single`: an order's parts all come from one supplier, or all from opening stock."""

    @cached_property
    def head_start(self) -> int:
        return max((supplier.head_start for supplier in self.suppliers), default=0)

    @cached_property
    def boms(self) -> dict[str, dict[str, float]]:
        return {one.id: {part: units for part, units in one.bom.items() if units} for one in self.products}

    def line_rates(self, supplier: LineSupplier, made: SuppliedPart) -> tuple[int, int]:
        """Whole units that a line makes in a period, and in one in which it starts up."""
        length, lost, time = (
            Fraction(f"{one:.15g}") for one in (self.period_length, supplier.startup_time or 0, made.time)
        )
        return length // time, max(0, (length - lost) // time)

    def plan_rows(self) -> int:
        return super().plan_rows() + 2 * self.sizes()["supplier_part_periods"].count

    def sizes(self) -> dict[str, Size]:
        lanes = sum(len(supplier.parts) for supplier in self.suppliers) + len(self.parts)
        return {
            **super().sizes(),
            "supplier_part_periods": Size(lanes * (self.horizon.periods + self.head_start), "/suppliers"),
            "product_supplier_part_triples": Size(
                len(self.products) * (len(self.suppliers) + 1) * len(self.parts), "/parts"
            ),
        }

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        for index, supplier in enumerate(self.suppliers):
            if supplier.max_shipment is not None and supplier.max_shipment < supplier.min_shipment:
                detail = f"It is less than the min_shipment of {figure(supplier.min_shipment)}."
                yield fault(detail, "suppliers", index, "max_shipment")
            if (supplier.startup_time or 0) > self.period_length:
                yield fault("A start-up must fit into the period_length.", "suppliers", index, "startup_time")

    def rules(self) -> Iterator[tuple[str, str]]:
        yield from super().rules()
        if self.sourcing == "single":
            yield "/sourcing", "single sourcing"
        for index, supplier in enumerate(self.suppliers):
            for name in ("min_shipment", "max_shipment", "startup_time", "transport_periods"):
                if value := getattr(supplier, name):
                    yield pointer("suppliers", index, name), f"the {name} of {figure(value)} at {supplier.id}"
        yield from self.order_rules(self.demands if self.limits.keys() <= {"tardy_orders", "max_earliness"} else [])
