from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="DraftAllocation")


@_attrs_define
class DraftAllocation:
    """
    Attributes:
        order (str): The order.
        supplier (str): The supplier.
        period (int | str | Unset): The period or date that the delivery is planned for.
        date (str | Unset): Ignored.
        quantity (float | Unset): Parts; all by default.
    """

    order: str
    supplier: str
    period: int | str | Unset = UNSET
    date: str | Unset = UNSET
    quantity: float | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        order = self.order

        supplier = self.supplier

        period: int | str | Unset
        if isinstance(self.period, Unset):
            period = UNSET
        else:
            period = self.period

        date = self.date

        quantity = self.quantity

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "order": order,
                "supplier": supplier,
            }
        )
        if period is not UNSET:
            field_dict["period"] = period
        if date is not UNSET:
            field_dict["date"] = date
        if quantity is not UNSET:
            field_dict["quantity"] = quantity

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        order = d.pop("order")

        supplier = d.pop("supplier")

        def _parse_period(data: object) -> int | str | Unset:
            if isinstance(data, Unset):
                return data
            return cast(int | str | Unset, data)

        period = _parse_period(d.pop("period", UNSET))

        date = d.pop("date", UNSET)

        quantity = d.pop("quantity", UNSET)

        draft_allocation = cls(
            order=order,
            supplier=supplier,
            period=period,
            date=date,
            quantity=quantity,
        )

        return draft_allocation
