from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="MaterialAccount")


@_attrs_define
class MaterialAccount:
    """
    Attributes:
        material (str): The material.
        stock (list[float]): Units at each period's end.
        order_cost (float): Money for its deliveries as such.
        delivery_cost (float): Money for the units delivered.
        holding_cost (float): Money for its stock.
        product (str | Unset): The product that it is for, if it is dedicated.
    """

    material: str
    stock: list[float]
    order_cost: float
    delivery_cost: float
    holding_cost: float
    product: str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        material = self.material

        stock = self.stock

        order_cost = self.order_cost

        delivery_cost = self.delivery_cost

        holding_cost = self.holding_cost

        product = self.product

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "material": material,
                "stock": stock,
                "order_cost": order_cost,
                "delivery_cost": delivery_cost,
                "holding_cost": holding_cost,
            }
        )
        if product is not UNSET:
            field_dict["product"] = product

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        material = d.pop("material")

        stock = cast(list[float], d.pop("stock"))

        order_cost = d.pop("order_cost")

        delivery_cost = d.pop("delivery_cost")

        holding_cost = d.pop("holding_cost")

        product = d.pop("product", UNSET)

        material_account = cls(
            material=material,
            stock=stock,
            order_cost=order_cost,
            delivery_cost=delivery_cost,
            holding_cost=holding_cost,
            product=product,
        )

        return material_account
