"""The lot-sizing problem: items, the facilities that can make them, and where their demand falls."""

from collections import Counter
from collections.abc import Iterator, Mapping
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from typing import Annotated, ClassVar

from pydantic import Field

from app.schema.faults import Fault, fault, pointer
from app.schema.horizon import Horizon, PerPeriod
from app.schema.problem import Measure, Problem, Size
from app.schema.references import repeated
from app.schema.result import Note, note
from app.schema.values import Amount, Count, Id, Listed, Thing, figure

LARGEST_DEMAND = 1e12


class Facility(Thing):
    capacity: PerPeriod | None = None
    """Time units per period; unlimited by default."""
    storage: PerPeriod | None = None
    """The most units in stock at a period's end, per period."""
    shipping_capacity: PerPeriod | None = None
    """The most units that leave it, as shipments or transfers, per period."""


class LotItem(Thing):
    demand: PerPeriod = 0
    """Units per period, met from any source and never late."""
    bom: dict[Id, Amount] = Field(default_factory=dict)
    """Units of each component that a unit takes. Each lot takes them from any source, like `demand`."""
    lead_time: Annotated[Count, Field(le=10**5)] = 0
    """Periods by which a lot takes its components before it is made. Before period 1, only `initial_stock` serves."""


class ItemSource(Listed):
    item: Id
    """The item."""
    facility: Id
    """A facility that can make it."""
    unit_cost: PerPeriod = 0
    """Money per unit made, per period."""
    setup_cost: PerPeriod = 0
    """Money for each period in which any is made."""
    holding_cost: PerPeriod = 0
    """Money per unit in stock at a period's end, the last too."""
    shipping_cost: PerPeriod = 0
    """Money per unit that goes from here to the item's `demand` or to a parent's lot, per period."""
    unit_time: Amount = 1
    """Time units of capacity per unit."""
    setup_time: Amount = 0
    """Time units of capacity in each period in which any is made."""
    initial_stock: Amount = 0
    """Units at hand."""
    receipts: PerPeriod = 0
    """Units that arrive from lots already under way, per period. They take no components, capacity or setup."""
    max_quantity: Amount | None = None
    """The most units that it makes over the horizon."""


class LocalDemand(Listed):
    item: Id
    """The item."""
    facility: Id
    """Where it is needed."""
    quantity: PerPeriod
    """Units per period."""


class Transfer(Listed):
    origin: Id
    """The facility that stock leaves."""
    destination: Id
    """The one that it reaches, in the same period."""
    unit_cost: PerPeriod = 0
    """Money per unit, per period."""


class LotSizingProblem(Problem):
    measures: ClassVar[Mapping[str, Measure]] = {
        "total_cost": Measure("Money for making, setups, holding, shipping and transfers.")
    }
    unique: ClassVar[tuple[str, ...]] = ("facilities/*/id", "items/*/id")
    references: ClassVar[Mapping[str, str]] = {
        **dict.fromkeys(("items/*/bom/{}", "sources/*/item", "local_demand/*/item"), "items"),
        **dict.fromkeys(
            ("sources/*/facility", "local_demand/*/facility", "transfers/*/origin", "transfers/*/destination"),
            "facilities",
        ),
    }

    objectives: list[str] = Field(default=["total_cost"], min_length=1)
    """Names of the kind's measures, most important first."""
    horizon: Horizon
    """The periods that are planned."""
    facilities: list[Facility]
    """Where items are made and held."""
    items: list[LotItem]
    """What is made."""
    sources: list[ItemSource]
    """Each item that a facility can make. Only a source holds stock."""
    local_demand: list[LocalDemand] = Field(default_factory=list)
    """Further demand that falls at a facility."""
    transfers: list[Transfer] = Field(default_factory=list)
    """One-way links along which stock of any item moves, over any number of them within a period."""

    @cached_property
    def needed_at(self) -> dict[tuple[str, str], list[float]]:
        """By item and facility."""
        found: dict[tuple[str, str], list[float]] = {}
        for row in self.local_demand:
            before = found.get((row.item, row.facility), self.horizon.each(0))
            found[row.item, row.facility] = [
                a + b for a, b in zip(before, self.horizon.each(row.quantity), strict=True)
            ]
        return found

    def _gross_demand(self) -> dict[str, float]:
        """By item, the units that all demand takes over the horizon if nothing is in stock."""
        boms = {item.id: item.bom for item in self.items}
        gross = {item.id: sum(self.horizon.each(item.demand)) for item in self.items}
        for (name, _), each in self.needed_at.items():
            gross[name] += sum(each)
        for parent in reversed(list(TopologicalSorter(boms).static_order())):
            for component, usage in boms[parent].items():
                gross[component] += usage * gross[parent]
        return gross

    def plan_rows(self) -> int:
        return 3 * (len(self.items) + len(self.local_demand)) * self.horizon.periods

    def sizes(self) -> dict[str, Size]:
        periods, places = self.horizon.periods, len(self.facilities) if self.transfers else 1
        cells = len(self.sources) + len(self.local_demand) + len(self.items) * (places + len(self.transfers))
        demands = Counter(item for item, _ in {(one.item, one.facility) for one in self.local_demand})
        pairs = sum(1 + demands[one.item] for one in self.sources) * periods**2 + places**3 * periods // 10
        return {
            "lot_demand_pairs": Size(pairs, "/sources"),
            "flow_periods": Size((cells + sum(len(item.bom) for item in self.items)) * periods, "/sources"),
            "facilities": Size(len(self.facilities), "/facilities"),
        }

    def faults(self) -> Iterator[Fault]:
        found = [*super().faults(), *self.horizon.faults()]
        for table in ("facilities", "items", "sources", "local_demand", "transfers"):
            for index, row in enumerate(getattr(self, table)):
                found += (one for name, value in row for one in self.horizon.length_faults(value, table, index, name))
        found += repeated([(one.item, one.facility) for one in self.sources], "sources", "item at this facility")
        found += repeated([(one.origin, one.destination) for one in self.transfers], "transfers", "way")
        found += (
            fault("A transfer needs two facilities.", "transfers", at)
            for at, one in enumerate(self.transfers)
            if one.origin == one.destination
        )
        try:
            TopologicalSorter({item.id: item.bom for item in self.items}).prepare()
        except CycleError as error:
            index = [item.id for item in self.items].index(error.args[1][0])
            found.append(
                fault(f"The bill of material has a cycle: {' > '.join(error.args[1][::-1])}.", "items", index, "bom")
            )
        yield from found
        if found:
            return
        for index, units in enumerate(self._gross_demand().values()):
            if not units <= LARGEST_DEMAND:
                yield fault(f"More than {LARGEST_DEMAND:g} units are needed: use a larger unit.", "items", index)

    def warnings(self) -> Iterator[Note]:
        if not any(self._gross_demand().values()):
            yield note("nothing_to_plan", "There is no demand to meet.", "/problem/items")

    def rules(self) -> Iterator[tuple[str, str]]:
        yield from super().rules()
        for index, facility in enumerate(self.facilities):
            for name in ("capacity", "storage", "shipping_capacity"):
                if getattr(facility, name) is not None:
                    yield pointer("facilities", index, name), f"the {name} of {facility.id}"
        for index, source in enumerate(self.sources):
            if source.max_quantity is not None:
                words = f"the max_quantity of {figure(source.max_quantity)} for {source.item} at {source.facility}"
                yield pointer("sources", index, "max_quantity"), words
