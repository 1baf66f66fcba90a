from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.assembled_product_bom import AssembledProductBom
    from ..models.assembled_product_meta_type_0 import AssembledProductMetaType0
    from ..models.assembled_product_times import AssembledProductTimes


T = TypeVar("T", bound="AssembledProduct")


@_attrs_define
class AssembledProduct:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        times (AssembledProductTimes): Time units per unit, by stage. A stage that is left out is bypassed.
        meta (AssembledProductMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
        lot_size (int | None | Unset): Units in a lot: no part of a split order is smaller, and a shift cuts orders into
            such lots.
        bom (AssembledProductBom | Unset): Units of each part in a unit.
        holding_cost (float | Unset): Money per finished unit at the end of each period before it is due. Default: 0.0.
    """

    id: str
    times: AssembledProductTimes
    meta: AssembledProductMetaType0 | None | Unset = UNSET
    lot_size: int | None | Unset = UNSET
    bom: AssembledProductBom | Unset = UNSET
    holding_cost: float | Unset = 0.0

    def to_dict(self) -> dict[str, Any]:
        from ..models.assembled_product_meta_type_0 import AssembledProductMetaType0  # noqa: PLC0415

        id = self.id

        times = self.times.to_dict()

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, AssembledProductMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        lot_size: int | None | Unset
        if isinstance(self.lot_size, Unset):
            lot_size = UNSET
        else:
            lot_size = self.lot_size

        bom: dict[str, Any] | Unset = UNSET
        if not isinstance(self.bom, Unset):
            bom = self.bom.to_dict()

        holding_cost = self.holding_cost

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
                "times": times,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if lot_size is not UNSET:
            field_dict["lot_size"] = lot_size
        if bom is not UNSET:
            field_dict["bom"] = bom
        if holding_cost is not UNSET:
            field_dict["holding_cost"] = holding_cost

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.assembled_product_bom import AssembledProductBom  # noqa: PLC0415
        from ..models.assembled_product_meta_type_0 import AssembledProductMetaType0  # noqa: PLC0415
        from ..models.assembled_product_times import AssembledProductTimes  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        times = AssembledProductTimes.from_dict(d.pop("times"))

        def _parse_meta(data: object) -> AssembledProductMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = AssembledProductMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(AssembledProductMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_lot_size(data: object) -> int | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        lot_size = _parse_lot_size(d.pop("lot_size", UNSET))

        _bom = d.pop("bom", UNSET)
        bom: AssembledProductBom | Unset
        if isinstance(_bom, Unset):
            bom = UNSET
        else:
            bom = AssembledProductBom.from_dict(_bom)

        holding_cost = d.pop("holding_cost", UNSET)

        assembled_product = cls(
            id=id,
            times=times,
            meta=meta,
            lot_size=lot_size,
            bom=bom,
            holding_cost=holding_cost,
        )

        return assembled_product
