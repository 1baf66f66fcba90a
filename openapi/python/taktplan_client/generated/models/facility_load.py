from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="FacilityLoad")


@_attrs_define
class FacilityLoad:
    """
    Attributes:
        period (int): The period, counted from 1.
        facility (str): The facility.
        load (float): Time units of work, setups included.
        setup_time (float): Time units of setups.
        capacity (float | None): Time units that it has; null if unlimited.
        stock (float): Units in stock at the period's end.
        shipped (float): Units that leave it.
        date (str | Unset): Its date, or its week's first, if the horizon has a `start`.
    """

    period: int
    facility: str
    load: float
    setup_time: float
    capacity: float | None
    stock: float
    shipped: float
    date: str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        period = self.period

        facility = self.facility

        load = self.load

        setup_time = self.setup_time

        capacity: float | None
        capacity = self.capacity

        stock = self.stock

        shipped = self.shipped

        date = self.date

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "period": period,
                "facility": facility,
                "load": load,
                "setup_time": setup_time,
                "capacity": capacity,
                "stock": stock,
                "shipped": shipped,
            }
        )
        if date is not UNSET:
            field_dict["date"] = date

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        period = d.pop("period")

        facility = d.pop("facility")

        load = d.pop("load")

        setup_time = d.pop("setup_time")

        def _parse_capacity(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        capacity = _parse_capacity(d.pop("capacity"))

        stock = d.pop("stock")

        shipped = d.pop("shipped")

        date = d.pop("date", UNSET)

        facility_load = cls(
            period=period,
            facility=facility,
            load=load,
            setup_time=setup_time,
            capacity=capacity,
            stock=stock,
            shipped=shipped,
            date=date,
        )

        return facility_load
