from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="StorageUse")


@_attrs_define
class StorageUse:
    """
    Attributes:
        period (int): The period, counted from 1.
        storage (float): The room that all stock takes at the period's end.
        date (str | Unset): Its date, or its week's first, if the horizon has a `start`.
    """

    period: int
    storage: float
    date: str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        period = self.period

        storage = self.storage

        date = self.date

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "period": period,
                "storage": storage,
            }
        )
        if date is not UNSET:
            field_dict["date"] = date

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        period = d.pop("period")

        storage = d.pop("storage")

        date = d.pop("date", UNSET)

        storage_use = cls(
            period=period,
            storage=storage,
            date=date,
        )

        return storage_use
