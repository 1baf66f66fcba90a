from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.line_plant_meta_type_0 import LinePlantMetaType0


T = TypeVar("T", bound="LinePlant")


@_attrs_define
class LinePlant:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        normal_hours (float | list[float]): Hours per period, shared by its lines.
        meta (LinePlantMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
        overtime_hours (float | list[float] | Unset): Further hours per period. Default: 0.0.
    """

    id: str
    normal_hours: float | list[float]
    meta: LinePlantMetaType0 | None | Unset = UNSET
    overtime_hours: float | list[float] | Unset = 0.0

    def to_dict(self) -> dict[str, Any]:
        from ..models.line_plant_meta_type_0 import LinePlantMetaType0  # noqa: PLC0415

        id = self.id

        normal_hours: float | list[float]
        if isinstance(self.normal_hours, list):
            normal_hours = self.normal_hours

        else:
            normal_hours = self.normal_hours

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, LinePlantMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        overtime_hours: float | list[float] | Unset
        if isinstance(self.overtime_hours, Unset):
            overtime_hours = UNSET
        elif isinstance(self.overtime_hours, list):
            overtime_hours = self.overtime_hours

        else:
            overtime_hours = self.overtime_hours

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
                "normal_hours": normal_hours,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if overtime_hours is not UNSET:
            field_dict["overtime_hours"] = overtime_hours

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.line_plant_meta_type_0 import LinePlantMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_normal_hours(data: object) -> float | list[float]:
            try:
                if not isinstance(data, list):
                    raise TypeError()
                normal_hours_type_1 = cast(list[float], data)

                return normal_hours_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float], data)

        normal_hours = _parse_normal_hours(d.pop("normal_hours"))

        def _parse_meta(data: object) -> LinePlantMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = LinePlantMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(LinePlantMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_overtime_hours(data: object) -> float | list[float] | Unset:
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                overtime_hours_type_1 = cast(list[float], data)

                return overtime_hours_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float] | Unset, data)

        overtime_hours = _parse_overtime_hours(d.pop("overtime_hours", UNSET))

        line_plant = cls(
            id=id,
            normal_hours=normal_hours,
            meta=meta,
            overtime_hours=overtime_hours,
        )

        return line_plant
