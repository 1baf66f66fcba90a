from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="OrderPart")


@_attrs_define
class OrderPart:
    """
    Attributes:
        period (int): The period, counted from 1.
        order (str): The order.
        product (str): Its product.
        quantity (int): Units made in the period.
        date (str | Unset): Its date, or its week's first, if the horizon has a `start`.
    """

    period: int
    order: str
    product: str
    quantity: int
    date: str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        period = self.period

        order = self.order

        product = self.product

        quantity = self.quantity

        date = self.date

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "period": period,
                "order": order,
                "product": product,
                "quantity": quantity,
            }
        )
        if date is not UNSET:
            field_dict["date"] = date

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        period = d.pop("period")

        order = d.pop("order")

        product = d.pop("product")

        quantity = d.pop("quantity")

        date = d.pop("date", UNSET)

        order_part = cls(
            period=period,
            order=order,
            product=product,
            quantity=quantity,
            date=date,
        )

        return order_part
