from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.item_source_meta_type_0 import ItemSourceMetaType0


T = TypeVar("T", bound="ItemSource")


@_attrs_define
class ItemSource:
    """
    Attributes:
        item (str): The item.
        facility (str): A facility that can make it.
        meta (ItemSourceMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
        unit_cost (float | list[float] | Unset): Money per unit made, per period. Default: 0.0.
        setup_cost (float | list[float] | Unset): Money for each period in which any is made. Default: 0.0.
        holding_cost (float | list[float] | Unset): Money per unit in stock at a period's end, the last too. Default:
            0.0.
        shipping_cost (float | list[float] | Unset): Money per unit that goes from here to the item's `demand` or to a
            parent's lot, per period. Default: 0.0.
        unit_time (float | Unset): Time units of capacity per unit. Default: 1.0.
        setup_time (float | Unset): Time units of capacity in each period in which any is made. Default: 0.0.
        initial_stock (float | Unset): Units at hand. Default: 0.0.
        receipts (float | list[float] | Unset): Units that arrive from lots already under way, per period. They take no
            components, capacity or setup. Default: 0.0.
        max_quantity (float | None | Unset): The most units that it makes over the horizon.
    """

    item: str
    facility: str
    meta: ItemSourceMetaType0 | None | Unset = UNSET
    unit_cost: float | list[float] | Unset = 0.0
    setup_cost: float | list[float] | Unset = 0.0
    holding_cost: float | list[float] | Unset = 0.0
    shipping_cost: float | list[float] | Unset = 0.0
    unit_time: float | Unset = 1.0
    setup_time: float | Unset = 0.0
    initial_stock: float | Unset = 0.0
    receipts: float | list[float] | Unset = 0.0
    max_quantity: float | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.item_source_meta_type_0 import ItemSourceMetaType0  # noqa: PLC0415

        item = self.item

        facility = self.facility

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, ItemSourceMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        unit_cost: float | list[float] | Unset
        if isinstance(self.unit_cost, Unset):
            unit_cost = UNSET
        elif isinstance(self.unit_cost, list):
            unit_cost = self.unit_cost

        else:
            unit_cost = self.unit_cost

        setup_cost: float | list[float] | Unset
        if isinstance(self.setup_cost, Unset):
            setup_cost = UNSET
        elif isinstance(self.setup_cost, list):
            setup_cost = self.setup_cost

        else:
            setup_cost = self.setup_cost

        holding_cost: float | list[float] | Unset
        if isinstance(self.holding_cost, Unset):
            holding_cost = UNSET
        elif isinstance(self.holding_cost, list):
            holding_cost = self.holding_cost

        else:
            holding_cost = self.holding_cost

        shipping_cost: float | list[float] | Unset
        if isinstance(self.shipping_cost, Unset):
            shipping_cost = UNSET
        elif isinstance(self.shipping_cost, list):
            shipping_cost = self.shipping_cost

        else:
            shipping_cost = self.shipping_cost

        unit_time = self.unit_time

        setup_time = self.setup_time

        initial_stock = self.initial_stock

        receipts: float | list[float] | Unset
        if isinstance(self.receipts, Unset):
            receipts = UNSET
        elif isinstance(self.receipts, list):
            receipts = self.receipts

        else:
            receipts = self.receipts

        max_quantity: float | None | Unset
        if isinstance(self.max_quantity, Unset):
            max_quantity = UNSET
        else:
            max_quantity = self.max_quantity

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "item": item,
                "facility": facility,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if unit_cost is not UNSET:
            field_dict["unit_cost"] = unit_cost
        if setup_cost is not UNSET:
            field_dict["setup_cost"] = setup_cost
        if holding_cost is not UNSET:
            field_dict["holding_cost"] = holding_cost
        if shipping_cost is not UNSET:
            field_dict["shipping_cost"] = shipping_cost
        if unit_time is not UNSET:
            field_dict["unit_time"] = unit_time
        if setup_time is not UNSET:
            field_dict["setup_time"] = setup_time
        if initial_stock is not UNSET:
            field_dict["initial_stock"] = initial_stock
        if receipts is not UNSET:
            field_dict["receipts"] = receipts
        if max_quantity is not UNSET:
            field_dict["max_quantity"] = max_quantity

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.item_source_meta_type_0 import ItemSourceMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        item = d.pop("item")

        facility = d.pop("facility")

        def _parse_meta(data: object) -> ItemSourceMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = ItemSourceMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(ItemSourceMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_unit_cost(data: object) -> float | list[float] | Unset:
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                unit_cost_type_1 = cast(list[float], data)

                return unit_cost_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float] | Unset, data)

        unit_cost = _parse_unit_cost(d.pop("unit_cost", UNSET))

        def _parse_setup_cost(data: object) -> float | list[float] | Unset:
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                setup_cost_type_1 = cast(list[float], data)

                return setup_cost_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float] | Unset, data)

        setup_cost = _parse_setup_cost(d.pop("setup_cost", UNSET))

        def _parse_holding_cost(data: object) -> float | list[float] | Unset:
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                holding_cost_type_1 = cast(list[float], data)

                return holding_cost_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float] | Unset, data)

        holding_cost = _parse_holding_cost(d.pop("holding_cost", UNSET))

        def _parse_shipping_cost(data: object) -> float | list[float] | Unset:
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                shipping_cost_type_1 = cast(list[float], data)

                return shipping_cost_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float] | Unset, data)

        shipping_cost = _parse_shipping_cost(d.pop("shipping_cost", UNSET))

        unit_time = d.pop("unit_time", UNSET)

        setup_time = d.pop("setup_time", UNSET)

        initial_stock = d.pop("initial_stock", UNSET)

        def _parse_receipts(data: object) -> float | list[float] | Unset:
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                receipts_type_1 = cast(list[float], data)

                return receipts_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float] | Unset, data)

        receipts = _parse_receipts(d.pop("receipts", UNSET))

        def _parse_max_quantity(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        max_quantity = _parse_max_quantity(d.pop("max_quantity", UNSET))

        item_source = cls(
            item=item,
            facility=facility,
            meta=meta,
            unit_cost=unit_cost,
            setup_cost=setup_cost,
            holding_cost=holding_cost,
            shipping_cost=shipping_cost,
            unit_time=unit_time,
            setup_time=setup_time,
            initial_stock=initial_stock,
            receipts=receipts,
            max_quantity=max_quantity,
        )

        return item_source
