"""The supply-portfolio problem: suppliers with quality patterns, discounts and a chance of failing."""

from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import pairwise
from typing import Annotated, Literal

from pydantic import Field

from app.kinds.supply.portfolio.problem import PartsOrder, PortfolioProblem, RateLimit
from app.kinds.supply.portfolio.sources import Fate, Source
from app.schema.faults import Fault, fault, total_faults
from app.schema.problem import Size
from app.schema.result import Note, note
from app.schema.values import Amount, Between, Count, Id, Listed, Model, Share, Thing, one_or_list

PerPattern = Annotated[float | list[float], one_or_list(Share, "delivery pattern")]


class Tier(Listed):
    threshold: Annotated[float, Between(0, 1e15)]
    """The quantity or value from which the rate applies, to all units."""
    rate: Share
    """The share that it takes off the list price."""


class Discounts(Model):
    basis: Literal["quantity", "value"] = "quantity"
    """What is held against the thresholds: the parts ordered from the supplier, or their value at list prices."""
    tiers: list[Tier] = Field(max_length=20)
    """The highest that is reached applies. Rates may not fall as thresholds rise."""


class PartsSupplier(Thing):
    capacity: Amount | None = None
    """The most parts that it supplies; unlimited by default."""
    order_cost: Amount = 0
    """Money, paid once if it is used, even if it fails."""
    defect_rate: PerPattern = 0
    """The share of defective parts, or one per delivery pattern. Each costs its list price once more."""
    late_rate: PerPattern = 0
    """The share of late parts, or one per delivery pattern. Each costs its list price once more."""
    disruption_probability: Share = 0
    """The chance that it delivers nothing. Its parts then cost their `shortage_cost` and nothing else."""
    discounts: Discounts | None = None
    """All-units discounts."""


class QuotedParts(PartsOrder):
    prices: dict[Id, Amount]
    """Money per part, by supplier. Only those listed can serve the order."""


class SupplyPortfolioProblem(PortfolioProblem):
    suppliers: Sequence[PartsSupplier]
    """Who can supply."""
    orders: Sequence[QuotedParts]
    """What is to be bought."""
    max_late_rate: Share | None = None
    """The most that the late rate may be, weighted by parts ordered."""
    max_bad_patterns: Count | None = None
    """In how many patterns either rate may pass its limit; none by default, unless `max_bad_probability` is given."""
    pattern_probabilities: list[Share] | None = Field(None, min_length=1)
    """The weight of each pattern, in the mean rates too; equal by default."""
    max_bad_probability: Share | None = None
    """The most that the weights of the bad patterns may add up to."""

    @cached_property
    def _patterns(self) -> int:
        lists = (rate for one in self.suppliers for rate in (one.defect_rate, one.late_rate) if isinstance(rate, list))
        return len(self.pattern_probabilities or next(lists, [1]))

    @cached_property
    def pattern_weights(self) -> list[float]:
        weights = self.pattern_probabilities or [1] * self._patterns
        return [weight / sum(weights) for weight in weights]

    @property
    def bad_patterns_allowed(self) -> tuple[float, float]:
        count = self.max_bad_patterns
        if count is None:
            count = 0 if self.max_bad_probability is None else self._patterns
        return count, 1 if self.max_bad_probability is None else self.max_bad_probability

    def _each(self, rate: float | list[float]) -> list[float]:
        return rate if isinstance(rate, list) else [rate] * self._patterns

    @cached_property
    def sources(self) -> list[Source]:
        found = []
        for index, one in enumerate(self.suppliers):
            rates = zip(self.pattern_weights, self._each(one.defect_rate), self._each(one.late_rate), strict=True)
            surcharge = sum(weight * (bad + late) for weight, bad, late in rates)
            discounts = one.discounts or Discounts(tiers=[])
            tiers = sorted((tier.threshold, tier.rate) for tier in discounts.tiers)
            by_value = discounts.basis == "value"
            found.append(
                Source(index, one.id, None, one.capacity, one.order_cost, surcharge, tiers=tiers, by_value=by_value)
            )
        return found

    @cached_property
    def fates(self) -> list[Fate]:
        return [Fate.of_one(index, one.disruption_probability) for index, one in enumerate(self.suppliers)]

    @cached_property
    def rate_limits(self) -> list[RateLimit]:
        return [
            RateLimit(f"max_{name}", most, [self._each(getattr(one, name)) for one in self.suppliers])
            for name, most in (("defect_rate", self.max_defect_rate), ("late_rate", self.max_late_rate))
            if most is not None
        ]

    def price(self, order: QuotedParts, source: Source) -> float | None:
        return order.prices.get(source.name)

    def risky_suppliers(self) -> set[str]:
        return {one.id for one in self.suppliers if one.disruption_probability}

    def sizes(self) -> dict[str, Size]:
        tiers = {one.id: 1 + len(one.discounts.tiers if one.discounts else ()) for one in self.suppliers}
        quotes = sum(tiers[name] for order in self.orders for name in order.prices)
        return {**super().sizes(), "quotes": Size(quotes, "/orders"), "patterns": Size(self._patterns, "/suppliers")}

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if self.pattern_probabilities:
            yield from total_faults(self.pattern_probabilities, "pattern_probabilities")
        for index, one in enumerate(self.suppliers):
            for name in ("defect_rate", "late_rate"):
                if len(rates := self._each(getattr(one, name))) != self._patterns:
                    detail = f"Give one number, or one for each pattern: {self._patterns}, not {len(rates)}."
                    yield fault(detail, "suppliers", index, name)
            tiers = sorted(enumerate(one.discounts.tiers if one.discounts else ()), key=lambda tier: tier[1].threshold)
            for (_, lower), (place, higher) in pairwise(tiers):
                if higher.threshold == lower.threshold or higher.rate < lower.rate:
                    detail = "Each tier needs a threshold of its own, and a higher one no lower a rate."
                    yield fault(detail, "suppliers", index, "discounts", "tiers", place)

    def warnings(self) -> Iterator[Note]:
        yield from super().warnings()
        for name in ("max_bad_patterns", "max_bad_probability"):
            if getattr(self, name) is not None and not self.rate_limits:
                yield note("no_rate_limit", f"No rate has a limit, so {name} restricts nothing.", f"/problem/{name}")
