"""The stock of one material over the course of a plan."""

from bisect import bisect_right
from collections import defaultdict
from functools import cached_property
from itertools import accumulate

from app.kinds.shop.work_orders.runs import Run
from app.kinds.shop.work_orders.supplies import Supplies
from app.kinds.shop.work_orders.work import OpenOrder


class Ledger:
    """What arrives at a moment serves what starts at that moment. Ask for levels only once all is entered."""

    def __init__(self, supplies: Supplies, material: str) -> None:
        self.noise = supplies.noise(material)
        self.purchase = supplies.purchases.get(material)
        self.takers: dict[int, list[Run]] = defaultdict(list)
        self.maker_at: dict[int, OpenOrder] = {}
        self._changes: dict[int, float] = defaultdict(float)
        for arrival in supplies.from_outside[material]:
            self._changes[arrival.moment] += arrival.quantity

    def take(self, run: Run, amount: float) -> None:
        self._changes[run.start] -= amount
        self.takers[run.start].append(run)

    def add(self, order: OpenOrder, moment: int, amount: float) -> None:
        self._changes[moment] += amount
        self.maker_at[moment] = order

    @cached_property
    def moments(self) -> list[int]:
        return sorted(self._changes)

    @cached_property
    def levels(self) -> list[float]:
        """The stock from each of the moments on."""
        return list(accumulate(map(self._changes.__getitem__, self.moments)))

    def first_shortage(self) -> tuple[int, float] | None:
        """When the stock first falls below 0, and by how much."""
        for moment, level in zip(self.moments, self.levels, strict=True):
            if level < -self.noise:
                return moment, -level
        return None

    def purchase_needed(self) -> int | None:
        """When the stock would first fall below 0 without the purchase."""
        if self.purchase:
            for moment, level in zip(self.moments, self.levels, strict=True):
                bought = self.purchase.quantity if moment >= self.purchase.moment else 0
                if level - bought < -self.noise:
                    return moment
        return None

    @cached_property
    def _lower_before(self) -> list[int]:
        """For each level, the position of the last one before it that is lower, or -1."""
        lower: list[int] = []
        for position, level in enumerate(self.levels):
            earlier = position - 1
            while earlier >= 0 and self.levels[earlier] >= level:
                earlier = lower[earlier]
            lower.append(earlier)
        return lower

    def spare_since(self, start: int, amount: float) -> int:
        """Since when the amount that is taken at `start` has been lying there, with no other operation needing it."""
        position = bisect_right(self.moments, start - 1) - 1
        while position >= 0 and self.levels[position] >= amount - self.noise:
            position = self._lower_before[position]
        return self.moments[position + 1]
