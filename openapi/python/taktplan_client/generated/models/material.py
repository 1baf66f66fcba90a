from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.material_initial_stock_type_1 import MaterialInitialStockType1
    from ..models.material_meta_type_0 import MaterialMetaType0
    from ..models.receipt import Receipt


T = TypeVar("T", bound="Material")


@_attrs_define
class Material:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        meta (MaterialMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
        order_cost (float | Unset): Money per delivery. Default: 0.0.
        delivery_cost (float | Unset): Money per unit delivered. Default: 0.0.
        holding_cost (float | Unset): Money per unit in stock at a period's end. Default: 0.0.
        min_quantity (float | Unset): The fewest units in a delivery, even if a surplus remains. Deliveries are whole
            units. Default: 0.0.
        initial_stock (float | MaterialInitialStockType1 | Unset): Units at hand; by product if the material is
            `dedicated`. Default: 0.0.
        safety_lead_time (int | Unset): Needs fall this many periods earlier, but not before period 1. The material is
            held until it is used. Default: 0.
        lead_time (int | Unset): Periods from order to delivery. It restricts nothing: the plan shows when to order.
            Default: 0.
        space (float | Unset): The room that a unit takes in the store. Default: 1.0.
        dedicated (bool | Unset): It is ordered and stocked apart for each product. Default: False.
        receipts (list[Receipt] | Unset): Purchases already placed. They pay only holding, and are not counted in
            `deliveries`.
    """

    id: str
    meta: MaterialMetaType0 | None | Unset = UNSET
    order_cost: float | Unset = 0.0
    delivery_cost: float | Unset = 0.0
    holding_cost: float | Unset = 0.0
    min_quantity: float | Unset = 0.0
    initial_stock: float | MaterialInitialStockType1 | Unset = 0.0
    safety_lead_time: int | Unset = 0
    lead_time: int | Unset = 0
    space: float | Unset = 1.0
    dedicated: bool | Unset = False
    receipts: list[Receipt] | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.material_initial_stock_type_1 import MaterialInitialStockType1  # noqa: PLC0415
        from ..models.material_meta_type_0 import MaterialMetaType0  # noqa: PLC0415

        id = self.id

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, MaterialMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        order_cost = self.order_cost

        delivery_cost = self.delivery_cost

        holding_cost = self.holding_cost

        min_quantity = self.min_quantity

        initial_stock: dict[str, Any] | float | Unset
        if isinstance(self.initial_stock, Unset):
            initial_stock = UNSET
        elif isinstance(self.initial_stock, MaterialInitialStockType1):
            initial_stock = self.initial_stock.to_dict()
        else:
            initial_stock = self.initial_stock

        safety_lead_time = self.safety_lead_time

        lead_time = self.lead_time

        space = self.space

        dedicated = self.dedicated

        receipts: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.receipts, Unset):
            receipts = []
            for receipts_item_data in self.receipts:
                receipts_item = receipts_item_data.to_dict()
                receipts.append(receipts_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if order_cost is not UNSET:
            field_dict["order_cost"] = order_cost
        if delivery_cost is not UNSET:
            field_dict["delivery_cost"] = delivery_cost
        if holding_cost is not UNSET:
            field_dict["holding_cost"] = holding_cost
        if min_quantity is not UNSET:
            field_dict["min_quantity"] = min_quantity
        if initial_stock is not UNSET:
            field_dict["initial_stock"] = initial_stock
        if safety_lead_time is not UNSET:
            field_dict["safety_lead_time"] = safety_lead_time
        if lead_time is not UNSET:
            field_dict["lead_time"] = lead_time
        if space is not UNSET:
            field_dict["space"] = space
        if dedicated is not UNSET:
            field_dict["dedicated"] = dedicated
        if receipts is not UNSET:
            field_dict["receipts"] = receipts

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.material_initial_stock_type_1 import MaterialInitialStockType1  # noqa: PLC0415
        from ..models.material_meta_type_0 import MaterialMetaType0  # noqa: PLC0415
        from ..models.receipt import Receipt  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_meta(data: object) -> MaterialMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = MaterialMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(MaterialMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        order_cost = d.pop("order_cost", UNSET)

        delivery_cost = d.pop("delivery_cost", UNSET)

        holding_cost = d.pop("holding_cost", UNSET)

        min_quantity = d.pop("min_quantity", UNSET)

        def _parse_initial_stock(data: object) -> float | MaterialInitialStockType1 | Unset:
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                initial_stock_type_1 = MaterialInitialStockType1.from_dict(data)

                return initial_stock_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | MaterialInitialStockType1 | Unset, data)

        initial_stock = _parse_initial_stock(d.pop("initial_stock", UNSET))

        safety_lead_time = d.pop("safety_lead_time", UNSET)

        lead_time = d.pop("lead_time", UNSET)

        space = d.pop("space", UNSET)

        dedicated = d.pop("dedicated", UNSET)

        _receipts = d.pop("receipts", UNSET)
        receipts: list[Receipt] | Unset = UNSET
        if _receipts is not UNSET:
            receipts = []
            for receipts_item_data in _receipts:
                receipts_item = Receipt.from_dict(receipts_item_data)

                receipts.append(receipts_item)

        material = cls(
            id=id,
            meta=meta,
            order_cost=order_cost,
            delivery_cost=delivery_cost,
            holding_cost=holding_cost,
            min_quantity=min_quantity,
            initial_stock=initial_stock,
            safety_lead_time=safety_lead_time,
            lead_time=lead_time,
            space=space,
            dedicated=dedicated,
            receipts=receipts,
        )

        return material
