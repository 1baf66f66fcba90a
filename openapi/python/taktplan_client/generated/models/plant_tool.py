from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.plant_tool_meta_type_0 import PlantToolMetaType0


T = TypeVar("T", bound="PlantTool")


@_attrs_define
class PlantTool:
    """A fixture, mould or kit. An operation holds it from the start of its setup to its end, pauses included.

    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        meta (None | PlantToolMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        count (int | Unset): How many there are. Default: 1.
    """

    id: str
    meta: None | PlantToolMetaType0 | Unset = UNSET
    count: int | Unset = 1

    def to_dict(self) -> dict[str, Any]:
        from ..models.plant_tool_meta_type_0 import PlantToolMetaType0  # noqa: PLC0415

        id = self.id

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, PlantToolMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        count = self.count

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if count is not UNSET:
            field_dict["count"] = count

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.plant_tool_meta_type_0 import PlantToolMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_meta(data: object) -> None | PlantToolMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = PlantToolMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | PlantToolMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        count = d.pop("count", UNSET)

        plant_tool = cls(
            id=id,
            meta=meta,
            count=count,
        )

        return plant_tool
