from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="BlankRelease")


@_attrs_define
class BlankRelease:
    """
    Attributes:
        period (int): The period, counted from 1.
        part (str): A part that is pulled.
        quantity (float): Blanks that it needs.
        rounded (int): In whole blanks, with the rounding carried forward.
        date (str | Unset): Its date, or its week's first, if the horizon has a `start`.
    """

    period: int
    part: str
    quantity: float
    rounded: int
    date: str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        period = self.period

        part = self.part

        quantity = self.quantity

        rounded = self.rounded

        date = self.date

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "period": period,
                "part": part,
                "quantity": quantity,
                "rounded": rounded,
            }
        )
        if date is not UNSET:
            field_dict["date"] = date

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        period = d.pop("period")

        part = d.pop("part")

        quantity = d.pop("quantity")

        rounded = d.pop("rounded")

        date = d.pop("date", UNSET)

        blank_release = cls(
            period=period,
            part=part,
            quantity=quantity,
            rounded=rounded,
            date=date,
        )

        return blank_release
