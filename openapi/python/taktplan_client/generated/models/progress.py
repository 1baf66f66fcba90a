from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

T = TypeVar("T", bound="Progress")


@_attrs_define
class Progress:
    """The best value and bound so far.

    Attributes:
        objective (str): The objective that is being improved.
        value (float | None): Its value in the best plan; null before the first plan.
        bound (float | None): The proven bound, in the unit of the objective.
        gap (float | None): |value - bound| over the larger of the two.
        seconds (float): Wall seconds into the solve.
    """

    objective: str
    value: float | None
    bound: float | None
    gap: float | None
    seconds: float

    def to_dict(self) -> dict[str, Any]:
        objective = self.objective

        value: float | None
        value = self.value

        bound: float | None
        bound = self.bound

        gap: float | None
        gap = self.gap

        seconds = self.seconds

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "objective": objective,
                "value": value,
                "bound": bound,
                "gap": gap,
                "seconds": seconds,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        objective = d.pop("objective")

        def _parse_value(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        value = _parse_value(d.pop("value"))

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

        seconds = d.pop("seconds")

        progress = cls(
            objective=objective,
            value=value,
            bound=bound,
            gap=gap,
            seconds=seconds,
        )

        return progress
