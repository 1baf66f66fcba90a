from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

T = TypeVar("T", bound="Uncertainty")


@_attrs_define
class Uncertainty:
    """
    Attributes:
        profits (list[float]): Money in each scenario.
        profit_low (float): Money: the lower end of the 95% confidence interval of a sampled `profit`; otherwise the
            profit.
        profit_high (float): Money: the upper end of that interval.
        mean_demand_profit (float | None): The expected profit found with lines built for the mean demand; null if time
            ran out first.
        value_of_stochastic_solution (float | None): Money that this plan earns more than one built for the mean demand.
    """

    profits: list[float]
    profit_low: float
    profit_high: float
    mean_demand_profit: float | None
    value_of_stochastic_solution: float | None

    def to_dict(self) -> dict[str, Any]:
        profits = self.profits

        profit_low = self.profit_low

        profit_high = self.profit_high

        mean_demand_profit: float | None
        mean_demand_profit = self.mean_demand_profit

        value_of_stochastic_solution: float | None
        value_of_stochastic_solution = self.value_of_stochastic_solution

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "profits": profits,
                "profit_low": profit_low,
                "profit_high": profit_high,
                "mean_demand_profit": mean_demand_profit,
                "value_of_stochastic_solution": value_of_stochastic_solution,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        profits = cast(list[float], d.pop("profits"))

        profit_low = d.pop("profit_low")

        profit_high = d.pop("profit_high")

        def _parse_mean_demand_profit(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        mean_demand_profit = _parse_mean_demand_profit(d.pop("mean_demand_profit"))

        def _parse_value_of_stochastic_solution(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        value_of_stochastic_solution = _parse_value_of_stochastic_solution(d.pop("value_of_stochastic_solution"))

        uncertainty = cls(
            profits=profits,
            profit_low=profit_low,
            profit_high=profit_high,
            mean_demand_profit=mean_demand_profit,
            value_of_stochastic_solution=value_of_stochastic_solution,
        )

        return uncertainty
