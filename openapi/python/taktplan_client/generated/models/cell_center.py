from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.cell_center_meta_type_0 import CellCenterMetaType0


T = TypeVar("T", bound="CellCenter")


@_attrs_define
class CellCenter:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        available_time (float | list[float]): Time units per period.
        meta (CellCenterMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
        overtime_cost (float | Unset): Money per time unit of load above that, without limit. Default: 0.0.
        idle_cost (float | Unset): Money per time unit of load below it. Default: 0.0.
    """

    id: str
    available_time: float | list[float]
    meta: CellCenterMetaType0 | None | Unset = UNSET
    overtime_cost: float | Unset = 0.0
    idle_cost: float | Unset = 0.0

    def to_dict(self) -> dict[str, Any]:
        from ..models.cell_center_meta_type_0 import CellCenterMetaType0  # noqa: PLC0415

        id = self.id

        available_time: float | list[float]
        if isinstance(self.available_time, list):
            available_time = self.available_time

        else:
            available_time = self.available_time

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, CellCenterMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        overtime_cost = self.overtime_cost

        idle_cost = self.idle_cost

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
                "available_time": available_time,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if overtime_cost is not UNSET:
            field_dict["overtime_cost"] = overtime_cost
        if idle_cost is not UNSET:
            field_dict["idle_cost"] = idle_cost

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.cell_center_meta_type_0 import CellCenterMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_available_time(data: object) -> float | list[float]:
            try:
                if not isinstance(data, list):
                    raise TypeError()
                available_time_type_1 = cast(list[float], data)

                return available_time_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float], data)

        available_time = _parse_available_time(d.pop("available_time"))

        def _parse_meta(data: object) -> CellCenterMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = CellCenterMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(CellCenterMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        overtime_cost = d.pop("overtime_cost", UNSET)

        idle_cost = d.pop("idle_cost", UNSET)

        cell_center = cls(
            id=id,
            available_time=available_time,
            meta=meta,
            overtime_cost=overtime_cost,
            idle_cost=idle_cost,
        )

        return cell_center
