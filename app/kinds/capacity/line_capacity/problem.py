"""The line-capacity problem: plants, the lines in them, and demand that may be uncertain."""

import math
import random
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
from typing import Annotated, ClassVar, Literal

from pydantic import Field

from app.schema.faults import Fault, fault, total_faults
from app.schema.horizon import Horizon, PerPeriod
from app.schema.problem import Measure, Problem, Size
from app.schema.references import repeated
from app.schema.result import Note, note
from app.schema.values import Amount, Between, Count, Id, Listed, Model, Share, Thing

Variation = Annotated[float, Between(0, 10)]


class LinePlant(Thing):
    normal_hours: PerPeriod
    """Hours per period, shared by its lines."""
    overtime_hours: PerPeriod = 0
    """Further hours per period."""


class NormalDemand(Model):
    """Each period's demand is drawn on its own around the product's `demand`, and is never negative."""

    type: Literal["normal"]
    """`normal` or `bass`."""
    cv: Variation
    """The standard deviation over the mean."""


class BassDemand(Model):
    """A new product's sales by Bass's diffusion, in place of its `demand`."""

    type: Literal["bass"]
    """`normal` or `bass`."""
    market_size: Amount
    """Units that are bought in the end."""
    innovation: Annotated[float, Between(1e-9, 10)]
    """Bass's p: the share of those who have not bought that buy unprompted in a period."""
    imitation: Annotated[float, Between(0, 10)]
    """Bass's q: the share that follow them in a period, times the share that has bought."""
    cv: Variation = 0
    """The standard deviation of the market size over its mean."""

    def sales(self, periods: int) -> list[float]:
        decays = (math.exp(-(self.innovation + self.imitation) * period) for period in range(periods + 1))
        reached = ((1 - decay) / (1 + self.imitation / self.innovation * decay) for decay in decays)
        return [self.market_size * max(0, later - sooner) for sooner, later in pairwise(reached)]


class SoldProduct(Thing):
    price: PerPeriod = 0
    """Money per unit sold, per period."""
    demand: PerPeriod = 0
    """The most units that are sold, per period. There is no stock."""
    shortage_penalty: Amount = 0
    """Money per unit short in period 1; each later period multiplies it by `penalty_discount`."""
    demand_model: Annotated[NormalDemand | BassDemand, Field(discriminator="type")] | None = None
    """Makes demand uncertain."""


class CostPiece(Listed):
    up_to_rate: Amount
    """The piece runs from the one before to this rate, in units an hour."""
    fixed: Amount = 0
    """Money at any rate within it."""
    per_rate: Amount = 0
    """Money on top for each unit an hour."""


class RatedLine(Listed):
    plant: Id
    """Its plant."""
    product: Id
    """What it makes."""
    max_rate: Amount | None = None
    """The most units an hour. It may be left out where a cost curve ends."""
    unit_cost: PerPeriod = 0
    """Money per unit, per period."""
    labor_cost: PerPeriod = 0
    """Money per unit in normal hours, per period."""
    overtime_labor_cost: PerPeriod | None = None
    """Replaces `labor_cost` in overtime."""
    setup_cost: list[CostPiece] = Field(default_factory=list, max_length=50)
    """Paid by its rate, in every period in which it runs. Where two pieces meet, the cheaper counts."""
    build_cost: list[CostPiece] = Field(default_factory=list, max_length=50)
    """If given, the line's top rate is decided and paid for once, before demand is known."""

    @property
    def top_build(self) -> float:
        return min(
            [math.inf if self.max_rate is None else self.max_rate, *(one.up_to_rate for one in self.build_cost[-1:])]
        )

    @property
    def top_rate(self) -> float:
        return min([self.top_build, *(piece.up_to_rate for piece in self.setup_cost[-1:])])


class DemandScenario(Listed):
    probability: Share
    """Its chance."""
    demand: dict[Id, PerPeriod] = Field(default_factory=dict)
    """Units per period, by product. One that is left out keeps its own."""


@dataclass(frozen=True)
class Case:
    probability: float
    demand: list[list[float]]
    """By product and period."""


