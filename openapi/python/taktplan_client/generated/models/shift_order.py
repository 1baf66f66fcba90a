from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.shift_order_meta_type_0 import ShiftOrderMetaType0


T = TypeVar("T", bound="ShiftOrder")


@_attrs_define
class ShiftOrder:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        product (str): What is to be made.
        quantity (int): How many units.
        meta (None | ShiftOrderMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
    """

    id: str
    product: str
    quantity: int
    meta: None | ShiftOrderMetaType0 | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.shift_order_meta_type_0 import ShiftOrderMetaType0  # noqa: PLC0415

        id = self.id

        product = self.product

        quantity = self.quantity

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, ShiftOrderMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
                "product": product,
                "quantity": quantity,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.shift_order_meta_type_0 import ShiftOrderMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        product = d.pop("product")

        quantity = d.pop("quantity")

        def _parse_meta(data: object) -> None | ShiftOrderMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = ShiftOrderMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ShiftOrderMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        shift_order = cls(
            id=id,
            product=product,
            quantity=quantity,
            meta=meta,
        )

        return shift_order
