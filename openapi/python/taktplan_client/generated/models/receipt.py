from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.receipt_meta_type_0 import ReceiptMetaType0


T = TypeVar("T", bound="Receipt")


@_attrs_define
class Receipt:
    """
    Attributes:
        period (int | str): When it arrives. One that is overdue arrives in period 1, and a day off means the working
            day after.
        quantity (float): Units.
        meta (None | ReceiptMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        product (None | str | Unset): The product that it is for, if the material is `dedicated`.
    """

    period: int | str
    quantity: float
    meta: None | ReceiptMetaType0 | Unset = UNSET
    product: None | str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.receipt_meta_type_0 import ReceiptMetaType0  # noqa: PLC0415

        period: int | str
        period = self.period

        quantity = self.quantity

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, ReceiptMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        product: None | str | Unset
        if isinstance(self.product, Unset):
            product = UNSET
        else:
            product = self.product

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "period": period,
                "quantity": quantity,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if product is not UNSET:
            field_dict["product"] = product

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.receipt_meta_type_0 import ReceiptMetaType0  # noqa: PLC0415

        d = dict(src_dict)

        def _parse_period(data: object) -> int | str:
            return cast(int | str, data)

        period = _parse_period(d.pop("period"))

        quantity = d.pop("quantity")

        def _parse_meta(data: object) -> None | ReceiptMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = ReceiptMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ReceiptMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_product(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        product = _parse_product(d.pop("product", UNSET))

        receipt = cls(
            period=period,
            quantity=quantity,
            meta=meta,
            product=product,
        )

        return receipt
