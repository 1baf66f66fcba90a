from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="Pareto")


@_attrs_define
class Pareto:
    """Non-dominated plans of two objectives.

    Attributes:
        mode (Literal['pareto']): `weighted`, `chebyshev` or `pareto`.
        points (int | Unset): The most plans to return, both extremes included. Default: 20.
    """

    mode: Literal["pareto"]
    points: int | Unset = 20

    def to_dict(self) -> dict[str, Any]:
        mode = self.mode

        points = self.points

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "mode": mode,
            }
        )
        if points is not UNSET:
            field_dict["points"] = points

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        mode = cast(Literal["pareto"], d.pop("mode"))
        if mode != "pareto":
            raise ValueError(f"mode must match const 'pareto', got '{mode}'")

        points = d.pop("points", UNSET)

        pareto = cls(
            mode=mode,
            points=points,
        )

        return pareto
