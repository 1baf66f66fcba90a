from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.shift import Shift
    from ..models.time_window import TimeWindow
    from ..models.work_calendar_meta_type_0 import WorkCalendarMetaType0


T = TypeVar("T", bound="WorkCalendar")


@_attrs_define
class WorkCalendar:
    """Working hours, which machines and crews refer to by name.

    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        meta (None | Unset | WorkCalendarMetaType0): Your own data: stored with the request and otherwise ignored.
        shifts (list[Shift] | None | Unset): The weekly hours; they need a `clock`. If you leave this out, the calendar
            is open round the clock.
        holidays (list[str] | Unset): Dates on which no shift starts; they need a `clock`.
        extra (list[TimeWindow] | Unset): Further working time, such as one Saturday.
        closed (list[TimeWindow] | Unset): Time in which nobody works, whatever `shifts` and `extra` say.
    """

    id: str
    meta: None | Unset | WorkCalendarMetaType0 = UNSET
    shifts: list[Shift] | None | Unset = UNSET
    holidays: list[str] | Unset = UNSET
    extra: list[TimeWindow] | Unset = UNSET
    closed: list[TimeWindow] | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.work_calendar_meta_type_0 import WorkCalendarMetaType0  # noqa: PLC0415

        id = self.id

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, WorkCalendarMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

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

        extra: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.extra, Unset):
            extra = []
            for extra_item_data in self.extra:
                extra_item = extra_item_data.to_dict()
                extra.append(extra_item)

        closed: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.closed, Unset):
            closed = []
            for closed_item_data in self.closed:
                closed_item = closed_item_data.to_dict()
                closed.append(closed_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if shifts is not UNSET:
            field_dict["shifts"] = shifts
        if holidays is not UNSET:
            field_dict["holidays"] = holidays
        if extra is not UNSET:
            field_dict["extra"] = extra
        if closed is not UNSET:
            field_dict["closed"] = closed

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.shift import Shift  # noqa: PLC0415
        from ..models.time_window import TimeWindow  # noqa: PLC0415
        from ..models.work_calendar_meta_type_0 import WorkCalendarMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_meta(data: object) -> None | Unset | WorkCalendarMetaType0:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = WorkCalendarMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | Unset | WorkCalendarMetaType0, data)

        meta = _parse_meta(d.pop("meta", UNSET))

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

        _extra = d.pop("extra", UNSET)
        extra: list[TimeWindow] | Unset = UNSET
        if _extra is not UNSET:
            extra = []
            for extra_item_data in _extra:
                extra_item = TimeWindow.from_dict(extra_item_data)

                extra.append(extra_item)

        _closed = d.pop("closed", UNSET)
        closed: list[TimeWindow] | Unset = UNSET
        if _closed is not UNSET:
            closed = []
            for closed_item_data in _closed:
                closed_item = TimeWindow.from_dict(closed_item_data)

                closed.append(closed_item)

        work_calendar = cls(
            id=id,
            meta=meta,
            shifts=shifts,
            holidays=holidays,
            extra=extra,
            closed=closed,
        )

        return work_calendar
