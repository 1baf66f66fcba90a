from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

from ..models.scoring_method import ScoringMethod, check_scoring_method

T = TypeVar("T", bound="Scoring")


@_attrs_define
class Scoring:
    """
    Attributes:
        method (ScoringMethod): How `cvar`, `var` and the distribution are found. `expected_cost` is always exact.
        scenarios (int): How many were listed or drawn, besides a global disruption.
        cvar_low (float): Money per part: the lower end of the 95% confidence interval of `cvar`.
        cvar_high (float): Money per part: the upper end of that interval.
    """

    method: ScoringMethod
    scenarios: int
    cvar_low: float
    cvar_high: float

    def to_dict(self) -> dict[str, Any]:
        method: str = self.method

        scenarios = self.scenarios

        cvar_low = self.cvar_low

        cvar_high = self.cvar_high

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "method": method,
                "scenarios": scenarios,
                "cvar_low": cvar_low,
                "cvar_high": cvar_high,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        method = check_scoring_method(d.pop("method"))

        scenarios = d.pop("scenarios")

        cvar_low = d.pop("cvar_low")

        cvar_high = d.pop("cvar_high")

        scoring = cls(
            method=method,
            scenarios=scenarios,
            cvar_low=cvar_low,
            cvar_high=cvar_high,
        )

        return scoring
