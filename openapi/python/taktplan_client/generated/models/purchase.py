from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="Purchase")


@_attrs_define
class Purchase:
    """
    Attributes:
        supplier (str): The supplier.
        quantity (float): Parts ordered.
        share (float): Its share, 0 to 1, of all parts.
        value (float): Money at list prices.
        discount (float): The rate of the tier that it reaches.
        loss_probability (float): The chance that it never comes.
        loss_cost (float): Money that its loss costs, over what it costs on time.
        period (int | Unset): The period that the delivery is planned for.
        date (str | Unset): Its date, if the horizon has a `start`.
    """

    supplier: str
    quantity: float
    share: float
    value: float
    discount: float
    loss_probability: float
    loss_cost: float
    period: int | Unset = UNSET
    date: str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        supplier = self.supplier

        quantity = self.quantity

        share = self.share

        value = self.value

        discount = self.discount

        loss_probability = self.loss_probability

        loss_cost = self.loss_cost

        period = self.period

        date = self.date

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "supplier": supplier,
                "quantity": quantity,
                "share": share,
                "value": value,
                "discount": discount,
                "loss_probability": loss_probability,
                "loss_cost": loss_cost,
            }
        )
        if period is not UNSET:
            field_dict["period"] = period
        if date is not UNSET:
            field_dict["date"] = date

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        supplier = d.pop("supplier")

        quantity = d.pop("quantity")

        share = d.pop("share")

        value = d.pop("value")

        discount = d.pop("discount")

        loss_probability = d.pop("loss_probability")

        loss_cost = d.pop("loss_cost")

        period = d.pop("period", UNSET)

        date = d.pop("date", UNSET)

        purchase = cls(
            supplier=supplier,
            quantity=quantity,
            share=share,
            value=value,
            discount=discount,
            loss_probability=loss_probability,
            loss_cost=loss_cost,
            period=period,
            date=date,
        )

        return purchase
