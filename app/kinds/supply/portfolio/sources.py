"""The deliveries that a portfolio can order, and what can befall them."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Source:
    """A delivery that can be ordered: a supplier, or a supplier in one period."""

    supplier: int
    name: str
    period: int | None
    capacity: float | None
    order_cost: float
    surcharge: float
    """The share of its parts that cost their list price once more."""
    arrivals: Sequence[tuple[int, float]] = ((0, 1),)
    """Period and probability, given that it comes at all."""
    tiers: Sequence[tuple[float, float]] = ()
    """Threshold and rate of each discount."""
    by_value: bool = False


@dataclass(frozen=True)
class Fate:
    """Sources whose losses depend on each other, and on no others. A case is a probability and who is lost in it."""

    sources: Sequence[int]
    cases: Sequence[tuple[float, Collection[int]]]

    @classmethod
    def of_one(cls, source: int, chance: float) -> "Fate":
        return cls([source], [case for case in ((1 - chance, ()), (chance, (source,))) if case[0]])
