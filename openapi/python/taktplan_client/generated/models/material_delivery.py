from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="MaterialDelivery")


@_attrs_define
class MaterialDelivery:
    """
    Attributes:
        material (str): The material.
        period (int): The period, counted from 1.
        quantity (int): Units.
        order_period (int): When to order: `lead_time` earlier, even if that is past.
        product (str | Unset): The product that it is for, if it is dedicated.
        date (str | Unset): Its date, or its week's first, if the horizon has a `start`.
        order_date (str | Unset): Its date, if the horizon has a `start`.
    """

    material: str
    period: int
    quantity: int
    order_period: int
    product: str | Unset = UNSET
    date: str | Unset = UNSET
    order_date: str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        material = self.material

        period = self.period

        quantity = self.quantity

        order_period = self.order_period

        product = self.product

        date = self.date

        order_date = self.order_date

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "material": material,
                "period": period,
                "quantity": quantity,
                "order_period": order_period,
            }
        )
        if product is not UNSET:
            field_dict["product"] = product
        if date is not UNSET:
            field_dict["date"] = date
        if order_date is not UNSET:
            field_dict["order_date"] = order_date

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        material = d.pop("material")

        period = d.pop("period")

        quantity = d.pop("quantity")

        order_period = d.pop("order_period")

        product = d.pop("product", UNSET)

        date = d.pop("date", UNSET)

        order_date = d.pop("order_date", UNSET)

        material_delivery = cls(
            material=material,
            period=period,
            quantity=quantity,
            order_period=order_period,
            product=product,
            date=date,
            order_date=order_date,
        )

        return material_delivery
