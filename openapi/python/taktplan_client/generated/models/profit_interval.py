from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

T = TypeVar("T", bound="ProfitInterval")


@_attrs_define
class ProfitInterval:
    """
    Attributes:
        scenarios (int): How many drawn scenarios the profit is scored on.
        profit_low (float): Money: the lower end of the 95% confidence interval of `profit`.
        profit_high (float): Money: the upper end of that interval.
    """

    scenarios: int
    profit_low: float
    profit_high: float

    def to_dict(self) -> dict[str, Any]:
        scenarios = self.scenarios

        profit_low = self.profit_low

        profit_high = self.profit_high

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "scenarios": scenarios,
                "profit_low": profit_low,
                "profit_high": profit_high,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        scenarios = d.pop("scenarios")

        profit_low = d.pop("profit_low")

        profit_high = d.pop("profit_high")

        profit_interval = cls(
            scenarios=scenarios,
            profit_low=profit_low,
            profit_high=profit_high,
        )

        return profit_interval
