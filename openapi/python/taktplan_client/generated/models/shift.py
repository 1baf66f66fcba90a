from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.shift_days_item import ShiftDaysItem, check_shift_days_item
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.shift_meta_type_0 import ShiftMetaType0


T = TypeVar("T", bound="Shift")


@_attrs_define
class Shift:
    """
    Attributes:
        start (str): Local time of day, such as `06:00` or `06:00:00`.
        end (str): Local time of day. One that is not after `start` lies on the next day.
        meta (None | ShiftMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        days (list[ShiftDaysItem] | Unset): The days on which the shift starts; all seven by default.
    """

    start: str
    end: str
    meta: None | ShiftMetaType0 | Unset = UNSET
    days: list[ShiftDaysItem] | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.shift_meta_type_0 import ShiftMetaType0  # noqa: PLC0415

        start = self.start

        end = self.end

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, ShiftMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        days: list[str] | Unset = UNSET
        if not isinstance(self.days, Unset):
            days = []
            for days_item_data in self.days:
                days_item: str = days_item_data
                days.append(days_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "start": start,
                "end": end,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if days is not UNSET:
            field_dict["days"] = days

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.shift_meta_type_0 import ShiftMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        start = d.pop("start")

        end = d.pop("end")

        def _parse_meta(data: object) -> None | ShiftMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = ShiftMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ShiftMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        _days = d.pop("days", UNSET)
        days: list[ShiftDaysItem] | Unset = UNSET
        if _days is not UNSET:
            days = []
            for days_item_data in _days:
                days_item = check_shift_days_item(days_item_data)

                days.append(days_item)

        shift = cls(
            start=start,
            end=end,
            meta=meta,
            days=days,
        )

        return shift
