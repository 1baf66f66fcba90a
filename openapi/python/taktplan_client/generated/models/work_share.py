from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="WorkShare")


@_attrs_define
class WorkShare:
    """
    Attributes:
        product (str): The product.
        operation (int): Its operation, counted from 1.
        work_center (str): A work center that does it.
        quantity (float): For this many units; for drawn scenarios, the mean.
        scenario (int | Unset): The number of its scenario, as in `volumes`.
        variant (int | Unset): The variant that the operation belongs to, counted from 1; left out for the product's own
            operations.
        quantity_by_scenario (list[float] | Unset): Units in each scenario of the draw that is scored. Left out,
            `quantity` holds in each.
    """

    product: str
    operation: int
    work_center: str
    quantity: float
    scenario: int | Unset = UNSET
    variant: int | Unset = UNSET
    quantity_by_scenario: list[float] | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        product = self.product

        operation = self.operation

        work_center = self.work_center

        quantity = self.quantity

        scenario = self.scenario

        variant = self.variant

        quantity_by_scenario: list[float] | Unset = UNSET
        if not isinstance(self.quantity_by_scenario, Unset):
            quantity_by_scenario = self.quantity_by_scenario

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "product": product,
                "operation": operation,
                "work_center": work_center,
                "quantity": quantity,
            }
        )
        if scenario is not UNSET:
            field_dict["scenario"] = scenario
        if variant is not UNSET:
            field_dict["variant"] = variant
        if quantity_by_scenario is not UNSET:
            field_dict["quantity_by_scenario"] = quantity_by_scenario

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        product = d.pop("product")

        operation = d.pop("operation")

        work_center = d.pop("work_center")

        quantity = d.pop("quantity")

        scenario = d.pop("scenario", UNSET)

        variant = d.pop("variant", UNSET)

        quantity_by_scenario = cast(list[float], d.pop("quantity_by_scenario", UNSET))

        work_share = cls(
            product=product,
            operation=operation,
            work_center=work_center,
            quantity=quantity,
            scenario=scenario,
            variant=variant,
            quantity_by_scenario=quantity_by_scenario,
        )

        return work_share
