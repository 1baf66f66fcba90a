"""The dynamic-supply-portfolio problem: each supplier and period is a delivery that may be late or lost."""

import math
from collections.abc import Iterator, Sequence
from functools import cached_property
from typing import Annotated, Literal

from pydantic import Field

from app.kinds.supply.portfolio.problem import Lateness, PartsOrder, PortfolioProblem, RateLimit
from app.kinds.supply.portfolio.sources import Fate, Source
from app.schema.faults import Fault, fault, total_faults
from app.schema.horizon import Horizon, Period, PerPeriod
from app.schema.problem import Size
from app.schema.values import Amount, Count, Id, Listed, Share, Thing, one_or_list

SharePerPeriod = Annotated[float | list[float], one_or_list(Share, "period")]


class Delay(Listed):
    periods: Count
    """By how many periods the delivery is late. A delay counts in full, past the horizon too."""
    probability: Share
    """Its chance, given that the delivery comes at all."""


class PeriodSupplier(Thing):
    capacity: PerPeriod | None = None
    """The most parts in a delivery, per period; unlimited by default."""
    order_cost: PerPeriod = 0
    """Money for a delivery, per period, even if it is lost."""
    defect_rate: SharePerPeriod = 0
    """The share of defective parts, per period. Each costs its price once more."""
    disruption_probability: SharePerPeriod = 0
    """The chance that a delivery is lost, per period."""
    delays: list[Delay] = Field(default_factory=list, max_length=100)
    """How late a delivery is; on time by default."""


class TimedParts(PartsOrder):
    prices: dict[Id, PerPeriod]
    """Money per part, by supplier and per period. Only those listed can serve the order."""
    earliest: Period = 1
    """The first period that a delivery may be planned for."""
    latest: Period | None = None
    """The last such period; the horizon's by default."""
    delay_cost: Amount = 0
    """Money per part and period after `latest`."""


class DynamicSupplyPortfolioProblem(PortfolioProblem):
    horizon: Horizon
    """The periods that are planned."""
    suppliers: Sequence[PeriodSupplier]
    """Who can supply."""
    orders: Sequence[TimedParts]
    """What is to be bought."""
    delay_model: Literal["stated", "on-time", "longest"] = "stated"
    """The suppliers' `delays`; none; or all in the last period."""
    scenarios: Literal["all", "single-disruption", "lasting-disruption"] = "all"
    """Any losses; at most one per supplier; or all from a supplier's first on. Subsets are rescaled to add up to 1."""
    max_mean_delay: Amount | None = None
    """The most periods that the average part may be expected to be late; a lost one counts 0."""
    max_loss_probability: Share | None = None
    """The most that the average part's chance of being lost may be."""

    def _arrivals(self, supplier: PeriodSupplier, period: int) -> list[tuple[int, float]]:
        last, chances = self.horizon.periods, dict[int, float]()
        if self.delay_model != "stated" or not supplier.delays:
            return [(last if self.delay_model == "longest" else period, 1)]
        total = sum(delay.probability for delay in supplier.delays)
        for delay in supplier.delays:
            arrival = period + delay.periods
            chances[arrival] = chances.get(arrival, 0) + delay.probability / total
        return sorted((arrival, chance) for arrival, chance in chances.items() if chance)

    @cached_property
    def sources(self) -> list[Source]:
        each, found = self.horizon.each, []
        for index, one in enumerate(self.suppliers):
            capacities = [None] * self.horizon.periods if one.capacity is None else each(one.capacity)
            for period, terms in enumerate(
                zip(capacities, each(one.order_cost), each(one.defect_rate), strict=True), 1
            ):
                found.append(Source(index, one.id, period, *terms, self._arrivals(one, period)))
        return found

    def _subset(self, index: int) -> list[tuple[float, range]]:
        """A supplier's cases, not yet rescaled."""
        chances, periods = self.horizon.each(self.suppliers[index].disruption_probability), self.horizon.periods
        own, is_single = range(index * periods, (index + 1) * periods), self.scenarios == "single-disruption"
        losses = [own[:0], *(own[at : at + 1 if is_single else periods] for at in range(periods))]
        cases = [
            (math.prod(one if at in lost else 1 - one for at, one in zip(own, chances, strict=True)), lost)
            for lost in losses
        ]
        return [case for case in cases if case[0]]

    @cached_property
    def fates(self) -> list[Fate]:
        periods, found = self.horizon.periods, []
        if self.scenarios == "all":
            chances = (chance for one in self.suppliers for chance in self.horizon.each(one.disruption_probability))
            return [Fate.of_one(at, chance) for at, chance in enumerate(chances)]
        for index in range(len(self.suppliers)):
            cases = self._subset(index)
            total = sum(chance for chance, _ in cases)
            found.append(
                Fate(range(index * periods, (index + 1) * periods), [(one / total, lost) for one, lost in cases])
            )
        return found

    @cached_property
    def rate_limits(self) -> list[RateLimit]:
        delays = [
            sum((arrival - (one.period or 0)) * chance for arrival, chance in one.arrivals) for one in self.sources
        ]
        rates = {
            "max_defect_rate": [one.surcharge for one in self.sources],
            "max_mean_delay": [delay * (1 - lost) for delay, lost in zip(delays, self.loss_chances, strict=True)],
            "max_loss_probability": self.loss_chances,
        }
        limits = ((name, getattr(self, name)) for name in rates)
        return [RateLimit(name, most, [[rate] for rate in rates[name]]) for name, most in limits if most is not None]

    @cached_property
    def _windows(self) -> dict[str, range]:
        horizon = self.horizon
        ends = ((one.id, one.earliest, horizon.periods if one.latest is None else one.latest) for one in self.orders)
        return {name: range(horizon.since(first), horizon.by(last) + 1) for name, first, last in ends}

    def price(self, order: TimedParts, source: Source) -> float | None:
        price = order.prices.get(source.name) if source.period in self._windows[order.id] else None
        return price[(source.period or 0) - 1] if isinstance(price, list) else price

    def lateness(self, order: TimedParts) -> Lateness:
        return Lateness(latest=self._windows[order.id].stop - 1, cost=order.delay_cost)

    def risky_suppliers(self) -> set[str]:
        return {one.id for one in self.suppliers if any(self.horizon.each(one.disruption_probability))}

    def sizes(self) -> dict[str, Size]:
        return {name: Size(size.count * self.horizon.periods, size.pointer) for name, size in super().sizes().items()}

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        horizon = self.horizon
        yield from horizon.faults()
        for index, supplier in enumerate(self.suppliers):
            names = ("capacity", "order_cost", "defect_rate", "disruption_probability")
            lengths = [
                one
                for name in names
                for one in horizon.length_faults(getattr(supplier, name), "suppliers", index, name)
            ]
            yield from lengths
            if supplier.delays:
                yield from total_faults([one.probability for one in supplier.delays], "suppliers", index, "delays")
            if self.scenarios != "all" and not lengths and not self._subset(index):
                detail = f"With these chances, no scenario of '{self.scenarios}' can happen."
                yield fault(detail, "suppliers", index, "disruption_probability")
        for index, order in enumerate(self.orders):
            for name, price in order.prices.items():
                yield from horizon.length_faults(price, "orders", index, "prices", name)
            dates = [
                one
                for name in ("earliest", "latest")
                for one in horizon.date_faults(getattr(order, name), "orders", index, name)
            ]
            window = self._windows[order.id]
            yield from dates
            if not dates and max(window.start, 1) > min(window.stop - 1, horizon.periods):
                detail = "Nobody can serve this order: no period of the horizon lies from its earliest to its latest."
                yield fault(detail, "orders", index)
