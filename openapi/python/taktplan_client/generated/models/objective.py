from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

T = TypeVar("T", bound="Objective")


@_attrs_define
class Objective:
    """
    Attributes:
        name (str): The measure, or `weighted` or `chebyshev`.
        value (float): The plan's value, in the measure's unit.
        bound (float | None): No plan beats this value; for a later objective, no plan that is as good on the earlier
            ones.
        gap (float | None): |value - bound| over the larger of the two, from 0.
    """

    name: str
    value: float
    bound: float | None
    gap: float | None

    def to_dict(self) -> dict[str, Any]:
        name = self.name

        value = self.value

        bound: float | None
        bound = self.bound

        gap: float | None
        gap = self.gap

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "name": name,
                "value": value,
                "bound": bound,
                "gap": gap,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        name = d.pop("name")

        value = d.pop("value")

        def _parse_bound(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        bound = _parse_bound(d.pop("bound"))

        def _parse_gap(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        gap = _parse_gap(d.pop("gap"))

        objective = cls(
            name=name,
            value=value,
            bound=bound,
            gap=gap,
        )

        return objective
