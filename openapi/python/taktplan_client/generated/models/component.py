from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.component_meta_type_0 import ComponentMetaType0


T = TypeVar("T", bound="Component")


@_attrs_define
class Component:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        meta (ComponentMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
        slots (float | Unset): The slots that its feeder takes. Default: 1.0.
        stages (list[str] | None | Unset): The placement stages that can place it; all by default.
    """

    id: str
    meta: ComponentMetaType0 | None | Unset = UNSET
    slots: float | Unset = 1.0
    stages: list[str] | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.component_meta_type_0 import ComponentMetaType0  # noqa: PLC0415

        id = self.id

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, ComponentMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        slots = self.slots

        stages: list[str] | None | Unset
        if isinstance(self.stages, Unset):
            stages = UNSET
        elif isinstance(self.stages, list):
            stages = self.stages

        else:
            stages = self.stages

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
        if stages is not UNSET:
            field_dict["stages"] = stages

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.component_meta_type_0 import ComponentMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_meta(data: object) -> ComponentMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = ComponentMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(ComponentMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        slots = d.pop("slots", UNSET)

        def _parse_stages(data: object) -> list[str] | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                stages_type_0 = cast(list[str], data)

                return stages_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[str] | None | Unset, data)

        stages = _parse_stages(d.pop("stages", UNSET))

        component = cls(
            id=id,
            meta=meta,
            slots=slots,
            stages=stages,
        )

        return component
