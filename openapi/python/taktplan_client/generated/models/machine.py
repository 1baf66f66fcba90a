from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.machine_meta_type_0 import MachineMetaType0


T = TypeVar("T", bound="Machine")


@_attrs_define
class Machine:
    """One of several machines that work side by side.

    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        meta (MachineMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
    """

    id: str
    meta: MachineMetaType0 | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.machine_meta_type_0 import MachineMetaType0  # noqa: PLC0415

        id = self.id

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, MachineMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.machine_meta_type_0 import MachineMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_meta(data: object) -> MachineMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = MachineMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(MachineMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        machine = cls(
            id=id,
            meta=meta,
        )

        return machine
