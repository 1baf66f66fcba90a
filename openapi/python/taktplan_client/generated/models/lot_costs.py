from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

T = TypeVar("T", bound="LotCosts")


@_attrs_define
class LotCosts:
    """
    Attributes:
        production (float): Money for the units made.
        setups (float): Money for setups.
        holding (float): Money for stock.
        shipping (float): Money for shipments.
        transfers (float): Money for transfers.
    """

    production: float
    setups: float
    holding: float
    shipping: float
    transfers: float

    def to_dict(self) -> dict[str, Any]:
        production = self.production

        setups = self.setups

        holding = self.holding

        shipping = self.shipping

        transfers = self.transfers

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "production": production,
                "setups": setups,
                "holding": holding,
                "shipping": shipping,
                "transfers": transfers,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        production = d.pop("production")

        setups = d.pop("setups")

        holding = d.pop("holding")

        shipping = d.pop("shipping")

        transfers = d.pop("transfers")

        lot_costs = cls(
            production=production,
            setups=setups,
            holding=holding,
            shipping=shipping,
            transfers=transfers,
        )

        return lot_costs
