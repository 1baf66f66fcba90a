from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

T = TypeVar("T", bound="LineRate")


@_attrs_define
class LineRate:
    """
    Attributes:
        plant (str): The line's plant.
        product (str): Its product.
        rate (float): Units an hour.
    """

    plant: str
    product: str
    rate: float

    def to_dict(self) -> dict[str, Any]:
        plant = self.plant

        product = self.product

        rate = self.rate

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "plant": plant,
                "product": product,
                "rate": rate,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        plant = d.pop("plant")

        product = d.pop("product")

        rate = d.pop("rate")

        line_rate = cls(
            plant=plant,
            product=product,
            rate=rate,
        )

        return line_rate
