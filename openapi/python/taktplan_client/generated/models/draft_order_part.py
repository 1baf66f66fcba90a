from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="DraftOrderPart")


@_attrs_define
class DraftOrderPart:
    """
    Attributes:
        period (int | str): The period: its number or its date.
        order (str): The order.
        date (str | Unset): Ignored.
        product (str | Unset): Ignored.
        quantity (int | Unset): Units made in the period; all by default.
    """

    period: int | str
    order: str
    date: str | Unset = UNSET
    product: str | Unset = UNSET
    quantity: int | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        period: int | str
        period = self.period

        order = self.order

        date = self.date

        product = self.product

        quantity = self.quantity

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "period": period,
                "order": order,
            }
        )
        if date is not UNSET:
            field_dict["date"] = date
        if product is not UNSET:
            field_dict["product"] = product
        if quantity is not UNSET:
            field_dict["quantity"] = quantity

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)

        def _parse_period(data: object) -> int | str:
            return cast(int | str, data)

        period = _parse_period(d.pop("period"))

        order = d.pop("order")

        date = d.pop("date", UNSET)

        product = d.pop("product", UNSET)

        quantity = d.pop("quantity", UNSET)

        draft_order_part = cls(
            period=period,
            order=order,
            date=date,
            product=product,
            quantity=quantity,
        )

        return draft_order_part
