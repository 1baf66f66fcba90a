from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="ProductVolume")


@_attrs_define
class ProductVolume:
    """
    Attributes:
        product (str): The product.
        made (float): Units made; for drawn scenarios, the mean.
        scenario (int | Unset): Counted from 1, the default; 1 stands for all drawn ones. Beside those or listed ones, 0
            is the own demand.
        bought (float | Unset): Units bought finished; for drawn scenarios, the mean.
        variant (int | Unset): The variant, counted from 1; only for drawn scenarios of a product that has variants.
        made_by_scenario (list[float] | Unset): Units made in each scenario of the draw that is scored. Left out, `made`
            holds in each.
        bought_by_scenario (list[float] | Unset): Units bought finished in each of them. Left out, `bought` holds in
            each.
    """

    product: str
    made: float
    scenario: int | Unset = UNSET
    bought: float | Unset = UNSET
    variant: int | Unset = UNSET
    made_by_scenario: list[float] | Unset = UNSET
    bought_by_scenario: list[float] | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        product = self.product

        made = self.made

        scenario = self.scenario

        bought = self.bought

        variant = self.variant

        made_by_scenario: list[float] | Unset = UNSET
        if not isinstance(self.made_by_scenario, Unset):
            made_by_scenario = self.made_by_scenario

        bought_by_scenario: list[float] | Unset = UNSET
        if not isinstance(self.bought_by_scenario, Unset):
            bought_by_scenario = self.bought_by_scenario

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
        if variant is not UNSET:
            field_dict["variant"] = variant
        if made_by_scenario is not UNSET:
            field_dict["made_by_scenario"] = made_by_scenario
        if bought_by_scenario is not UNSET:
            field_dict["bought_by_scenario"] = bought_by_scenario

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        product = d.pop("product")

        made = d.pop("made")

        scenario = d.pop("scenario", UNSET)

        bought = d.pop("bought", UNSET)

        variant = d.pop("variant", UNSET)

        made_by_scenario = cast(list[float], d.pop("made_by_scenario", UNSET))

        bought_by_scenario = cast(list[float], d.pop("bought_by_scenario", UNSET))

        product_volume = cls(
            product=product,
            made=made,
            scenario=scenario,
            bought=bought,
            variant=variant,
            made_by_scenario=made_by_scenario,
            bought_by_scenario=bought_by_scenario,
        )

        return product_volume
