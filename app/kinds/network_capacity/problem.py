"""The network-capacity problem: work centers of several enterprises, products, and scenarios of their demand."""

import random
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, ClassVar, Literal

from pydantic import Field

from app.kinds.faults import Fault, fault, pointer, total_faults
from app.kinds.problem import Measure, Problem, Size
from app.kinds.result import Note, note
from app.kinds.values import Amount, Between, Count, Id, Listed, Share, Thing, Volume, figure

Variation = Annotated[float, Between(0, 10)]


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
    """The most of their time that the products' own demand may take, where `cycle_time` is asked for."""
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
    """The chance that a drawn scenario makes the product this way."""
    operations: list[NetworkOperation] | None = None
    """In place of the product's own."""
    bom: dict[Id, Amount] | None = None
    """In place of the product's own."""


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
    """The generic bill of material: each drawn scenario takes one."""


class NetworkScenario(Listed):
    probability: Share
    """Its chance."""
    demand: dict[Id, Amount] = Field(default_factory=dict)
    """Units by product. One that is left out keeps its own."""
    time_factor: Annotated[float, Between(0, 1000)] = 1
    """Multiplies all `times`."""


@dataclass(frozen=True)
class Making:
    """A product in one scenario."""

    demand: float
    times: list[dict[str, float]]
    bom: dict[str, float]


@dataclass(frozen=True)
class Outlook:
    probability: float
    products: list[Making]
    is_nominal: bool = False
    """The products' own demand, all of which is made: `cycle_time` is measured on it."""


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
    """In place of `scenarios`: how many to draw from `demand_cv`, `process_cv` and `variants`."""
    scoring_seed: Annotated[Count, Field(lt=2**31)] = 0
    """Fixes the drawn scenarios."""
    variability: Literal["given", "propagated"] = "given"
    """`propagated`: the loaded work centers form a line in their order, and each gives the next its `arrival_cv`."""

    @property
    def asks_cycle_time(self) -> bool:
        return "cycle_time" in (*self.objectives, *self.limits)

    def _making(
        self, product: NetworkProduct, demand: float, factors: Mapping[str, float], variant: Variant | None = None
    ) -> Making:
        operations = product.operations if variant is None or variant.operations is None else variant.operations
        times = [{name: time * factors.get(name, 1) for name, time in one.times.items()} for one in operations]
        return Making(demand, times, product.bom if variant is None or variant.bom is None else variant.bom)

    def _drawn(self, number: int, count: int) -> Outlook:
        def draw(what: str, name: str) -> random.Random:
            return random.Random(f"{self.scoring_seed}/{number}/{what}/{name}")

        varying = (one for one in self.work_centers if (one.process_cv or 0) > 1e-6)
        factors = {
            one.id: round(draw("time", one.id).gammavariate(1 / one.squared_process_cv, one.squared_process_cv), 6)
            for one in varying
        }
        products = []
        for one in self.products:
            variants = (
                draw("variant", one.id).choices(one.variants, [each.probability for each in one.variants])
                if one.variants
                else []
            )
            demand = round(one.demand * max(0, draw("demand", one.id).gauss(1, one.demand_cv)), 6)
            products.append(self._making(one, demand, factors, *variants))
        return Outlook(1 / count, products)

    @cached_property
    def outlooks(self) -> dict[int, Outlook]:
        """By scenario number. Beside listed or drawn ones, the nominal one is 0, and only there for `cycle_time`."""
        own = [self._making(one, one.demand, {}) for one in self.products]
        if not self.scenarios and not self.samples:
            return {1: Outlook(1, own, self.asks_cycle_time)}
        found = {0: Outlook(0, own, True)} if self.asks_cycle_time else {}
        found |= {number: self._drawn(number, self.samples or 1) for number in range(1, (self.samples or 0) + 1)}
        total = sum(one.probability for one in self.scenarios or ())
        for number, scenario in enumerate(self.scenarios or (), 1):
            factors = {one.id: scenario.time_factor for one in self.work_centers}
            products = [self._making(one, scenario.demand.get(one.id, one.demand), factors) for one in self.products]
            found[number] = Outlook(scenario.probability / total, products)
        return found

    def plan_rows(self) -> int:
        return self.sizes()["flows"].count

    def sizes(self) -> dict[str, Size]:
        ways = ([one.operations, *(variant.operations or [] for variant in one.variants)] for one in self.products)
        flows = sum(1 + max(sum(len(operation.times) for operation in way) for way in each) for each in ways)
        flows += len(self.work_centers) + sum(len(one.bom) for one in self.products)
        return {
            "work_centers": Size(len(self.work_centers), "/work_centers"),
            "flows": Size(flows * (self.samples or len(self.scenarios or [1])), "/products"),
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
        if not any(one.demand for outlook in self.outlooks.values() for one in outlook.products):
            yield note("nothing_to_plan", "There is no demand, so no machine is needed.", "/problem/products")
        if self.samples:
            yield note(
                "sampled",
                f"The profit is an estimate, from the {self.samples:,} scenarios that the plan was made for.",
                "/problem/samples",
            )
        elif any(one.variants or one.demand_cv for one in self.products):
            yield note("no_samples", "Without `samples`, demand_cv and variants play no part.", "/problem/products")

    def rules(self) -> Iterator[tuple[str, str]]:
        yield from super().rules()
        for index, center in enumerate(self.work_centers):
            for name in ("max_machines", "max_utilization"):
                if name in center.model_fields_set and (most := getattr(center, name)) is not None:
                    yield pointer("work_centers", index, name), f"the {name} of {figure(most)} at {center.id}"
        for index, material in enumerate(self.materials):
            if material.supply is not None:
                yield pointer("materials", index, "supply"), f"the supply of {figure(material.supply)} of {material.id}"
