"""A portfolio problem in the terms that both kinds share: sources, their fates, and limits on rates."""

import math
from abc import abstractmethod
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Annotated, Any, ClassVar

from pydantic import Field

from app.kinds.supply.portfolio.sample import Sample
from app.kinds.supply.portfolio.sources import Fate, Source
from app.schema.faults import Fault, fault, pointer
from app.schema.problem import Measure, Problem, Size
from app.schema.result import Note, note
from app.schema.values import Amount, Count, Flag, Share, Thing, Volume, figure

MOST_SCENARIOS = 2**16


class PartsOrder(Thing):
    quantity: Volume
    """Parts to buy: 0, or at least 0.001."""
    prices: Mapping[str, Any]
    shortage_cost: Amount | None = None
    """Money per part that never comes, in place of its price. It is required if a delivery can be lost."""


@dataclass(frozen=True)
class Lateness:
    """An order's parts cost `cost` each for every period by which they arrive after `latest`."""

    latest: int = 0
    cost: float = 0


@dataclass(frozen=True)
class RateLimit:
    field: str
    most: float
    rates: Sequence[Sequence[float]]
    """By source and pattern."""


class PortfolioProblem(Problem):
    measures: ClassVar[Mapping[str, Measure]] = {
        "expected_cost": Measure("The mean cost per part."),
        "cvar": Measure("The mean cost per part in the worst 1 - `confidence` of all cases."),
        "suppliers_used": Measure("How many suppliers get an order."),
    }
    unique: ClassVar[tuple[str, ...]] = ("suppliers/*/id", "orders/*/id")
    references: ClassVar[Mapping[str, str]] = {"orders/*/prices/{}": "suppliers"}

    objectives: list[str] = Field(default=["expected_cost"], min_length=1)
    """Names of the kind's measures, most important first."""
    suppliers: Sequence[Thing]
    orders: Sequence[PartsOrder]
    split_orders: Flag = False
    """An order may be shared in any fractions."""
    global_disruption_probability: Share = 0
    """The chance that all deliveries are lost at once."""
    confidence: Share = 0.95
    """The level of `var` and `cvar`, from 0 to below 1."""
    max_defect_rate: Share | None = None
    """The most that the defect rate may be, weighted by parts ordered."""
    scoring_seed: Annotated[Count, Field(lt=2**31)] = 0
    """Fixes the sample on which `cvar` and `var` are scored where the scenarios are too many to list."""

    @property
    @abstractmethod
    def sources(self) -> list[Source]: ...

    @property
    @abstractmethod
    def fates(self) -> list[Fate]: ...

    @property
    @abstractmethod
    def rate_limits(self) -> list[RateLimit]: ...

    @abstractmethod
    def price(self, order: Any, source: Source) -> float | None:
        """None if the source cannot serve the order."""

    def lateness(self, order: Any) -> Lateness:
        return Lateness()

    @property
    def pattern_weights(self) -> list[float]:
        return [1]

    @property
    def bad_patterns_allowed(self) -> tuple[float, float]:
        """Their number and their weight."""
        return 0, 1

    @cached_property
    def parts(self) -> float:
        return math.fsum(order.quantity for order in self.orders)

    @cached_property
    def loss_chances(self) -> list[float]:
        """By source, global disruptions included."""
        own = {
            at: sum(chance for chance, lost in fate.cases if at in lost) for fate in self.fates for at in fate.sources
        }
        return [1 - (1 - own[at]) * (1 - self.global_disruption_probability) for at in range(len(self.sources))]

    def scenario_count(self, used: Collection[int]) -> int:
        """Of the used sources' own fates; it stops counting far past `MOST_SCENARIOS`."""
        count = 1
        for fate in self.fates:
            if own := [at for at in fate.sources if at in used]:
                ways = (
                    math.prod(len(self.sources[at].arrivals) for at in own if at not in lost) for _, lost in fate.cases
                )
                count = min(count * sum(ways), 10**18)
        return count

    @cached_property
    def sample(self) -> Sample:
        return Sample(self.sources, self.fates, self.scoring_seed)

    def plan_rows(self) -> int:
        return len(self.orders) + min(self.scenario_count(range(len(self.sources))), MOST_SCENARIOS) // 2

    def sizes(self) -> dict[str, Size]:
        quotes = sum(len(order.prices) for order in self.orders)
        return {"deliveries": Size(len(self.suppliers), "/suppliers"), "quotes": Size(quotes, "/orders")}

    @abstractmethod
    def risky_suppliers(self) -> set[str]: ...

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if self.confidence > 1 - 1e-9:
            yield fault("The confidence should be below 1, such as 0.95.", "confidence")
        risky = self.risky_suppliers()
        for index, order in enumerate(self.orders):
            if order.quantity and not order.prices:
                yield fault(
                    "Nobody can serve this order: give at least one supplier's price.", "orders", index, "prices"
                )
            elif order.shortage_cost is None and (self.global_disruption_probability or risky & order.prices.keys()):
                detail = "A delivery of this order can be lost, so it needs a shortage cost."
                yield fault(detail, "orders", index, "shortage_cost")

    def warnings(self) -> Iterator[Note]:
        if not self.parts:
            yield note("nothing_to_plan", "No part is ordered, so the plan is empty.", "/problem/orders")
        elif "cvar" in self.objectives and self.global_disruption_probability >= 1 - self.confidence - 1e-12:
            message = (
                "A global disruption is likely enough to fill the whole tail. If it is the worst case, cvar hardly "
                "depends on the plan. A lower confidence brings other cases into the tail."
            )
            yield note("global_tail", message, "/problem/confidence")

    def rules(self) -> Iterator[tuple[str, str]]:
        yield from super().rules()
        for limit in self.rate_limits:
            yield pointer(limit.field), f"the {limit.field} of {figure(limit.most)}"
        for index in sorted({source.supplier for source in self.sources if source.capacity is not None}):
            yield pointer("suppliers", index, "capacity"), f"the capacity of {self.suppliers[index].id}"
