from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.stock_receipt import StockReceipt
    from ..models.stocked_material_meta_type_0 import StockedMaterialMetaType0


T = TypeVar("T", bound="StockedMaterial")


@_attrs_define
class StockedMaterial:
    """A raw material, or a sub-assembly: an order adds its quantity to the material that has its product's id.

    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        meta (None | StockedMaterialMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        initial_stock (float | Unset): The units that are there at time 0. Default: 0.0.
        receipts (list[StockReceipt] | Unset): Purchases that are already placed.
        lead_time (float | None | Unset): Elapsed time units from ordering to arrival. With it, a shortfall is bought;
            without it, orders are left out.
    """

    id: str
    meta: None | StockedMaterialMetaType0 | Unset = UNSET
    initial_stock: float | Unset = 0.0
    receipts: list[StockReceipt] | Unset = UNSET
    lead_time: float | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.stocked_material_meta_type_0 import StockedMaterialMetaType0  # noqa: PLC0415

        id = self.id

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, StockedMaterialMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        initial_stock = self.initial_stock

        receipts: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.receipts, Unset):
            receipts = []
            for receipts_item_data in self.receipts:
                receipts_item = receipts_item_data.to_dict()
                receipts.append(receipts_item)

        lead_time: float | None | Unset
        if isinstance(self.lead_time, Unset):
            lead_time = UNSET
        else:
            lead_time = self.lead_time

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if initial_stock is not UNSET:
            field_dict["initial_stock"] = initial_stock
        if receipts is not UNSET:
            field_dict["receipts"] = receipts
        if lead_time is not UNSET:
            field_dict["lead_time"] = lead_time

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.stock_receipt import StockReceipt  # noqa: PLC0415
        from ..models.stocked_material_meta_type_0 import StockedMaterialMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_meta(data: object) -> None | StockedMaterialMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = StockedMaterialMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | StockedMaterialMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        initial_stock = d.pop("initial_stock", UNSET)

        _receipts = d.pop("receipts", UNSET)
        receipts: list[StockReceipt] | Unset = UNSET
        if _receipts is not UNSET:
            receipts = []
            for receipts_item_data in _receipts:
                receipts_item = StockReceipt.from_dict(receipts_item_data)

                receipts.append(receipts_item)

        def _parse_lead_time(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        lead_time = _parse_lead_time(d.pop("lead_time", UNSET))

        stocked_material = cls(
            id=id,
            meta=meta,
            initial_stock=initial_stock,
            receipts=receipts,
            lead_time=lead_time,
        )

        return stocked_material
