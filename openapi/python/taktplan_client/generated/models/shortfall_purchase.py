from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="ShortfallPurchase")


@_attrs_define
class ShortfallPurchase:
    """
    Attributes:
        material (str): The material.
        quantity (float): The units that all open orders together lack.
        needed (float | None): When this plan first takes some of these units, in time units; null if only orders that
            are left out do.
        order_by (float | None): The last moment to order them, in time units: `needed` less the lead time.
        needed_at (None | str | Unset): `needed` as a timestamp, if the problem has a clock.
        order_by_at (None | str | Unset): `order_by` as a timestamp, if the problem has a clock.
    """

    material: str
    quantity: float
    needed: float | None
    order_by: float | None
    needed_at: None | str | Unset = UNSET
    order_by_at: None | str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        material = self.material

        quantity = self.quantity

        needed: float | None
        needed = self.needed

        order_by: float | None
        order_by = self.order_by

        needed_at: None | str | Unset
        if isinstance(self.needed_at, Unset):
            needed_at = UNSET
        else:
            needed_at = self.needed_at

        order_by_at: None | str | Unset
        if isinstance(self.order_by_at, Unset):
            order_by_at = UNSET
        else:
            order_by_at = self.order_by_at

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "material": material,
                "quantity": quantity,
                "needed": needed,
                "order_by": order_by,
            }
        )
        if needed_at is not UNSET:
            field_dict["needed_at"] = needed_at
        if order_by_at is not UNSET:
            field_dict["order_by_at"] = order_by_at

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        material = d.pop("material")

        quantity = d.pop("quantity")

        def _parse_needed(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        needed = _parse_needed(d.pop("needed"))

        def _parse_order_by(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        order_by = _parse_order_by(d.pop("order_by"))

        def _parse_needed_at(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        needed_at = _parse_needed_at(d.pop("needed_at", UNSET))

        def _parse_order_by_at(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        order_by_at = _parse_order_by_at(d.pop("order_by_at", UNSET))

        shortfall_purchase = cls(
            material=material,
            quantity=quantity,
            needed=needed,
            order_by=order_by,
            needed_at=needed_at,
            order_by_at=order_by_at,
        )

        return shortfall_purchase
