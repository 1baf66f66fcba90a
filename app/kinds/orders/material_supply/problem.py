"""The material-supply problem: materials, the production that needs them, and a policy for their deliveries."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, ClassVar, Literal

from pydantic import Field

from app.schema.faults import Fault, fault, pointer
from app.schema.horizon import Horizon, Period, PerPeriod
from app.schema.links import JobId
from app.schema.problem import Measure, Problem, Size
from app.schema.result import Note, note
from app.schema.values import Amount, AmountOrById, Between, Count, Flag, Id, Listed, Thing, counted, figure, listing

Periods = Annotated[Count, Field(le=10**5)]
Tally = Annotated[float, Between(0, 1e15)]
LARGEST_NEED = 1e12
MOST_POINTERS = 200


class Receipt(Listed):
    period: Period
    """When it arrives. One that is overdue arrives in period 1, and a day off means the working day after."""
    quantity: Amount
    """Units."""
    product: Id | None = None
    """The product that it is for, if the material is `dedicated`."""


class Material(Thing):
    order_cost: Amount = 0
    """Money per delivery."""
    delivery_cost: Amount = 0
    """Money per unit delivered."""
    holding_cost: Amount = 0
    """Money per unit in stock at a period's end."""
    min_quantity: Amount = 0
    """The fewest units in a delivery, even if a surplus remains. Deliveries are whole units."""
    initial_stock: AmountOrById = 0
    """Units at hand; by product if the material is `dedicated`."""
    safety_lead_time: Periods = 0
    """Needs fall this many periods earlier, but not before period 1. The material is held until it is used."""
    lead_time: Periods = 0
    """Periods from order to delivery. It restricts nothing: the plan shows when to order."""
    space: Amount = 1
    """The room that a unit takes in the store."""
    dedicated: Flag = False
    """It is ordered and stocked apart for each product."""
    receipts: list[Receipt] = Field(default_factory=list)
    """Purchases already placed. They pay only holding, and are not counted in `deliveries`."""


class Consumer(Thing):
    bom: dict[Id, Amount] = Field(default_factory=dict)
    """Units of each material in a unit."""
    production: PerPeriod | None = None
    """Units made per period. With `master_job` it is copied in."""
    production_before: Tally = 0
    """Units that are made before the horizon, or are done already. They get no material, and a warning gives them."""
    production_after: Tally = 0
    """Units that are made after the horizon. They get no material, and a warning gives them."""


@dataclass
class Item:
    """What is stocked as one: a material, or one product's share of a dedicated one. Lists start at period 1."""

    index: int
    material: Material
    product: str | None
    opening: float
    uses: list[float]
    receipts: list[float]

    @property
    def ahead(self) -> int:
        """Stock at a period's end must cover the uses of this many more."""
        return min(self.material.safety_lead_time, len(self.uses) - 1)

    @property
    def name(self) -> str:
        return self.material.id if self.product is None else f"{self.material.id} for {self.product}"