class LineCapacityProblem(Problem):
    measures: ClassVar[Mapping[str, Measure]] = {
        "profit": Measure("Expected revenue less production, setup, building and shortage cost.", maximised=True)
    }
    unique: ClassVar[tuple[str, ...]] = ("plants/*/id", "products/*/id")
    references: ClassVar[Mapping[str, str]] = {
        "lines/*/plant": "plants",
        "lines/*/product": "products",
        "scenarios/*/demand/{}": "products",
    }

    objectives: list[str] = Field(default=["profit"], min_length=1)
    """Names of the kind's measures, most important first."""
    horizon: Horizon
    """The periods that are planned."""
    plants: list[LinePlant]
    """Where the lines are."""
    products: list[SoldProduct]
    """What is sold."""
    lines: list[RatedLine]
    """At most one for each plant and product."""
    penalty_discount: Share = 1
    """The factor by which the shortage penalty falls from one period to the next."""
    scenarios: list[DemandScenario] | None = Field(None, min_length=1)
    """The demands that may come, with probabilities that add up to 1."""
    samples: Annotated[Count, Field(ge=2, le=10_000)] = 20
    """How many scenarios are drawn from the demand models, for the search and again for scoring."""
    scoring_seed: Annotated[Count, Field(lt=2**31)] = 0
    """Fixes the sample that is scored."""

    @property
    def is_sampled(self) -> bool:
        return any(product.demand_model for product in self.products)

    def drawn(self, seed: str) -> list[Case]:
        by_product = []
        for product in self.products:
            model, draw = product.demand_model, random.Random(f"{seed}/{product.id}")
            means = (
                model.sales(self.horizon.periods)
                if isinstance(model, BassDemand)
                else self.horizon.each(product.demand)
            )
            count, cv = 1 if isinstance(model, BassDemand) else len(means), model.cv if model else 0
            factors = (
                [max(0, draw.gauss(1, cv)) for _ in range(count)] * (len(means) // count) for _ in range(self.samples)
            )
            by_product.append([[round(a * b, 6) for a, b in zip(means, each, strict=True)] for each in factors])
        return [Case(1 / self.samples, list(demand)) for demand in zip(*by_product, strict=True)]

    @cached_property
    def cases(self) -> list[Case]:
        """The scenarios that a plan covers and is scored on."""
        if self.is_sampled:
            return self.drawn(f"scoring/{self.scoring_seed}")
        listed = self.scenarios or [DemandScenario(probability=1)]
        total, each = sum(one.probability for one in listed), self.horizon.each
        return [
            Case(one.probability / total, [each(one.demand.get(p.id, p.demand)) for p in self.products])
            for one in listed
        ]

    def plan_rows(self) -> int:
        return self.sizes()["line_periods"].count

    def sizes(self) -> dict[str, Size]:
        cases = self.samples if self.is_sampled else len(self.scenarios or [1])
        return {
            "line_periods": Size(
                (len(self.lines) + len(self.products) + len(self.plants)) * self.horizon.periods * cases, "/lines"
            )
        }

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        yield from self.horizon.faults()
        for table in ("plants", "products", "lines"):
            for index, row in enumerate(getattr(self, table)):
                for name, value in row:
                    yield from (
                        ()
                        if name in ("setup_cost", "build_cost")
                        else self.horizon.length_faults(value, table, index, name)
                    )
        yield from repeated([(line.plant, line.product) for line in self.lines], "lines", "product at this plant")
        for index, line in enumerate(self.lines):
            if line.top_rate == math.inf:
                yield fault("Give the line a max_rate, or a cost curve that ends.", "lines", index, "max_rate")
            for name in ("setup_cost", "build_cost"):
                for at, (lower, higher) in enumerate(
                    pairwise([0, *(piece.up_to_rate for piece in getattr(line, name))])
                ):
                    if higher <= lower:
                        yield fault(
                            f"The curve is out of order: this piece must end above {lower:g}.",
                            "lines",
                            index,
                            name,
                            at,
                            "up_to_rate",
                        )
        if self.scenarios:
            yield from total_faults([one.probability for one in self.scenarios], "scenarios")
            if self.is_sampled:
                yield fault("Give scenarios or a demand_model, not both.", "scenarios")
        for index, scenario in enumerate(self.scenarios or ()):
            for name, demand in scenario.demand.items():
                yield from self.horizon.length_faults(demand, "scenarios", index, "demand", name)

    def warnings(self) -> Iterator[Note]:
        if not any(any(each) for case in self.cases for each in case.demand):
            yield note("nothing_to_plan", "There is no demand, so no line runs.", "/problem/products")
        if self.samples != type(self).model_fields["samples"].default and not self.is_sampled:
            yield note("no_demand_model", "No product has a demand_model, so nothing is sampled.", "/problem/samples")
