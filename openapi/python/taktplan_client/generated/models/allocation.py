from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="Allocation")


@_attrs_define
class Allocation:
    """
    Attributes:
        supplier (str): The supplier.
        order (str): The order.
        quantity (float): Parts.
        period (int | Unset): The period that the delivery is planned for.
        date (str | Unset): Its date, if the horizon has a `start`.
    """

    supplier: str
    order: str
    quantity: float
    period: int | Unset = UNSET
    date: str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        supplier = self.supplier

        order = self.order

        quantity = self.quantity

        period = self.period

        date = self.date

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "supplier": supplier,
                "order": order,
                "quantity": quantity,
            }
        )
        if period is not UNSET:
            field_dict["period"] = period
        if date is not UNSET:
            field_dict["date"] = date

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        supplier = d.pop("supplier")

        order = d.pop("order")

        quantity = d.pop("quantity")

        period = d.pop("period", UNSET)

        date = d.pop("date", UNSET)

        allocation = cls(
            supplier=supplier,
            order=order,
            quantity=quantity,
            period=period,
            date=date,
        )

        return allocation
