from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

from ..models.discounts_basis import DiscountsBasis, check_discounts_basis
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.tier import Tier


T = TypeVar("T", bound="Discounts")


@_attrs_define
class Discounts:
    """
    Attributes:
        tiers (list[Tier]): The highest that is reached applies. Rates may not fall as thresholds rise.
        basis (DiscountsBasis | Unset): What is held against the thresholds: the parts ordered from the supplier, or
            their value at list prices. Default: 'quantity'.
    """

    tiers: list[Tier]
    basis: DiscountsBasis | Unset = "quantity"

    def to_dict(self) -> dict[str, Any]:
        tiers = []
        for tiers_item_data in self.tiers:
            tiers_item = tiers_item_data.to_dict()
            tiers.append(tiers_item)

        basis: str | Unset = UNSET
        if not isinstance(self.basis, Unset):
            basis = self.basis

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "tiers": tiers,
            }
        )
        if basis is not UNSET:
            field_dict["basis"] = basis

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.tier import Tier  # noqa: PLC0415

        d = dict(src_dict)
        tiers = []
        _tiers = d.pop("tiers")
        for tiers_item_data in _tiers:
            tiers_item = Tier.from_dict(tiers_item_data)

            tiers.append(tiers_item)

        _basis = d.pop("basis", UNSET)
        basis: DiscountsBasis | Unset
        if isinstance(_basis, Unset):
            basis = UNSET
        else:
            basis = check_discounts_basis(_basis)

        discounts = cls(
            tiers=tiers,
            basis=basis,
        )

        return discounts
