from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.allocation import Allocation
    from ..models.cost_chance import CostChance
    from ..models.purchase import Purchase
    from ..models.scoring import Scoring
    from ..models.tail_case import TailCase


T = TypeVar("T", bound="PortfolioPlan")


@_attrs_define
class PortfolioPlan:
    """
    Attributes:
        allocations (list[Allocation]): Who supplies how much of each order.
        purchases (list[Purchase]): A row for each delivery that is ordered.
        distribution (list[CostChance]): The cost per part, lowest first. Past 2,000 values, near ones are merged at
            their mean.
        tail (list[TailCase]): The failures that make up most of the tail beyond `var`.
        scoring (Scoring):
        bad_patterns (list[int]): The delivery patterns, counted from 1, in which a rate passes its limit.
    """

    allocations: list[Allocation]
    purchases: list[Purchase]
    distribution: list[CostChance]
    tail: list[TailCase]
    scoring: Scoring
    bad_patterns: list[int]

    def to_dict(self) -> dict[str, Any]:
        allocations = []
        for allocations_item_data in self.allocations:
            allocations_item = allocations_item_data.to_dict()
            allocations.append(allocations_item)

        purchases = []
        for purchases_item_data in self.purchases:
            purchases_item = purchases_item_data.to_dict()
            purchases.append(purchases_item)

        distribution = []
        for distribution_item_data in self.distribution:
            distribution_item = distribution_item_data.to_dict()
            distribution.append(distribution_item)

        tail = []
        for tail_item_data in self.tail:
            tail_item = tail_item_data.to_dict()
            tail.append(tail_item)

        scoring = self.scoring.to_dict()

        bad_patterns = self.bad_patterns

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "allocations": allocations,
                "purchases": purchases,
                "distribution": distribution,
                "tail": tail,
                "scoring": scoring,
                "bad_patterns": bad_patterns,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.allocation import Allocation  # noqa: PLC0415
        from ..models.cost_chance import CostChance  # noqa: PLC0415
        from ..models.purchase import Purchase  # noqa: PLC0415
        from ..models.scoring import Scoring  # noqa: PLC0415
        from ..models.tail_case import TailCase  # noqa: PLC0415

        d = dict(src_dict)
        allocations = []
        _allocations = d.pop("allocations")
        for allocations_item_data in _allocations:
            allocations_item = Allocation.from_dict(allocations_item_data)

            allocations.append(allocations_item)

        purchases = []
        _purchases = d.pop("purchases")
        for purchases_item_data in _purchases:
            purchases_item = Purchase.from_dict(purchases_item_data)

            purchases.append(purchases_item)

        distribution = []
        _distribution = d.pop("distribution")
        for distribution_item_data in _distribution:
            distribution_item = CostChance.from_dict(distribution_item_data)

            distribution.append(distribution_item)

        tail = []
        _tail = d.pop("tail")
        for tail_item_data in _tail:
            tail_item = TailCase.from_dict(tail_item_data)

            tail.append(tail_item)

        scoring = Scoring.from_dict(d.pop("scoring"))

        bad_patterns = cast(list[int], d.pop("bad_patterns"))

        portfolio_plan = cls(
            allocations=allocations,
            purchases=purchases,
            distribution=distribution,
            tail=tail,
            scoring=scoring,
            bad_patterns=bad_patterns,
        )

        return portfolio_plan
