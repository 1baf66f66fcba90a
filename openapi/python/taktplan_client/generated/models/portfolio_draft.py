from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.cost_chance import CostChance
    from ..models.draft_allocation import DraftAllocation
    from ..models.purchase import Purchase
    from ..models.scoring import Scoring
    from ..models.tail_case import TailCase


T = TypeVar("T", bound="PortfolioDraft")


@_attrs_define
class PortfolioDraft:
    """
    Attributes:
        allocations (list[DraftAllocation]): Who supplies how much of each order.
        purchases (list[Purchase] | Unset): Ignored, like the rest.
        distribution (list[CostChance] | Unset): Ignored.
        tail (list[TailCase] | Unset): Ignored.
        scoring (Scoring | Unset):
        bad_patterns (list[int] | Unset): Ignored.
    """

    allocations: list[DraftAllocation]
    purchases: list[Purchase] | Unset = UNSET
    distribution: list[CostChance] | Unset = UNSET
    tail: list[TailCase] | Unset = UNSET
    scoring: Scoring | Unset = UNSET
    bad_patterns: list[int] | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        allocations = []
        for allocations_item_data in self.allocations:
            allocations_item = allocations_item_data.to_dict()
            allocations.append(allocations_item)

        purchases: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.purchases, Unset):
            purchases = []
            for purchases_item_data in self.purchases:
                purchases_item = purchases_item_data.to_dict()
                purchases.append(purchases_item)

        distribution: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.distribution, Unset):
            distribution = []
            for distribution_item_data in self.distribution:
                distribution_item = distribution_item_data.to_dict()
                distribution.append(distribution_item)

        tail: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.tail, Unset):
            tail = []
            for tail_item_data in self.tail:
                tail_item = tail_item_data.to_dict()
                tail.append(tail_item)

        scoring: dict[str, Any] | Unset = UNSET
        if not isinstance(self.scoring, Unset):
            scoring = self.scoring.to_dict()

        bad_patterns: list[int] | Unset = UNSET
        if not isinstance(self.bad_patterns, Unset):
            bad_patterns = self.bad_patterns

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "allocations": allocations,
            }
        )
        if purchases is not UNSET:
            field_dict["purchases"] = purchases
        if distribution is not UNSET:
            field_dict["distribution"] = distribution
        if tail is not UNSET:
            field_dict["tail"] = tail
        if scoring is not UNSET:
            field_dict["scoring"] = scoring
        if bad_patterns is not UNSET:
            field_dict["bad_patterns"] = bad_patterns

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.cost_chance import CostChance  # noqa: PLC0415
        from ..models.draft_allocation import DraftAllocation  # noqa: PLC0415
        from ..models.purchase import Purchase  # noqa: PLC0415
        from ..models.scoring import Scoring  # noqa: PLC0415
        from ..models.tail_case import TailCase  # noqa: PLC0415

        d = dict(src_dict)
        allocations = []
        _allocations = d.pop("allocations")
        for allocations_item_data in _allocations:
            allocations_item = DraftAllocation.from_dict(allocations_item_data)

            allocations.append(allocations_item)

        _purchases = d.pop("purchases", UNSET)
        purchases: list[Purchase] | Unset = UNSET
        if _purchases is not UNSET:
            purchases = []
            for purchases_item_data in _purchases:
                purchases_item = Purchase.from_dict(purchases_item_data)

                purchases.append(purchases_item)

        _distribution = d.pop("distribution", UNSET)
        distribution: list[CostChance] | Unset = UNSET
        if _distribution is not UNSET:
            distribution = []
            for distribution_item_data in _distribution:
                distribution_item = CostChance.from_dict(distribution_item_data)

                distribution.append(distribution_item)

        _tail = d.pop("tail", UNSET)
        tail: list[TailCase] | Unset = UNSET
        if _tail is not UNSET:
            tail = []
            for tail_item_data in _tail:
                tail_item = TailCase.from_dict(tail_item_data)

                tail.append(tail_item)

        _scoring = d.pop("scoring", UNSET)
        scoring: Scoring | Unset
        if isinstance(_scoring, Unset):
            scoring = UNSET
        else:
            scoring = Scoring.from_dict(_scoring)

        bad_patterns = cast(list[int], d.pop("bad_patterns", UNSET))

        portfolio_draft = cls(
            allocations=allocations,
            purchases=purchases,
            distribution=distribution,
            tail=tail,
            scoring=scoring,
            bad_patterns=bad_patterns,
        )

        return portfolio_draft
