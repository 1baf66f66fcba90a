from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="PartProduction")


@_attrs_define
class PartProduction:
    """What a supplier makes of a part in a period.

    Attributes:
        supplier (str): The supplier.
        part (str): The part.
        quantity (float): Units.
        period (int): The period, counted from 1.
        lines (int | Unset): Lines that are set up for the part, idle ones included; only where the supplier has start-
            ups.
        startups (int | Unset): Those of them that start up in the period. `evaluate` works it out anew.
        date (str | Unset): Its date, or its week's first, if the horizon has a `start`.
    """

    supplier: str
    part: str
    quantity: float
    period: int
    lines: int | Unset = UNSET
    startups: int | Unset = UNSET
    date: str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        supplier = self.supplier

        part = self.part

        quantity = self.quantity

        period = self.period

        lines = self.lines

        startups = self.startups

        date = self.date

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "supplier": supplier,
                "part": part,
                "quantity": quantity,
                "period": period,
            }
        )
        if lines is not UNSET:
            field_dict["lines"] = lines
        if startups is not UNSET:
            field_dict["startups"] = startups
        if date is not UNSET:
            field_dict["date"] = date

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        supplier = d.pop("supplier")

        part = d.pop("part")

        quantity = d.pop("quantity")

        period = d.pop("period")

        lines = d.pop("lines", UNSET)

        startups = d.pop("startups", UNSET)

        date = d.pop("date", UNSET)

        part_production = cls(
            supplier=supplier,
            part=part,
            quantity=quantity,
            period=period,
            lines=lines,
            startups=startups,
            date=date,
        )

        return part_production
