from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.stock_receipt_meta_type_0 import StockReceiptMetaType0


T = TypeVar("T", bound="StockReceipt")


@_attrs_define
class StockReceipt:
    """
    Attributes:
        at (float | str): When it arrives. An overdue receipt arrives at time 0.
        quantity (float): How many units arrive.
        meta (None | StockReceiptMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
    """

    at: float | str
    quantity: float
    meta: None | StockReceiptMetaType0 | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.stock_receipt_meta_type_0 import StockReceiptMetaType0  # noqa: PLC0415

        at: float | str
        at = self.at

        quantity = self.quantity

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, StockReceiptMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "at": at,
                "quantity": quantity,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.stock_receipt_meta_type_0 import StockReceiptMetaType0  # noqa: PLC0415

        d = dict(src_dict)

        def _parse_at(data: object) -> float | str:
            return cast(float | str, data)

        at = _parse_at(d.pop("at"))

        quantity = d.pop("quantity")

        def _parse_meta(data: object) -> None | StockReceiptMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = StockReceiptMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | StockReceiptMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        stock_receipt = cls(
            at=at,
            quantity=quantity,
            meta=meta,
        )

        return stock_receipt
