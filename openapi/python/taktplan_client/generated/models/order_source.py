from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

T = TypeVar("T", bound="OrderSource")


@_attrs_define
class OrderSource:
    """
    Attributes:
        order (str): The order.
        supplier (None | str): Who supplies all its parts; null for the producer's opening stock.
    """

    order: str
    supplier: None | str

    def to_dict(self) -> dict[str, Any]:
        order = self.order

        supplier: None | str
        supplier = self.supplier

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "order": order,
                "supplier": supplier,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        order = d.pop("order")

        def _parse_supplier(data: object) -> None | str:
            if data is None:
                return data
            return cast(None | str, data)

        supplier = _parse_supplier(d.pop("supplier"))

        order_source = cls(
            order=order,
            supplier=supplier,
        )

        return order_source