class MaterialSupplyProblem(Problem):
    measures: ClassVar[Mapping[str, Measure]] = {
        "total_cost": Measure("Money for ordering, delivery, and holding each period's closing stock."),
        "deliveries": Measure("How many deliveries are planned."),
        "peak_storage": Measure("The most room that stock takes at a period's end."),
    }
    unique: ClassVar[tuple[str, ...]] = ("materials/*/id", "products/*/id")
    references: ClassVar[Mapping[str, str]] = {
        "products/*/bom/{}": "materials",
        "materials/*/initial_stock/{}": "products",
        "materials/*/receipts/*/product": "products",
    }

    objectives: list[str] = Field(default=["total_cost"], min_length=1)
    """Names of the kind's measures, most important first."""
    horizon: Horizon = Field(default_factory=lambda: Horizon(periods=1))
    """The periods that are planned. It is required, unless `master_job` supplies it."""
    materials: list[Material]
    """What is bought."""
    products: list[Consumer]
    """What uses it."""
    policy: Literal["flexible", "independent-cycles", "common-cycle"] = "flexible"
    """Any periods and quantities; one interval and quantity per material; or one interval for all, from period 1."""
    storage: Annotated[float, Between(0, 1e15)] | None = None
    """The shared room at each period's end; unlimited by default."""
    master_job: JobId | None = None
    """A job whose production is copied in."""

    @cached_property
    def items(self) -> list[Item]:
        periods, items = self.horizon.periods, dict[tuple[str, str | None], Item]()
        materials = {material.id: (index, material) for index, material in enumerate(self.materials)}

        def item(name: str, product: str | None) -> Item:
            index, material = materials[name]
            key = name, product if material.dedicated else None
            if key not in items:
                stock = material.initial_stock
                opening = stock.get(product or "", 0) if isinstance(stock, dict) else stock
                items[key] = Item(index, material, key[1], opening, [0] * periods, [0] * periods)
            return items[key]

        for product in self.products:
            made = [(at, units) for at, units in enumerate(self.horizon.each(product.production or 0)) if units]
            for name, each in product.bom.items():
                uses = item(name, product.id).uses
                for at, units in made:
                    uses[at] += each * units
        for material in self.materials:
            stock = material.initial_stock
            for owner in stock if isinstance(stock, dict) else [None] * (not material.dedicated):
                item(material.id, owner)
            for receipt in material.receipts:
                if (period := max(1, self.horizon.since(receipt.period))) <= periods:
                    item(material.id, receipt.product).receipts[period - 1] += receipt.quantity
        return sorted(items.values(), key=lambda one: one.index)

    def plan_rows(self) -> int:
        return self.sizes()["material_periods"].count // 2

    def sizes(self) -> dict[str, Size]:
        dedicated = {material.id for material in self.materials if material.dedicated}
        uses = [name for product in self.products for name in product.bom]
        stocked = sum(
            len(one.receipts) + len(one.initial_stock if isinstance(one.initial_stock, dict) else ())
            for one in self.materials
            if one.dedicated
        )
        items = len(self.materials) - len(dedicated) + max(sum(name in dedicated for name in uses), stocked)
        return {
            "material_periods": Size(items * self.horizon.periods, "/materials"),
            "bom_periods": Size((len(uses) + len(self.products)) * self.horizon.periods, "/products"),
        }

    def faults(self) -> Iterator[Fault]:
        found = [*super().faults(), *self.horizon.faults(), *self._material_faults()]
        if "horizon" not in self.model_fields_set:
            yield fault("This field is required, unless `master_job` supplies it.", "horizon")
            return
        for index, product in enumerate(self.products):
            found += self.horizon.length_faults(product.production, "products", index, "production")
            if product.production is None:
                found.append(fault("Give the production, or a `master_job`.", "products", index, "production"))
        yield from found
        for item in () if found else self.items:
            if sum(item.uses) > LARGEST_NEED:
                yield fault(f"More than {LARGEST_NEED:g} units are needed: use a larger unit.", "materials", item.index)

    def _material_faults(self) -> Iterator[Fault]:
        for index, material in enumerate(self.materials):
            if material.initial_stock and isinstance(material.initial_stock, dict) != material.dedicated:
                shape = "a number per product" if material.dedicated else "one number"
                detail = f"The material is {'' if material.dedicated else 'not '}dedicated, so its stock is {shape}."
                yield fault(detail, "materials", index, "initial_stock")
            for place, receipt in enumerate(material.receipts):
                path = ("materials", index, "receipts", place)
                yield from self.horizon.date_faults(receipt.period, *path, "period")
                if (receipt.product is not None) != material.dedicated:
                    yield fault("A receipt names a product exactly if its material is dedicated.", *path, "product")

    def _production_left_out(self, field: str, code: str, when: str) -> Iterator[Note]:
        units = {index: getattr(one, field) for index, one in enumerate(self.products) if getattr(one, field)}
        if units:
            amounts = [f"{counted(count, 'unit')} of {self.products[index].id}" for index, count in units.items()]
            places = [pointer("problem", "products", index, field) for index in units]
            message = f"No material is planned for what is made {when}: {listing(amounts)}."
            yield note(code, message, *places[:MOST_POINTERS])

    def warnings(self) -> Iterator[Note]:
        if not any(any(item.uses) for item in self.items):
            yield note("nothing_to_plan", "No material is needed, so nothing is delivered.", "/problem/products")
        first, last = self.horizon.words(1), self.horizon.words(self.horizon.periods)
        yield from self._production_left_out(
            "production_before", "before_horizon", f"before {first} or is done already"
        )
        yield from self._production_left_out("production_after", "beyond_horizon", f"after {last}")
        if bare := [product.id for product in self.products if not product.bom]:
            yield note("no_bom", f"Needing no material, for want of a `bom`: {listing(bare)}.", "/problem/products")
        receipts = [
            (self.horizon.since(receipt.period), material.id, pointer("problem", "materials", index, "receipts", place))
            for index, material in enumerate(self.materials)
            for place, receipt in enumerate(material.receipts)
        ]
        for code, words, those in (
            ("overdue_receipt", "Overdue receipts arrive in period 1", [one for one in receipts if one[0] < 1]),
            (
                "beyond_horizon",
                "Receipts after the horizon are set aside",
                [one for one in receipts if one[0] > self.horizon.periods],
            ),
        ):
            if those:
                names = listing(list(dict.fromkeys(one[1] for one in those)))
                yield note(code, f"{words}: {names}.", *(one[2] for one in those[:MOST_POINTERS]))

    def rules(self) -> Iterator[tuple[str, str]]:
        yield from super().rules()
        if self.storage is not None:
            yield "/storage", f"the storage of {figure(self.storage)}"
        if self.policy != "flexible":
            yield "/policy", f"the policy '{self.policy}'"
        for index, material in enumerate(self.materials):
            if material.min_quantity > 1:
                words = f"the minimum of {figure(material.min_quantity)} for {material.id}"
                yield pointer("materials", index, "min_quantity"), words
