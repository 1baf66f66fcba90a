from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.time_window_meta_type_0 import TimeWindowMetaType0


T = TypeVar("T", bound="TimeWindow")


@_attrs_define
class TimeWindow:
    """
    Attributes:
        start (float | str): When the window begins.
        end (float | str): When the window ends.
        meta (None | TimeWindowMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
    """

    start: float | str
    end: float | str
    meta: None | TimeWindowMetaType0 | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.time_window_meta_type_0 import TimeWindowMetaType0  # noqa: PLC0415

        start: float | str
        start = self.start

        end: float | str
        end = self.end

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, TimeWindowMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "start": start,
                "end": end,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.time_window_meta_type_0 import TimeWindowMetaType0  # noqa: PLC0415

        d = dict(src_dict)

        def _parse_start(data: object) -> float | str:
            return cast(float | str, data)

        start = _parse_start(d.pop("start"))

        def _parse_end(data: object) -> float | str:
            return cast(float | str, data)

        end = _parse_end(d.pop("end"))

        def _parse_meta(data: object) -> None | TimeWindowMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = TimeWindowMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | TimeWindowMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        time_window = cls(
            start=start,
            end=end,
            meta=meta,
        )

        return time_window
