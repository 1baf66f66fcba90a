"""The network-capacity problem: work centers of several enterprises, products, and scenarios of their demand."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Annotated, ClassVar, Literal

from pydantic import Field

from app.kinds.capacity.network_capacity.scenarios import Scenarios, drawn_scenarios, listed_scenarios, own_scenario
from app.schema.faults import Fault, fault, pointer, total_faults
from app.schema.problem import Measure, Problem, Size
from app.schema.result import Note, note
from app.schema.values import Amount, Between, Count, Id, Listed, Share, Thing, Volume, figure

Variation = Annotated[float, Between(0, 10)]
FEWEST_SCORED = 1000
DRAWN_FLOWS_PER_ROW = 20
"""About so many flows of drawn scenarios are checked in the time that one row of a plan takes."""


class NetworkCenter(Thing):
    enterprise: Id = "1"
    """Who owns it."""
    machine_cost: Amount = 0
    """Money per machine."""
    available_time: Annotated[float, Between(1e-6, 10**9)]
    """Time units per machine."""
    time_cost: Amount = 0
    """Money per time unit worked."""
    max_machines: Annotated[Count, Field(le=10**6)] | None = None
    """The most machines; unlimited by default."""
    max_utilization: Annotated[float, Between(0, 1)] = 1
    """The largest share of their time that may be worked, in every scenario."""
    arrival_cv: Variation = 1
    """The coefficient of variation of the time between arrivals."""
    process_cv: Variation | None = None
    """That of the process time; 1 by default. Where it is given, drawn scenarios vary the center's times by it too."""

    @property
    def squared_process_cv(self) -> float:
        return 1 if self.process_cv is None else self.process_cv**2


class BoughtMaterial(Thing):
    unit_cost: Amount = 0
    """Money per unit."""
    supply: Amount | None = None
    """The most units in a scenario; unlimited by default."""


class NetworkOperation(Listed):
    times: dict[Id, Amount] = Field(min_length=1)
    """Time units per unit at each work center that can do it. The plan shares the work."""


class Variant(Listed):
    probability: Share
    """The share of the units that are made this way; with `samples`, the chance that a scenario makes all so."""
    operations: list[NetworkOperation] | None = None
    """In place of the product's own."""
    bom: dict[Id, Amount] | None = None
    """In place of the product's own."""

    def operations_of(self, product: "NetworkProduct") -> list[NetworkOperation]:
        return product.operations if self.operations is None else self.operations

    def bom_of(self, product: "NetworkProduct") -> dict[str, float]:
        return product.bom if self.bom is None else self.bom


class NetworkProduct(Thing):
    price: Amount = 0
    """Money per unit sold."""
    demand: Volume = 0
    """Units: 0, or at least 0.001. What is not met is lost at no cost."""
    operations: list[NetworkOperation]
    """What making a unit takes."""
    bom: dict[Id, Amount] = Field(default_factory=dict)
    """Units of each material in a unit."""
    outsourcing_cost: Amount | None = None
    """Money per unit bought finished. Left out, none can be."""
    demand_cv: Variation = 0
    """The standard deviation of the demand over its mean, in drawn scenarios."""
    variants: list[Variant] = Field(default_factory=list)
    """The generic bill of material: the ways in which the product is made, with probabilities that add up to 1."""

    @property
    def entries(self) -> int:
        """How many volumes, entries of `times` and bom entries it has over all its variants."""
        variants = self.variants or [Variant(probability=1)]
        times = sum(len(operation.times) for variant in variants for operation in variant.operations_of(self))
        return len(variants) + times + sum(len(variant.bom_of(self)) for variant in variants)


class NetworkScenario(Listed):
    probability: Share
    """Its chance."""
    demand: dict[Id, Amount] = Field(default_factory=dict)
    """Units by product. One that is left out keeps its own."""
    time_factor: Annotated[float, Between(0, 1000)] = 1
    """Multiplies all `times`."""


