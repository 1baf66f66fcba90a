from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.assembly_meta_type_0 import AssemblyMetaType0
    from ..models.step import Step


T = TypeVar("T", bound="Assembly")


@_attrs_define
class Assembly:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        steps (list[Step]): In the order in which they are done, unless any has `after`.
        meta (AssemblyMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
    """

    id: str
    steps: list[Step]
    meta: AssemblyMetaType0 | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.assembly_meta_type_0 import AssemblyMetaType0  # noqa: PLC0415

        id = self.id

        steps = []
        for steps_item_data in self.steps:
            steps_item = steps_item_data.to_dict()
            steps.append(steps_item)

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, AssemblyMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
                "steps": steps,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.assembly_meta_type_0 import AssemblyMetaType0  # noqa: PLC0415
        from ..models.step import Step  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        steps = []
        _steps = d.pop("steps")
        for steps_item_data in _steps:
            steps_item = Step.from_dict(steps_item_data)

            steps.append(steps_item)

        def _parse_meta(data: object) -> AssemblyMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = AssemblyMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AssemblyMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        assembly = cls(
            id=id,
            steps=steps,
            meta=meta,
        )

        return assembly
