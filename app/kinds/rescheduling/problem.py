"""The rescheduling problem: a master schedule's order book as it now stands, and the plan that is running."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import Annotated, ClassVar, Literal

from pydantic import Field

from app.kinds.faults import Fault, fault, pointer
from app.kinds.horizon import Period
from app.kinds.links import JobId
from app.kinds.master_schedule.problem import MasterScheduleProblem
from app.kinds.order_book.problem import BookOrder, Demand, warning_about
from app.kinds.problem import Measure, Size
from app.kinds.result import Note
from app.kinds.values import Count, Flag, Id, Listed, Units


class RevisedOrder(BookOrder):
    changed: Flag = False
    """Its date changed. One with another quantity than the baseline's, or not in it, is changed without saying so."""


class BaselinePart(Listed):
    order: Id
    """The order; one that is no longer in the book is cancelled."""
    period: Period
    """The period."""
    quantity: Units
    """Units made then."""
    product: Id | None = None
    """Ignored, so that a plan's `schedule` can be sent as it is."""
    date: str | None = Field(None, max_length=10)
    """Ignored likewise."""


class ReschedulingProblem(MasterScheduleProblem):
    measures: ClassVar[Mapping[str, Measure]] = {
        **MasterScheduleProblem.measures,
        "moved_orders": Measure("How many unchanged orders have a part altered."),
        "periods": Measure("The length of the horizon, after it has grown as far as it must."),
    }

    objectives: list[str] = Field(default=["tardy_orders", "moved_orders"], min_length=1)
    """Names of measures, most important first. With `allow_unscheduled`, the default starts with those left out."""
    orders: Sequence[RevisedOrder]
    """The order book as it now stands. Quantities include what is done."""
    baseline: list[BaselinePart] | None = None
    """The running plan."""
    baseline_job: JobId | None = None
    """In place of `baseline`: a job whose schedule is copied in."""
    from_period: Period
    """The first period that can still change. What the baseline makes before it is done."""
    policy: Literal["all", "awaiting-material", "none"] = "all"
    """Which unchanged, unstarted orders may move. `awaiting-material`: those that start after the earliness limit."""
    earliness_limit: Annotated[Count, Field(le=10**6)] | None = None
    """Periods before its due date at which an order's material arrives; unlimited by default."""

    @cached_property
    def first_period(self) -> int:
        return self.horizon.since(self.from_period)

    @property
    def most_periods(self) -> int:
        return 2 * self.horizon.periods

    @cached_property
    def fewest_periods(self) -> int:
        dues = (demand.due for demand in self.demands if demand.due <= self.most_periods)
        return max([self.horizon.periods, *dues])

    @cached_property
    def running_plan(self) -> dict[str, dict[int, int]]:
        """Units by order and period."""
        plan: dict[str, dict[int, int]] = {}
        for row in self.baseline or ():
            if row.quantity:
                parts, period = plan.setdefault(row.order, {}), self.horizon.at(row.period)
                parts[period] = parts.get(period, 0) + row.quantity
        return plan

    @cached_property
    def done(self) -> dict[str, dict[int, int]]:
        plans = ((order.id, self.running_plan.get(order.id, {})) for order in self.orders)
        return {name: {at: units for at, units in parts.items() if at < self.first_period} for name, parts in plans}

    @cached_property
    def finished_stock(self) -> list[tuple[int, int]]:
        aside = {demand.id for demand in self.beyond_horizon}
        return [
            (min(order.quantity, sum(self.done[order.id].values())), self.horizon.by(order.due))
            for order in self.orders
            if order.id not in aside
        ]

    def _remaining(self) -> Iterator[Demand]:
        for demand, order in zip(self._as_ordered(), self.orders, strict=True):
            parts = self.running_plan.get(order.id, {})
            demand.quantity = max(0, order.quantity - sum(self.done[order.id].values()))
            if self.earliness_limit is not None:
                demand.release = max(demand.release, demand.due - self.earliness_limit)
            if not order.changed and sum(parts.values()) == order.quantity:
                demand.home = {at: units for at, units in parts.items() if at >= self.first_period}
            yield demand

    def _hold(self, demand: Demand, home: dict[int, int]) -> str | None:
        """What keeps an unchanged order where it is."""
        if self.done[demand.id]:
            return "its start in the baseline"
        has_material = self.earliness_limit is None or min(home) <= self.first_period + self.earliness_limit
        if self.policy == "none" or (self.policy == "awaiting-material" and has_material):
            return f"the policy '{self.policy}'"
        return None

    def _as_planned(self) -> Iterator[Demand]:
        for demand in self._pinned(self._remaining()):
            if (home := demand.home) and (held_by := self._hold(demand, home)):
                if any(home.get(period, 0) != units for period, units in demand.pins.items()):
                    demand.deadline, held_by = 0, f"a pin that goes against {held_by}"
                demand.pins, demand.held_by, demand.optional = {**home, **demand.pins}, held_by, False
                if self.done[demand.id]:
                    demand.release, demand.max_periods, demand.lot = min(home), max(home) - min(home) + 1, 0
            yield demand

    def sizes(self) -> dict[str, Size]:
        return {**super().sizes(), "baseline_rows": Size(len(self.baseline or ()), "/baseline")}

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        horizon = self.horizon
        if self.baseline is None:
            yield fault("Give the running plan as `baseline`, or name its job in `baseline_job`.", "baseline")
        yield from horizon.date_faults(self.from_period, "from_period")
        if not 1 <= self.first_period <= horizon.periods:
            yield fault(f"{self.from_period} lies outside {horizon.words(1, horizon.periods)}.", "from_period")
        for index, row in enumerate(self.baseline or ()):
            if horizon.at(row.period) >= self.first_period or horizon.start is None:
                yield from horizon.date_faults(row.period, "baseline", index, "period")
            if horizon.at(row.period) > self.most_periods:
                detail = f"{row.period} lies past period {self.most_periods}, the most that the horizon may grow to."
                yield fault(detail, "baseline", index, "period")
        ordered = {order.id: order.quantity for order in self.orders}
        for index, pin in enumerate(self.pins):
            made = self.done[pin.order].get(horizon.at(pin.period), 0)
            if horizon.at(pin.period) < self.first_period and made != (
                ordered[pin.order] if pin.quantity is None else pin.quantity
            ):
                yield fault(f"That period is past, and the baseline made {made:,} of the order in it.", "pins", index)

    def warnings(self) -> Iterator[Note]:
        yield from super().warnings()
        ordered = list(self._as_ordered())
        surplus = [one for one in ordered if sum(self.done[one.id].values()) > one.quantity]
        yield from warning_about(surplus, "already_made", "More is already made than is now ordered")

    def rules(self) -> Iterator[tuple[str, str]]:
        yield from super().rules()
        if self.policy != "all":
            yield pointer("policy"), f"the policy '{self.policy}'"
        if self.earliness_limit is not None and self.policy != "awaiting-material":
            yield pointer("earliness_limit"), f"the earliness limit of {self.earliness_limit}"
