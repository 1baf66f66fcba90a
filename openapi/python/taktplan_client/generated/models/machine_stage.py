from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.machine_stage_meta_type_0 import MachineStageMetaType0
    from ..models.slot_machine import SlotMachine


T = TypeVar("T", bound="MachineStage")


@_attrs_define
class MachineStage:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        meta (MachineStageMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
        machines (int | list[SlotMachine] | Unset): The machines that work side by side here: a count or a list.
            Default: 1.
    """

    id: str
    meta: MachineStageMetaType0 | None | Unset = UNSET
    machines: int | list[SlotMachine] | Unset = 1

    def to_dict(self) -> dict[str, Any]:
        from ..models.machine_stage_meta_type_0 import MachineStageMetaType0  # noqa: PLC0415

        id = self.id

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, MachineStageMetaType0):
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

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.machine_stage_meta_type_0 import MachineStageMetaType0  # noqa: PLC0415
        from ..models.slot_machine import SlotMachine  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_meta(data: object) -> MachineStageMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = MachineStageMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(MachineStageMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_machines(data: object) -> int | list[SlotMachine] | Unset:
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                machines_type_1 = []
                _machines_type_1 = data
                for machines_type_1_item_data in _machines_type_1:
                    machines_type_1_item = SlotMachine.from_dict(machines_type_1_item_data)

                    machines_type_1.append(machines_type_1_item)

                return machines_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(int | list[SlotMachine] | Unset, data)

        machines = _parse_machines(d.pop("machines", UNSET))

        machine_stage = cls(
            id=id,
            meta=meta,
            machines=machines,
        )

        return machine_stage
