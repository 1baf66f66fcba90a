from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="DelayLoss")


@_attrs_define
class DelayLoss:
    """
    Attributes:
        fixed (float | Unset): The share of a unit's revenue that any delay loses. Default: 0.0.
        per_period (float | Unset): The share that each period of delay loses on top. Default: 0.0.
    """

    fixed: float | Unset = 0.0
    per_period: float | Unset = 0.0

    def to_dict(self) -> dict[str, Any]:
        fixed = self.fixed

        per_period = self.per_period

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if fixed is not UNSET:
            field_dict["fixed"] = fixed
        if per_period is not UNSET:
            field_dict["per_period"] = per_period

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        fixed = d.pop("fixed", UNSET)

        per_period = d.pop("per_period", UNSET)

        delay_loss = cls(
            fixed=fixed,
            per_period=per_period,
        )

        return delay_loss
