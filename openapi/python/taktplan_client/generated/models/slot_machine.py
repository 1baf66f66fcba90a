from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.slot_machine_meta_type_0 import SlotMachineMetaType0


T = TypeVar("T", bound="SlotMachine")


@_attrs_define
class SlotMachine:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        meta (None | SlotMachineMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        slots (int | Unset): How many units it works on at once. Default: 1.
    """

    id: str
    meta: None | SlotMachineMetaType0 | Unset = UNSET
    slots: int | Unset = 1

    def to_dict(self) -> dict[str, Any]:
        from ..models.slot_machine_meta_type_0 import SlotMachineMetaType0  # noqa: PLC0415

        id = self.id

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, SlotMachineMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        slots = self.slots

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if slots is not UNSET:
            field_dict["slots"] = slots

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.slot_machine_meta_type_0 import SlotMachineMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_meta(data: object) -> None | SlotMachineMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = SlotMachineMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | SlotMachineMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        slots = d.pop("slots", UNSET)

        slot_machine = cls(
            id=id,
            meta=meta,
            slots=slots,
        )

        return slot_machine
