from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

T = TypeVar("T", bound="TailCase")


@_attrs_define
class TailCase:
    """
    Attributes:
        lost (list[str]): The suppliers that lose a delivery.
        share (float): The share, 0 to 1, of the tail that such cases make up.
        cost (float): Their mean cost per part in it.
    """

    lost: list[str]
    share: float
    cost: float

    def to_dict(self) -> dict[str, Any]:
        lost = self.lost

        share = self.share

        cost = self.cost

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "lost": lost,
                "share": share,
                "cost": cost,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        lost = cast(list[str], d.pop("lost"))

        share = d.pop("share")

        cost = d.pop("cost")

        tail_case = cls(
            lost=lost,
            share=share,
            cost=cost,
        )

        return tail_case
