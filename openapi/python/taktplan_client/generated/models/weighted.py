from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal, TypeVar, cast

from attrs import define as _attrs_define

T = TypeVar("T", bound="Weighted")


@_attrs_define
class Weighted:
    """The least weighted sum; a maximised measure enters negated.

    Attributes:
        mode (Literal['weighted']): `weighted`, `chebyshev` or `pareto`.
        weights (list[float]): One weight per objective.
    """

    mode: Literal["weighted"]
    weights: list[float]

    def to_dict(self) -> dict[str, Any]:
        mode = self.mode

        weights = self.weights

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "mode": mode,
                "weights": weights,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        mode = cast(Literal["weighted"], d.pop("mode"))
        if mode != "weighted":
            raise ValueError(f"mode must match const 'weighted', got '{mode}'")

        weights = cast(list[float], d.pop("weights"))

        weighted = cls(
            mode=mode,
            weights=weights,
        )

        return weighted
