from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.shop_order_meta_type_0 import ShopOrderMetaType0


T = TypeVar("T", bound="ShopOrder")


@_attrs_define
class ShopOrder:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        product (str): The product to make.
        meta (None | ShopOrderMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        quantity (int | Unset): How many units. Default: 1.
        release (float | str | Unset): No unit starts before this moment. Default: 0.0.
        due (float | None | str | Unset): The moment by which its last unit should end.
        priority (float | Unset): The weight of its lateness in `total_tardiness`. Default: 1.0.
    """

    id: str
    product: str
    meta: None | ShopOrderMetaType0 | Unset = UNSET
    quantity: int | Unset = 1
    release: float | str | Unset = 0.0
    due: float | None | str | Unset = UNSET
    priority: float | Unset = 1.0

    def to_dict(self) -> dict[str, Any]:
        from ..models.shop_order_meta_type_0 import ShopOrderMetaType0  # noqa: PLC0415

        id = self.id

        product = self.product

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, ShopOrderMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        quantity = self.quantity

        release: float | str | Unset
        if isinstance(self.release, Unset):
            release = UNSET
        else:
            release = self.release

        due: float | None | str | Unset
        if isinstance(self.due, Unset):
            due = UNSET
        else:
            due = self.due

        priority = self.priority

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
                "product": product,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if quantity is not UNSET:
            field_dict["quantity"] = quantity
        if release is not UNSET:
            field_dict["release"] = release
        if due is not UNSET:
            field_dict["due"] = due
        if priority is not UNSET:
            field_dict["priority"] = priority

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.shop_order_meta_type_0 import ShopOrderMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        product = d.pop("product")

        def _parse_meta(data: object) -> None | ShopOrderMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = ShopOrderMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ShopOrderMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        quantity = d.pop("quantity", UNSET)

        def _parse_release(data: object) -> float | str | Unset:
            if isinstance(data, Unset):
                return data
            return cast(float | str | Unset, data)

        release = _parse_release(d.pop("release", UNSET))

        def _parse_due(data: object) -> float | None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | str | Unset, data)

        due = _parse_due(d.pop("due", UNSET))

        priority = d.pop("priority", UNSET)

        shop_order = cls(
            id=id,
            product=product,
            meta=meta,
            quantity=quantity,
            release=release,
            due=due,
            priority=priority,
        )

        return shop_order