class NetworkCapacityProblem(Problem):
    measures: ClassVar[Mapping[str, Measure]] = {
        "profit": Measure("The expected margin less the investment.", maximised=True),
        "investment": Measure("Money for machines."),
        "cycle_time": Measure("The sum over loaded work centers of waiting and process time, in time units."),
    }
    unique: ClassVar[tuple[str, ...]] = ("work_centers/*/id", "products/*/id", "materials/*/id")
    references: ClassVar[Mapping[str, str]] = {
        **dict.fromkeys(
            ("products/*/operations/*/times/{}", "products/*/variants/*/operations/*/times/{}"), "work_centers"
        ),
        **dict.fromkeys(("products/*/bom/{}", "products/*/variants/*/bom/{}"), "materials"),
        "scenarios/*/demand/{}": "products",
    }

    objectives: list[str] = Field(default=["profit"], min_length=1)
    """Names of the kind's measures, most important first."""
    work_centers: list[NetworkCenter]
    """Where machines can be bought."""
    products: list[NetworkProduct]
    """What is sold."""
    materials: list[BoughtMaterial] = Field(default_factory=list)
    """What products are made of."""
    scenarios: list[NetworkScenario] | None = Field(None, min_length=1)
    """The cases that may come, with probabilities that add up to 1."""
    samples: Annotated[Count, Field(ge=1, le=10_000)] | None = None
    """In place of `scenarios`: how many to draw from `demand_cv`, `process_cv` and `variants` for the search."""
    scoring_seed: Annotated[Count, Field(lt=2**31)] = 0
    """Fixes the fresh draw on which a plan made from `samples` is scored."""
    variability: Literal["given", "propagated"] = "given"
    """`propagated`: the loaded work centers form a line in their order, and each gives the next its `arrival_cv`."""

    @property
    def asks_cycle_time(self) -> bool:
        return "cycle_time" in (*self.objectives, *self.limits)

    @property
    def scored_count(self) -> int:
        """How many scenarios the profit is a mean over. A draw for scoring is larger than that for the search."""
        if self.samples:
            return max(FEWEST_SCORED, self.samples + self.samples // 2)
        return len(self.scenarios) if self.scenarios else 1

    @cached_property
    def nominal(self) -> Scenarios | None:
        """The products' own demand, where `cycle_time` is measured on it."""
        return own_scenario(self) if self.asks_cycle_time else None

    @cached_property
    def free_scenarios(self) -> Scenarios | None:
        """The scenarios in which a plan chooses what to make, and which its profit is scored on."""
        if self.samples:
            return drawn_scenarios(self, self.scored_count, f"scoring/{self.scoring_seed}")
        if self.scenarios:
            return listed_scenarios(self)
        return None if self.asks_cycle_time else own_scenario(self)

    def plan_rows(self) -> int:
        sizes = self.sizes()
        return sizes["scored_flows"].count // DRAWN_FLOWS_PER_ROW if self.samples else sizes["flows"].count

    def sizes(self) -> dict[str, Size]:
        ways = ([one.operations, *(variant.operations or [] for variant in one.variants)] for one in self.products)
        flows = sum(1 + max(sum(len(operation.times) for operation in way) for way in each) for each in ways)
        flows += len(self.work_centers) + sum(len(one.bom) for one in self.products)
        entries = len(self.work_centers) + sum(product.entries for product in self.products)
        return {
            "work_centers": Size(len(self.work_centers), "/work_centers"),
            "flows": Size(flows * (self.samples or len(self.scenarios or [1])), "/products"),
            "scored_flows": Size(entries * self.scored_count, "/products"),
        }

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if self.scenarios:
            yield from total_faults([one.probability for one in self.scenarios], "scenarios")
            if self.samples:
                yield fault("Give scenarios or samples, not both.", "samples")
        for index, product in enumerate(self.products):
            if product.variants:
                yield from total_faults([one.probability for one in product.variants], "products", index, "variants")

    def warnings(self) -> Iterator[Note]:
        groups = [own_scenario(self)] if self.samples else [self.nominal, self.free_scenarios]
        if not any(any(recipe.demand) for group in groups if group for recipe in group.recipes):
            yield note("nothing_to_plan", "There is no demand, so no machine is needed.", "/problem/products")
        if self.samples:
            message = f"The profit is an estimate, from a fresh draw of {self.scored_count:,} scenarios."
            yield note("sampled", message, "/problem/samples")
        elif any(product.demand_cv for product in self.products):
            yield note("no_samples", "Without `samples`, no demand is drawn from demand_cv.", "/problem/products")

    def rules(self) -> Iterator[tuple[str, str]]:
        yield from super().rules()
        for index, center in enumerate(self.work_centers):
            for name in ("max_machines", "max_utilization"):
                if name in center.model_fields_set and (most := getattr(center, name)) is not None:
                    yield pointer("work_centers", index, name), f"the {name} of {figure(most)} at {center.id}"
        for index, material in enumerate(self.materials):
            if material.supply is not None:
                yield pointer("materials", index, "supply"), f"the supply of {figure(material.supply)} of {material.id}"
