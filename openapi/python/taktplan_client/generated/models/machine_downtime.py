from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.machine_downtime_meta_type_0 import MachineDowntimeMetaType0


T = TypeVar("T", bound="MachineDowntime")


@_attrs_define
class MachineDowntime:
    """Work pauses over a downtime as it does over a night.

    Attributes:
        start (float | str): When the window begins.
        end (float | str): When the window ends.
        work_center (str): The work center.
        meta (MachineDowntimeMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
        machine (None | str | Unset): The machine that is down. If you leave this out, the whole work center is.
    """

    start: float | str
    end: float | str
    work_center: str
    meta: MachineDowntimeMetaType0 | None | Unset = UNSET
    machine: None | str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.machine_downtime_meta_type_0 import MachineDowntimeMetaType0  # noqa: PLC0415

        start: float | str
        start = self.start

        end: float | str
        end = self.end

        work_center = self.work_center

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, MachineDowntimeMetaType0):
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
                "start": start,
                "end": end,
                "work_center": work_center,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if machine is not UNSET:
            field_dict["machine"] = machine

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.machine_downtime_meta_type_0 import MachineDowntimeMetaType0  # noqa: PLC0415

        d = dict(src_dict)

        def _parse_start(data: object) -> float | str:
            return cast(float | str, data)

        start = _parse_start(d.pop("start"))

        def _parse_end(data: object) -> float | str:
            return cast(float | str, data)

        end = _parse_end(d.pop("end"))

        work_center = d.pop("work_center")

        def _parse_meta(data: object) -> MachineDowntimeMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = MachineDowntimeMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(MachineDowntimeMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_machine(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        machine = _parse_machine(d.pop("machine", UNSET))

        machine_downtime = cls(
            start=start,
            end=end,
            work_center=work_center,
            meta=meta,
            machine=machine,
        )

        return machine_downtime
