from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="PartShipment")


@_attrs_define
class PartShipment:
    """A part's share of the shipment that a supplier dispatches in a period.

    Attributes:
        supplier (str): The supplier.
        part (str): The part.
        quantity (float): Units.
        period (int): The period, counted from 1.
        arrival_period (int): The period in which it arrives, and can be used.
        date (str | Unset): Its date, or its week's first, if the horizon has a `start`.
        arrival_date (str | Unset): Its date, if the horizon has a `start`.
    """

    supplier: str
    part: str
    quantity: float
    period: int
    arrival_period: int
    date: str | Unset = UNSET
    arrival_date: str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        supplier = self.supplier

        part = self.part

        quantity = self.quantity

        period = self.period

        arrival_period = self.arrival_period

        date = self.date

        arrival_date = self.arrival_date

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "supplier": supplier,
                "part": part,
                "quantity": quantity,
                "period": period,
                "arrival_period": arrival_period,
            }
        )
        if date is not UNSET:
            field_dict["date"] = date
        if arrival_date is not UNSET:
            field_dict["arrival_date"] = arrival_date

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        supplier = d.pop("supplier")

        part = d.pop("part")

        quantity = d.pop("quantity")

        period = d.pop("period")

        arrival_period = d.pop("arrival_period")

        date = d.pop("date", UNSET)

        arrival_date = d.pop("arrival_date", UNSET)

        part_shipment = cls(
            supplier=supplier,
            part=part,
            quantity=quantity,
            period=period,
            arrival_period=arrival_period,
            date=date,
            arrival_date=arrival_date,
        )

        return part_shipment
