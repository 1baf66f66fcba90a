from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="CenterLoad")


@_attrs_define
class CenterLoad:
    """
    Attributes:
        period (int): The period, counted from 1.
        cell (str): The cell.
        work_center (str): Its work center.
        load (float): Time units of work.
        capacity (float): Time units that it has.
        overtime (float): Time units above that.
        idle (float): Time units below it.
        shadow_price (float | None): Money that a time unit more of available time would save; null unless a linear
            program was solved.
        date (str | Unset): Its date, or its week's first, if the horizon has a `start`.
    """

    period: int
    cell: str
    work_center: str
    load: float
    capacity: float
    overtime: float
    idle: float
    shadow_price: float | None
    date: str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        period = self.period

        cell = self.cell

        work_center = self.work_center

        load = self.load

        capacity = self.capacity

        overtime = self.overtime

        idle = self.idle

        shadow_price: float | None
        shadow_price = self.shadow_price

        date = self.date

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "period": period,
                "cell": cell,
                "work_center": work_center,
                "load": load,
                "capacity": capacity,
                "overtime": overtime,
                "idle": idle,
                "shadow_price": shadow_price,
            }
        )
        if date is not UNSET:
            field_dict["date"] = date

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        period = d.pop("period")

        cell = d.pop("cell")

        work_center = d.pop("work_center")

        load = d.pop("load")

        capacity = d.pop("capacity")

        overtime = d.pop("overtime")

        idle = d.pop("idle")

        def _parse_shadow_price(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        shadow_price = _parse_shadow_price(d.pop("shadow_price"))

        date = d.pop("date", UNSET)

        center_load = cls(
            period=period,
            cell=cell,
            work_center=work_center,
            load=load,
            capacity=capacity,
            overtime=overtime,
            idle=idle,
            shadow_price=shadow_price,
            date=date,
        )

        return center_load
