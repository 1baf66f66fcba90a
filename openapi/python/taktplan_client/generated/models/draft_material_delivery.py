from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="DraftMaterialDelivery")


@_attrs_define
class DraftMaterialDelivery:
    """
    Attributes:
        material (str): The material.
        period (int | str): The period: its number or its date.
        quantity (int): Units.
        product (str | Unset): The product that it is for, if it is dedicated.
        date (str | Unset): Ignored.
        order_period (int | Unset): Ignored.
        order_date (str | Unset): Ignored.
    """

    material: str
    period: int | str
    quantity: int
    product: str | Unset = UNSET
    date: str | Unset = UNSET
    order_period: int | Unset = UNSET
    order_date: str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        material = self.material

        period: int | str
        period = self.period

        quantity = self.quantity

        product = self.product

        date = self.date

        order_period = self.order_period

        order_date = self.order_date

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "material": material,
                "period": period,
                "quantity": quantity,
            }
        )
        if product is not UNSET:
            field_dict["product"] = product
        if date is not UNSET:
            field_dict["date"] = date
        if order_period is not UNSET:
            field_dict["order_period"] = order_period
        if order_date is not UNSET:
            field_dict["order_date"] = order_date

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        material = d.pop("material")

        def _parse_period(data: object) -> int | str:
            return cast(int | str, data)

        period = _parse_period(d.pop("period"))

        quantity = d.pop("quantity")

        product = d.pop("product", UNSET)

        date = d.pop("date", UNSET)

        order_period = d.pop("order_period", UNSET)

        order_date = d.pop("order_date", UNSET)

        draft_material_delivery = cls(
            material=material,
            period=period,
            quantity=quantity,
            product=product,
            date=date,
            order_period=order_period,
            order_date=order_date,
        )

        return draft_material_delivery
