from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.quoted_parts_meta_type_0 import QuotedPartsMetaType0
    from ..models.quoted_parts_prices import QuotedPartsPrices


T = TypeVar("T", bound="QuotedParts")


@_attrs_define
class QuotedParts:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        quantity (float): Parts to buy: 0, or at least 0.001.
        prices (QuotedPartsPrices): Money per part, by supplier. Only those listed can serve the order.
        meta (None | QuotedPartsMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        shortage_cost (float | None | Unset): Money per part that never comes, in place of its price. It is required if
            a delivery can be lost.
    """

    id: str
    quantity: float
    prices: QuotedPartsPrices
    meta: None | QuotedPartsMetaType0 | Unset = UNSET
    shortage_cost: float | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.quoted_parts_meta_type_0 import QuotedPartsMetaType0  # noqa: PLC0415

        id = self.id

        quantity = self.quantity

        prices = self.prices.to_dict()

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, QuotedPartsMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        shortage_cost: float | None | Unset
        if isinstance(self.shortage_cost, Unset):
            shortage_cost = UNSET
        else:
            shortage_cost = self.shortage_cost

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
                "quantity": quantity,
                "prices": prices,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if shortage_cost is not UNSET:
            field_dict["shortage_cost"] = shortage_cost

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.quoted_parts_meta_type_0 import QuotedPartsMetaType0  # noqa: PLC0415
        from ..models.quoted_parts_prices import QuotedPartsPrices  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        quantity = d.pop("quantity")

        prices = QuotedPartsPrices.from_dict(d.pop("prices"))

        def _parse_meta(data: object) -> None | QuotedPartsMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = QuotedPartsMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | QuotedPartsMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_shortage_cost(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        shortage_cost = _parse_shortage_cost(d.pop("shortage_cost", UNSET))

        quoted_parts = cls(
            id=id,
            quantity=quantity,
            prices=prices,
            meta=meta,
            shortage_cost=shortage_cost,
        )

        return quoted_parts
