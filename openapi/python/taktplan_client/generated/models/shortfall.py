from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="Shortfall")


@_attrs_define
class Shortfall:
    """With all of an order's shortfalls made up, the stages have time for it beside the other orders.

    Attributes:
        period (int): The period, counted from 1.
        order (str): An order that is late or left out.
        stage (str): A stage that lacks time for it in the period.
        time (float): Time units that the stage lacks.
        available_time (float): The stage's `available_time` in the period that would do.
        date (str | Unset): Its date, or its week's first, if the horizon has a `start`.
    """

    period: int
    order: str
    stage: str
    time: float
    available_time: float
    date: str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        period = self.period

        order = self.order

        stage = self.stage

        time = self.time

        available_time = self.available_time

        date = self.date

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "period": period,
                "order": order,
                "stage": stage,
                "time": time,
                "available_time": available_time,
            }
        )
        if date is not UNSET:
            field_dict["date"] = date

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        period = d.pop("period")

        order = d.pop("order")

        stage = d.pop("stage")

        time = d.pop("time")

        available_time = d.pop("available_time")

        date = d.pop("date", UNSET)

        shortfall = cls(
            period=period,
            order=order,
            stage=stage,
            time=time,
            available_time=available_time,
            date=date,
        )

        return shortfall
