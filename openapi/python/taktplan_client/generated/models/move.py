from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.move_cause import MoveCause, check_move_cause
from ..types import UNSET, Unset

T = TypeVar("T", bound="Move")


@_attrs_define
class Move:
    """
    Attributes:
        order (str): The order.
        cause (MoveCause): `moved`: the order is unchanged, and gives way. Only those count in `moved_orders`.
        old_periods (list[int]): Where the baseline makes it, from `from_period` on.
        new_periods (list[int]): Where the plan makes it; the same periods mean other quantities.
        old_dates (list[str] | Unset): The dates of `old_periods`.
        new_dates (list[str] | Unset): The dates of `new_periods`.
    """

    order: str
    cause: MoveCause
    old_periods: list[int]
    new_periods: list[int]
    old_dates: list[str] | Unset = UNSET
    new_dates: list[str] | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        order = self.order

        cause: str = self.cause

        old_periods = self.old_periods

        new_periods = self.new_periods

        old_dates: list[str] | Unset = UNSET
        if not isinstance(self.old_dates, Unset):
            old_dates = self.old_dates

        new_dates: list[str] | Unset = UNSET
        if not isinstance(self.new_dates, Unset):
            new_dates = self.new_dates

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "order": order,
                "cause": cause,
                "old_periods": old_periods,
                "new_periods": new_periods,
            }
        )
        if old_dates is not UNSET:
            field_dict["old_dates"] = old_dates
        if new_dates is not UNSET:
            field_dict["new_dates"] = new_dates

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        order = d.pop("order")

        cause = check_move_cause(d.pop("cause"))

        old_periods = cast(list[int], d.pop("old_periods"))

        new_periods = cast(list[int], d.pop("new_periods"))

        old_dates = cast(list[str], d.pop("old_dates", UNSET))

        new_dates = cast(list[str], d.pop("new_dates", UNSET))

        move = cls(
            order=order,
            cause=cause,
            old_periods=old_periods,
            new_periods=new_periods,
            old_dates=old_dates,
            new_dates=new_dates,
        )

        return move
