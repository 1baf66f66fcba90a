from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.work_center_machine_meta_type_0 import WorkCenterMachineMetaType0


T = TypeVar("T", bound="WorkCenterMachine")


@_attrs_define
class WorkCenterMachine:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        meta (None | Unset | WorkCenterMachineMetaType0): Your own data: stored with the request and otherwise ignored.
        calendar (None | str | Unset): Its own hours, in place of the work center's.
        speed (float | None | Unset): Its own speed, in place of the work center's.
        set_up_for (None | str | Unset): The family that it is set up for now.
    """

    id: str
    meta: None | Unset | WorkCenterMachineMetaType0 = UNSET
    calendar: None | str | Unset = UNSET
    speed: float | None | Unset = UNSET
    set_up_for: None | str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.work_center_machine_meta_type_0 import WorkCenterMachineMetaType0  # noqa: PLC0415

        id = self.id

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, WorkCenterMachineMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        calendar: None | str | Unset
        if isinstance(self.calendar, Unset):
            calendar = UNSET
        else:
            calendar = self.calendar

        speed: float | None | Unset
        if isinstance(self.speed, Unset):
            speed = UNSET
        else:
            speed = self.speed

        set_up_for: None | str | Unset
        if isinstance(self.set_up_for, Unset):
            set_up_for = UNSET
        else:
            set_up_for = self.set_up_for

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if calendar is not UNSET:
            field_dict["calendar"] = calendar
        if speed is not UNSET:
            field_dict["speed"] = speed
        if set_up_for is not UNSET:
            field_dict["set_up_for"] = set_up_for

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.work_center_machine_meta_type_0 import WorkCenterMachineMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_meta(data: object) -> None | Unset | WorkCenterMachineMetaType0:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = WorkCenterMachineMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | Unset | WorkCenterMachineMetaType0, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_calendar(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        calendar = _parse_calendar(d.pop("calendar", UNSET))

        def _parse_speed(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        speed = _parse_speed(d.pop("speed", UNSET))

        def _parse_set_up_for(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        set_up_for = _parse_set_up_for(d.pop("set_up_for", UNSET))

        work_center_machine = cls(
            id=id,
            meta=meta,
            calendar=calendar,
            speed=speed,
            set_up_for=set_up_for,
        )

        return work_center_machine
