from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.downtime_meta_type_0 import DowntimeMetaType0


T = TypeVar("T", bound="Downtime")


@_attrs_define
class Downtime:
    """
    Attributes:
        stage (str): The stage that is down.
        start (float | str): From this moment the machine holds no unit.
        end (float | str): From this moment it may again.
        meta (DowntimeMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
        machine (None | str | Unset): The machine that is down; left out, the whole stage.
    """

    stage: str
    start: float | str
    end: float | str
    meta: DowntimeMetaType0 | None | Unset = UNSET
    machine: None | str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.downtime_meta_type_0 import DowntimeMetaType0  # noqa: PLC0415

        stage = self.stage

        start: float | str
        start = self.start

        end: float | str
        end = self.end

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, DowntimeMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        machine: None | str | Unset
        if isinstance(self.machine, Unset):
            machine = UNSET
        else:
            machine = self.machine

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "stage": stage,
                "start": start,
                "end": end,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if machine is not UNSET:
            field_dict["machine"] = machine

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.downtime_meta_type_0 import DowntimeMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        stage = d.pop("stage")

        def _parse_start(data: object) -> float | str:
            return cast(float | str, data)

        start = _parse_start(d.pop("start"))

        def _parse_end(data: object) -> float | str:
            return cast(float | str, data)

        end = _parse_end(d.pop("end"))

        def _parse_meta(data: object) -> DowntimeMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = DowntimeMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(DowntimeMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_machine(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        machine = _parse_machine(d.pop("machine", UNSET))

        downtime = cls(
            stage=stage,
            start=start,
            end=end,
            meta=meta,
            machine=machine,
        )

        return downtime
