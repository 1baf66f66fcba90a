from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.calendar_time_unit import CalendarTimeUnit, check_calendar_time_unit
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.shift import Shift


T = TypeVar("T", bound="Calendar")


@_attrs_define
class Calendar:
    """Ties working time to real dates. The whole shop pauses outside its shifts and then resumes.

    Attributes:
        start (str): The timestamp of time 0.
        time_unit (CalendarTimeUnit | Unset): The unit of every duration and number of time in the problem and the plan.
            Default: 'second'.
        time_zone (None | str | Unset): An IANA name such as `Europe/Warsaw`. By default the fixed offset of `start`, or
            else UTC.
        shifts (list[Shift] | None | Unset): When the shop works; round the clock by default.
        holidays (list[str] | Unset): Dates on which no shift starts.
    """

    start: str
    time_unit: CalendarTimeUnit | Unset = "second"
    time_zone: None | str | Unset = UNSET
    shifts: list[Shift] | None | Unset = UNSET
    holidays: list[str] | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        start = self.start

        time_unit: str | Unset = UNSET
        if not isinstance(self.time_unit, Unset):
            time_unit = self.time_unit

        time_zone: None | str | Unset
        if isinstance(self.time_zone, Unset):
            time_zone = UNSET
        else:
            time_zone = self.time_zone

        shifts: list[dict[str, Any]] | None | Unset
        if isinstance(self.shifts, Unset):
            shifts = UNSET
        elif isinstance(self.shifts, list):
            shifts = []
            for shifts_type_0_item_data in self.shifts:
                shifts_type_0_item = shifts_type_0_item_data.to_dict()
                shifts.append(shifts_type_0_item)

        else:
            shifts = self.shifts

        holidays: list[str] | Unset = UNSET
        if not isinstance(self.holidays, Unset):
            holidays = self.holidays

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "start": start,
            }
        )
        if time_unit is not UNSET:
            field_dict["time_unit"] = time_unit
        if time_zone is not UNSET:
            field_dict["time_zone"] = time_zone
        if shifts is not UNSET:
            field_dict["shifts"] = shifts
        if holidays is not UNSET:
            field_dict["holidays"] = holidays

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.shift import Shift  # noqa: PLC0415

        d = dict(src_dict)
        start = d.pop("start")

        _time_unit = d.pop("time_unit", UNSET)
        time_unit: CalendarTimeUnit | Unset
        if isinstance(_time_unit, Unset):
            time_unit = UNSET
        else:
            time_unit = check_calendar_time_unit(_time_unit)

        def _parse_time_zone(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        time_zone = _parse_time_zone(d.pop("time_zone", UNSET))

        def _parse_shifts(data: object) -> list[Shift] | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                shifts_type_0 = []
                _shifts_type_0 = data
                for shifts_type_0_item_data in _shifts_type_0:
                    shifts_type_0_item = Shift.from_dict(shifts_type_0_item_data)

                    shifts_type_0.append(shifts_type_0_item)

                return shifts_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[Shift] | None | Unset, data)

        shifts = _parse_shifts(d.pop("shifts", UNSET))

        holidays = cast(list[str], d.pop("holidays", UNSET))

        calendar = cls(
            start=start,
            time_unit=time_unit,
            time_zone=time_zone,
            shifts=shifts,
            holidays=holidays,
        )

        return calendar
