from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.plant_product_meta_type_0 import PlantProductMetaType0
    from ..models.plant_product_times import PlantProductTimes


T = TypeVar("T", bound="PlantProduct")


@_attrs_define
class PlantProduct:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        times (PlantProductTimes): Time units per unit, by stage. A stage that is left out is bypassed.
        meta (None | PlantProductMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        lot_size (int | None | Unset): Units in a lot: no part of a split order is smaller, and a shift cuts orders into
            such lots.
    """

    id: str
    times: PlantProductTimes
    meta: None | PlantProductMetaType0 | Unset = UNSET
    lot_size: int | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.plant_product_meta_type_0 import PlantProductMetaType0  # noqa: PLC0415

        id = self.id

        times = self.times.to_dict()

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, PlantProductMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        lot_size: int | None | Unset
        if isinstance(self.lot_size, Unset):
            lot_size = UNSET
        else:
            lot_size = self.lot_size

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

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.plant_product_meta_type_0 import PlantProductMetaType0  # noqa: PLC0415
        from ..models.plant_product_times import PlantProductTimes  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        times = PlantProductTimes.from_dict(d.pop("times"))

        def _parse_meta(data: object) -> None | PlantProductMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = PlantProductMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | PlantProductMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_lot_size(data: object) -> int | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        lot_size = _parse_lot_size(d.pop("lot_size", UNSET))

        plant_product = cls(
            id=id,
            times=times,
            meta=meta,
            lot_size=lot_size,
        )

        return plant_product
