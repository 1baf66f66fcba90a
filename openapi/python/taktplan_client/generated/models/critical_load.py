from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="CriticalLoad")


@_attrs_define
class CriticalLoad:
    """
    Attributes:
        period (int): The period, counted from 1.
        stage (str): The stage.
        load_index (float | None): The worst ratio of work to time in a window that ends here; null where there is work
            but no time.
        date (str | Unset): Its date, or its week's first, if the horizon has a `start`.
    """

    period: int
    stage: str
    load_index: float | None
    date: str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        period = self.period

        stage = self.stage

        load_index: float | None
        load_index = self.load_index

        date = self.date

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "period": period,
                "stage": stage,
                "load_index": load_index,
            }
        )
        if date is not UNSET:
            field_dict["date"] = date

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        period = d.pop("period")

        stage = d.pop("stage")

        def _parse_load_index(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        load_index = _parse_load_index(d.pop("load_index"))

        date = d.pop("date", UNSET)

        critical_load = cls(
            period=period,
            stage=stage,
            load_index=load_index,
            date=date,
        )

        return critical_load
