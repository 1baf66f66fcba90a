from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="DraftPartShipment")


@_attrs_define
class DraftPartShipment:
    """
    Attributes:
        supplier (str): The supplier.
        part (str): The part.
        quantity (float): Units.
        period (int | str): The period: its number or its date.
        date (str | Unset): Ignored.
        arrival_period (int | Unset): Ignored.
        arrival_date (str | Unset): Ignored.
    """

    supplier: str
    part: str
    quantity: float
    period: int | str
    date: str | Unset = UNSET
    arrival_period: int | Unset = UNSET
    arrival_date: str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        supplier = self.supplier

        part = self.part

        quantity = self.quantity

        period: int | str
        period = self.period

        date = self.date

        arrival_period = self.arrival_period

        arrival_date = self.arrival_date

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "supplier": supplier,
                "part": part,
                "quantity": quantity,
                "period": period,
            }
        )
        if date is not UNSET:
            field_dict["date"] = date
        if arrival_period is not UNSET:
            field_dict["arrival_period"] = arrival_period
        if arrival_date is not UNSET:
            field_dict["arrival_date"] = arrival_date

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        supplier = d.pop("supplier")

        part = d.pop("part")

        quantity = d.pop("quantity")

        def _parse_period(data: object) -> int | str:
            return cast(int | str, data)

        period = _parse_period(d.pop("period"))

        date = d.pop("date", UNSET)

        arrival_period = d.pop("arrival_period", UNSET)

        arrival_date = d.pop("arrival_date", UNSET)

        draft_part_shipment = cls(
            supplier=supplier,
            part=part,
            quantity=quantity,
            period=period,
            date=date,
            arrival_period=arrival_period,
            arrival_date=arrival_date,
        )

        return draft_part_shipment
