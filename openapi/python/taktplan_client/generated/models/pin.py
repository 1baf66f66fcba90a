from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.pin_meta_type_0 import PinMetaType0


T = TypeVar("T", bound="Pin")


@_attrs_define
class Pin:
    """
    Attributes:
        order (str): The order.
        period (int | str): The period.
        meta (None | PinMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        quantity (int | None | Unset): Exactly this many units are made then; all by default, and 0 keeps the order out
            of the period.
    """

    order: str
    period: int | str
    meta: None | PinMetaType0 | Unset = UNSET
    quantity: int | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.pin_meta_type_0 import PinMetaType0  # noqa: PLC0415

        order = self.order

        period: int | str
        period = self.period

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, PinMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        quantity: int | None | Unset
        if isinstance(self.quantity, Unset):
            quantity = UNSET
        else:
            quantity = self.quantity

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "order": order,
                "period": period,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if quantity is not UNSET:
            field_dict["quantity"] = quantity

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.pin_meta_type_0 import PinMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        order = d.pop("order")

        def _parse_period(data: object) -> int | str:
            return cast(int | str, data)

        period = _parse_period(d.pop("period"))

        def _parse_meta(data: object) -> None | PinMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = PinMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | PinMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_quantity(data: object) -> int | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        quantity = _parse_quantity(d.pop("quantity", UNSET))

        pin = cls(
            order=order,
            period=period,
            meta=meta,
            quantity=quantity,
        )

        return pin
