from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="DraftMovedUnits")


@_attrs_define
class DraftMovedUnits:
    """Units that take a transfer in a period.

    Attributes:
        item (str): The item.
        origin (str): The facility that it leaves.
        destination (str): The facility that it reaches.
        quantity (float): Units.
        period (int | str): The period: its number or its date.
        date (str | Unset): Ignored.
    """

    item: str
    origin: str
    destination: str
    quantity: float
    period: int | str
    date: str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        item = self.item

        origin = self.origin

        destination = self.destination

        quantity = self.quantity

        period: int | str
        period = self.period

        date = self.date

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "item": item,
                "origin": origin,
                "destination": destination,
                "quantity": quantity,
                "period": period,
            }
        )
        if date is not UNSET:
            field_dict["date"] = date

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        item = d.pop("item")

        origin = d.pop("origin")

        destination = d.pop("destination")

        quantity = d.pop("quantity")

        def _parse_period(data: object) -> int | str:
            return cast(int | str, data)

        period = _parse_period(d.pop("period"))

        date = d.pop("date", UNSET)

        draft_moved_units = cls(
            item=item,
            origin=origin,
            destination=destination,
            quantity=quantity,
            period=period,
            date=date,
        )

        return draft_moved_units
