from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.lot_item_bom import LotItemBom
    from ..models.lot_item_meta_type_0 import LotItemMetaType0


T = TypeVar("T", bound="LotItem")


@_attrs_define
class LotItem:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        meta (LotItemMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
        demand (float | list[float] | Unset): Units per period, met from any source and never late. Default: 0.0.
        bom (LotItemBom | Unset): Units of each component that a unit takes. Each lot takes them from any source, like
            `demand`.
        lead_time (int | Unset): Periods by which a lot takes its components before it is made. Before period 1, only
            `initial_stock` serves. Default: 0.
    """

    id: str
    meta: LotItemMetaType0 | None | Unset = UNSET
    demand: float | list[float] | Unset = 0.0
    bom: LotItemBom | Unset = UNSET
    lead_time: int | Unset = 0

    def to_dict(self) -> dict[str, Any]:
        from ..models.lot_item_meta_type_0 import LotItemMetaType0  # noqa: PLC0415

        id = self.id

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, LotItemMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        demand: float | list[float] | Unset
        if isinstance(self.demand, Unset):
            demand = UNSET
        elif isinstance(self.demand, list):
            demand = self.demand

        else:
            demand = self.demand

        bom: dict[str, Any] | Unset = UNSET
        if not isinstance(self.bom, Unset):
            bom = self.bom.to_dict()

        lead_time = self.lead_time

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if demand is not UNSET:
            field_dict["demand"] = demand
        if bom is not UNSET:
            field_dict["bom"] = bom
        if lead_time is not UNSET:
            field_dict["lead_time"] = lead_time

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.lot_item_bom import LotItemBom  # noqa: PLC0415
        from ..models.lot_item_meta_type_0 import LotItemMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_meta(data: object) -> LotItemMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = LotItemMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(LotItemMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_demand(data: object) -> float | list[float] | Unset:
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                demand_type_1 = cast(list[float], data)

                return demand_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float] | Unset, data)

        demand = _parse_demand(d.pop("demand", UNSET))

        _bom = d.pop("bom", UNSET)
        bom: LotItemBom | Unset
        if isinstance(_bom, Unset):
            bom = UNSET
        else:
            bom = LotItemBom.from_dict(_bom)

        lead_time = d.pop("lead_time", UNSET)

        lot_item = cls(
            id=id,
            meta=meta,
            demand=demand,
            bom=bom,
            lead_time=lead_time,
        )

        return lot_item
