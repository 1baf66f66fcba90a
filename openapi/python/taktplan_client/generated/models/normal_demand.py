from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal, TypeVar, cast

from attrs import define as _attrs_define

T = TypeVar("T", bound="NormalDemand")


@_attrs_define
class NormalDemand:
    """Each period's demand is drawn on its own around the product's `demand`, and is never negative.

    Attributes:
        type_ (Literal['normal']): `normal` or `bass`.
        cv (float): The standard deviation over the mean.
    """

    type_: Literal["normal"]
    cv: float

    def to_dict(self) -> dict[str, Any]:
        type_ = self.type_

        cv = self.cv

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "type": type_,
                "cv": cv,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        type_ = cast(Literal["normal"], d.pop("type"))
        if type_ != "normal":
            raise ValueError(f"type must match const 'normal', got '{type_}'")

        cv = d.pop("cv")

        normal_demand = cls(
            type_=type_,
            cv=cv,
        )

        return normal_demand
