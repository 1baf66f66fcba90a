from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.machine import Machine
    from ..models.shared_buffer import SharedBuffer
    from ..models.station_meta_type_0 import StationMetaType0


T = TypeVar("T", bound="Station")


@_attrs_define
class Station:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        meta (None | StationMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        space (float | None | Unset): Room for tooling on each machine; unlimited by default.
        machines (int | list[Machine] | Unset): The machines that work side by side here, all tooled alike: a count or a
            list. Default: 1.
        input_buffer (int | None | Unset): Places ahead of each machine; unlimited by default. Passing takes a free one,
            even for zero time.
        output_buffer (int | None | Unset): Places behind each machine; unlimited by default. With none, a finished unit
            blocks its machine.
        shared_buffers (list[SharedBuffer] | Unset): Further places, one per entry.
    """

    id: str
    meta: None | StationMetaType0 | Unset = UNSET
    space: float | None | Unset = UNSET
    machines: int | list[Machine] | Unset = 1
    input_buffer: int | None | Unset = UNSET
    output_buffer: int | None | Unset = UNSET
    shared_buffers: list[SharedBuffer] | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.station_meta_type_0 import StationMetaType0  # noqa: PLC0415

        id = self.id

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, StationMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        space: float | None | Unset
        if isinstance(self.space, Unset):
            space = UNSET
        else:
            space = self.space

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

        input_buffer: int | None | Unset
        if isinstance(self.input_buffer, Unset):
            input_buffer = UNSET
        else:
            input_buffer = self.input_buffer

        output_buffer: int | None | Unset
        if isinstance(self.output_buffer, Unset):
            output_buffer = UNSET
        else:
            output_buffer = self.output_buffer

        shared_buffers: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.shared_buffers, Unset):
            shared_buffers = []
            for shared_buffers_item_data in self.shared_buffers:
                shared_buffers_item = shared_buffers_item_data.to_dict()
                shared_buffers.append(shared_buffers_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if space is not UNSET:
            field_dict["space"] = space
        if machines is not UNSET:
            field_dict["machines"] = machines
        if input_buffer is not UNSET:
            field_dict["input_buffer"] = input_buffer
        if output_buffer is not UNSET:
            field_dict["output_buffer"] = output_buffer
        if shared_buffers is not UNSET:
            field_dict["shared_buffers"] = shared_buffers

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.machine import Machine  # noqa: PLC0415
        from ..models.shared_buffer import SharedBuffer  # noqa: PLC0415
        from ..models.station_meta_type_0 import StationMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_meta(data: object) -> None | StationMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = StationMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | StationMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_space(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        space = _parse_space(d.pop("space", UNSET))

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

        def _parse_input_buffer(data: object) -> int | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        input_buffer = _parse_input_buffer(d.pop("input_buffer", UNSET))

        def _parse_output_buffer(data: object) -> int | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        output_buffer = _parse_output_buffer(d.pop("output_buffer", UNSET))

        _shared_buffers = d.pop("shared_buffers", UNSET)
        shared_buffers: list[SharedBuffer] | Unset = UNSET
        if _shared_buffers is not UNSET:
            shared_buffers = []
            for shared_buffers_item_data in _shared_buffers:
                shared_buffers_item = SharedBuffer.from_dict(shared_buffers_item_data)

                shared_buffers.append(shared_buffers_item)

        station = cls(
            id=id,
            meta=meta,
            space=space,
            machines=machines,
            input_buffer=input_buffer,
            output_buffer=output_buffer,
            shared_buffers=shared_buffers,
        )

        return station
