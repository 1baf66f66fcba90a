from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.stage_type import StageType, check_stage_type
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.machine import Machine
    from ..models.stage_meta_type_0 import StageMetaType0


T = TypeVar("T", bound="Stage")


@_attrs_define
class Stage:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        meta (None | StageMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        type_ (StageType | Unset): A `buffer` is a conveyor or shuttle whose places are its `machines`; every unit
            passes through one. Default: 'machine'.
        machines (int | list[Machine] | Unset): The machines that work side by side here: a count or a list. Default: 1.
        buffer (int | None | Unset): How many units may wait ahead of the stage; 0 blocks the machine before. By
            default, the problem's `buffer`.
        lane (None | str | Unset): Stages with the same lane name keep a unit on the same machine position. They need
            equally many machines.
        transport_time (float | Unset): Time units of travel into this stage or its buffer; none into a unit's first
            stage. It occupies nothing. Default: 0.0.
    """

    id: str
    meta: None | StageMetaType0 | Unset = UNSET
    type_: StageType | Unset = "machine"
    machines: int | list[Machine] | Unset = 1
    buffer: int | None | Unset = UNSET
    lane: None | str | Unset = UNSET
    transport_time: float | Unset = 0.0

    def to_dict(self) -> dict[str, Any]:
        from ..models.stage_meta_type_0 import StageMetaType0  # noqa: PLC0415

        id = self.id

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, StageMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        type_: str | Unset = UNSET
        if not isinstance(self.type_, Unset):
            type_ = self.type_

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

        buffer: int | None | Unset
        if isinstance(self.buffer, Unset):
            buffer = UNSET
        else:
            buffer = self.buffer

        lane: None | str | Unset
        if isinstance(self.lane, Unset):
            lane = UNSET
        else:
            lane = self.lane

        transport_time = self.transport_time

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if type_ is not UNSET:
            field_dict["type"] = type_
        if machines is not UNSET:
            field_dict["machines"] = machines
        if buffer is not UNSET:
            field_dict["buffer"] = buffer
        if lane is not UNSET:
            field_dict["lane"] = lane
        if transport_time is not UNSET:
            field_dict["transport_time"] = transport_time

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.machine import Machine  # noqa: PLC0415
        from ..models.stage_meta_type_0 import StageMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_meta(data: object) -> None | StageMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = StageMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | StageMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        _type_ = d.pop("type", UNSET)
        type_: StageType | Unset
        if isinstance(_type_, Unset):
            type_ = UNSET
        else:
            type_ = check_stage_type(_type_)

        def _parse_machines(data: object) -> int | list[Machine] | Unset:
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                machines_type_1 = []
                _machines_type_1 = data
                for machines_type_1_item_data in _machines_type_1:
                    machines_type_1_item = Machine.from_dict(machines_type_1_item_data)

                    machines_type_1.append(machines_type_1_item)

                return machines_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(int | list[Machine] | Unset, data)

        machines = _parse_machines(d.pop("machines", UNSET))

        def _parse_buffer(data: object) -> int | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        buffer = _parse_buffer(d.pop("buffer", UNSET))

        def _parse_lane(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        lane = _parse_lane(d.pop("lane", UNSET))

        transport_time = d.pop("transport_time", UNSET)

        stage = cls(
            id=id,
            meta=meta,
            type_=type_,
            machines=machines,
            buffer=buffer,
            lane=lane,
            transport_time=transport_time,
        )

        return stage
