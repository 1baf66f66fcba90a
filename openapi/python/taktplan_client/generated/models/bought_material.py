from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.bought_material_meta_type_0 import BoughtMaterialMetaType0


T = TypeVar("T", bound="BoughtMaterial")


@_attrs_define
class BoughtMaterial:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        meta (BoughtMaterialMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
        unit_cost (float | Unset): Money per unit. Default: 0.0.
        supply (float | None | Unset): The most units in a scenario; unlimited by default.
    """

    id: str
    meta: BoughtMaterialMetaType0 | None | Unset = UNSET
    unit_cost: float | Unset = 0.0
    supply: float | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.bought_material_meta_type_0 import BoughtMaterialMetaType0  # noqa: PLC0415

        id = self.id

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, BoughtMaterialMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        unit_cost = self.unit_cost

        supply: float | None | Unset
        if isinstance(self.supply, Unset):
            supply = UNSET
        else:
            supply = self.supply

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if unit_cost is not UNSET:
            field_dict["unit_cost"] = unit_cost
        if supply is not UNSET:
            field_dict["supply"] = supply

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.bought_material_meta_type_0 import BoughtMaterialMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_meta(data: object) -> BoughtMaterialMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = BoughtMaterialMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(BoughtMaterialMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        unit_cost = d.pop("unit_cost", UNSET)

        def _parse_supply(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        supply = _parse_supply(d.pop("supply", UNSET))

        bought_material = cls(
            id=id,
            meta=meta,
            unit_cost=unit_cost,
            supply=supply,
        )

        return bought_material
