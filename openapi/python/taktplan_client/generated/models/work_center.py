from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.work_center_machine import WorkCenterMachine
    from ..models.work_center_meta_type_0 import WorkCenterMetaType0


T = TypeVar("T", bound="WorkCenter")


@_attrs_define
class WorkCenter:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        meta (None | Unset | WorkCenterMetaType0): Your own data: stored with the request and otherwise ignored.
        machines (int | list[WorkCenterMachine] | Unset): A count, or a list of machines. Counted machines are named
            `1`, `2` and so on. Default: 1.
        calendar (None | str | Unset): The hours of its machines. If you leave this out, they are always open.
        speed (float | Unset): Run times are divided by this: at 2, a run takes half as long. It does not change setups.
            Default: 1.0.
        unlimited (bool | Unset): It takes any number of operations at once, as a subcontractor does. It then has no
            machines. Default: False.
        batch_capacity (float | None | Unset): The room in one load of each machine, as in an oven. Operations of one
            family may then share a load.
    """

    id: str
    meta: None | Unset | WorkCenterMetaType0 = UNSET
    machines: int | list[WorkCenterMachine] | Unset = 1
    calendar: None | str | Unset = UNSET
    speed: float | Unset = 1.0
    unlimited: bool | Unset = False
    batch_capacity: float | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.work_center_meta_type_0 import WorkCenterMetaType0  # noqa: PLC0415

        id = self.id

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, WorkCenterMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        machines: int | list[dict[str, Any]] | Unset
        if isinstance(self.machines, Unset):
            machines = UNSET
        elif isinstance(self.machines, list):
            machines = []
            for machines_type_1_item_data in self.machines:
                machines_type_1_item = machines_type_1_item_data.to_dict()
                machines.append(machines_type_1_item)

        else:
            machines = self.machines

        calendar: None | str | Unset
        if isinstance(self.calendar, Unset):
            calendar = UNSET
        else:
            calendar = self.calendar

        speed = self.speed

        unlimited = self.unlimited

        batch_capacity: float | None | Unset
        if isinstance(self.batch_capacity, Unset):
            batch_capacity = UNSET
        else:
            batch_capacity = self.batch_capacity

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if machines is not UNSET:
            field_dict["machines"] = machines
        if calendar is not UNSET:
            field_dict["calendar"] = calendar
        if speed is not UNSET:
            field_dict["speed"] = speed
        if unlimited is not UNSET:
            field_dict["unlimited"] = unlimited
        if batch_capacity is not UNSET:
            field_dict["batch_capacity"] = batch_capacity

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.work_center_machine import WorkCenterMachine  # noqa: PLC0415
        from ..models.work_center_meta_type_0 import WorkCenterMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_meta(data: object) -> None | Unset | WorkCenterMetaType0:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = WorkCenterMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | Unset | WorkCenterMetaType0, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_machines(data: object) -> int | list[WorkCenterMachine] | Unset:
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                machines_type_1 = []
                _machines_type_1 = data
                for machines_type_1_item_data in _machines_type_1:
                    machines_type_1_item = WorkCenterMachine.from_dict(machines_type_1_item_data)

                    machines_type_1.append(machines_type_1_item)

                return machines_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(int | list[WorkCenterMachine] | Unset, data)

        machines = _parse_machines(d.pop("machines", UNSET))

        def _parse_calendar(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        calendar = _parse_calendar(d.pop("calendar", UNSET))

        speed = d.pop("speed", UNSET)

        unlimited = d.pop("unlimited", UNSET)

        def _parse_batch_capacity(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        batch_capacity = _parse_batch_capacity(d.pop("batch_capacity", UNSET))

        work_center = cls(
            id=id,
            meta=meta,
            machines=machines,
            calendar=calendar,
            speed=speed,
            unlimited=unlimited,
            batch_capacity=batch_capacity,
        )

        return work_center
