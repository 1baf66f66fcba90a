from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="ProductVolume")


@_attrs_define
class ProductVolume:
    """
    Attributes:
        product (str): The product.
        made (float): Units made.
        scenario (int | Unset): Counted from 1, the default. Beside listed or drawn ones, 0 is the products' own demand.
        bought (float | Unset): Units bought finished.
    """

    product: str
    made: float
    scenario: int | Unset = UNSET
    bought: float | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        product = self.product

        made = self.made

        scenario = self.scenario

        bought = self.bought

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "product": product,
                "made": made,
            }
        )
        if scenario is not UNSET:
            field_dict["scenario"] = scenario
        if bought is not UNSET:
            field_dict["bought"] = bought

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        product = d.pop("product")

        made = d.pop("made")

        scenario = d.pop("scenario", UNSET)

        bought = d.pop("bought", UNSET)

        product_volume = cls(
            product=product,
            made=made,
            scenario=scenario,
            bought=bought,
        )

        return product_volume
