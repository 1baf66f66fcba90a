from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.horizon_unit import HorizonUnit, check_horizon_unit
from ..models.horizon_workdays_item import HorizonWorkdaysItem, check_horizon_workdays_item
from ..types import UNSET, Unset

T = TypeVar("T", bound="Horizon")


@_attrs_define
class Horizon:
    """The periods that are planned. With a `start`, any period may be sent as a date.

    Attributes:
        periods (int): How many periods there are.
        start (None | str | Unset): The date of period 1; under `day`, the first working day from it.
        unit (HorizonUnit | Unset): A period is a working day, or a week counted from `start`. Default: 'day'.
        workdays (list[HorizonWorkdaysItem] | Unset): The days of the week that are worked; all seven by default.
        holidays (list[str] | Unset): Dates that are not worked.
    """

    periods: int
    start: None | str | Unset = UNSET
    unit: HorizonUnit | Unset = "day"
    workdays: list[HorizonWorkdaysItem] | Unset = UNSET
    holidays: list[str] | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        periods = self.periods

        start: None | str | Unset
        if isinstance(self.start, Unset):
            start = UNSET
        else:
            start = self.start

        unit: str | Unset = UNSET
        if not isinstance(self.unit, Unset):
            unit = self.unit

        workdays: list[str] | Unset = UNSET
        if not isinstance(self.workdays, Unset):
            workdays = []
            for workdays_item_data in self.workdays:
                workdays_item: str = workdays_item_data
                workdays.append(workdays_item)

        holidays: list[str] | Unset = UNSET
        if not isinstance(self.holidays, Unset):
            holidays = self.holidays

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "periods": periods,
            }
        )
        if start is not UNSET:
            field_dict["start"] = start
        if unit is not UNSET:
            field_dict["unit"] = unit
        if workdays is not UNSET:
            field_dict["workdays"] = workdays
        if holidays is not UNSET:
            field_dict["holidays"] = holidays

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        periods = d.pop("periods")

        def _parse_start(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        start = _parse_start(d.pop("start", UNSET))

        _unit = d.pop("unit", UNSET)
        unit: HorizonUnit | Unset
        if isinstance(_unit, Unset):
            unit = UNSET
        else:
            unit = check_horizon_unit(_unit)

        _workdays = d.pop("workdays", UNSET)
        workdays: list[HorizonWorkdaysItem] | Unset = UNSET
        if _workdays is not UNSET:
            workdays = []
            for workdays_item_data in _workdays:
                workdays_item = check_horizon_workdays_item(workdays_item_data)

                workdays.append(workdays_item)

        holidays = cast(list[str], d.pop("holidays", UNSET))

        horizon = cls(
            periods=periods,
            start=start,
            unit=unit,
            workdays=workdays,
            holidays=holidays,
        )

        return horizon
