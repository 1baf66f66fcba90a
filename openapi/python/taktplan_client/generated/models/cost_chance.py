from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

T = TypeVar("T", bound="CostChance")


@_attrs_define
class CostChance:
    """
    Attributes:
        cost (float): Money per part.
        probability (float): Its chance.
    """

    cost: float
    probability: float

    def to_dict(self) -> dict[str, Any]:
        cost = self.cost

        probability = self.probability

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "cost": cost,
                "probability": probability,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        cost = d.pop("cost")

        probability = d.pop("probability")

        cost_chance = cls(
            cost=cost,
            probability=probability,
        )

        return cost_chance
