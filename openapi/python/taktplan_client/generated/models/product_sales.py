from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="ProductSales")


@_attrs_define
class ProductSales:
    """
    Attributes:
        period (int): The period, counted from 1.
        scenario (int): The scenario, counted from 1.
        product (str): The product.
        demand (float): Units wanted.
        shortage (float): Units that are not made.
        date (str | Unset): Its date, or its week's first, if the horizon has a `start`.
    """

    period: int
    scenario: int
    product: str
    demand: float
    shortage: float
    date: str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        period = self.period

        scenario = self.scenario

        product = self.product

        demand = self.demand

        shortage = self.shortage

        date = self.date

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "period": period,
                "scenario": scenario,
                "product": product,
                "demand": demand,
                "shortage": shortage,
            }
        )
        if date is not UNSET:
            field_dict["date"] = date

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        period = d.pop("period")

        scenario = d.pop("scenario")

        product = d.pop("product")

        demand = d.pop("demand")

        shortage = d.pop("shortage")

        date = d.pop("date", UNSET)

        product_sales = cls(
            period=period,
            scenario=scenario,
            product=product,
            demand=demand,
            shortage=shortage,
            date=date,
        )

        return product_sales
