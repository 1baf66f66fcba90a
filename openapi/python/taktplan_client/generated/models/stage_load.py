from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="StageLoad")


@_attrs_define
class StageLoad:
    """
    Attributes:
        period (int): The period, counted from 1.
        stage (str): The stage.
        load (float): Time units of work.
        capacity (float): Time units that all its machines and slots offer.
        machines (int): The fewest machines that hold the load, those with the most slots first.
        date (str | Unset): Its date, or its week's first, if the horizon has a `start`.
    """

    period: int
    stage: str
    load: float
    capacity: float
    machines: int
    date: str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        period = self.period

        stage = self.stage

        load = self.load

        capacity = self.capacity

        machines = self.machines

        date = self.date

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "period": period,
                "stage": stage,
                "load": load,
                "capacity": capacity,
                "machines": machines,
            }
        )
        if date is not UNSET:
            field_dict["date"] = date

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        period = d.pop("period")

        stage = d.pop("stage")

        load = d.pop("load")

        capacity = d.pop("capacity")

        machines = d.pop("machines")

        date = d.pop("date", UNSET)

        stage_load = cls(
            period=period,
            stage=stage,
            load=load,
            capacity=capacity,
            machines=machines,
            date=date,
        )

        return stage_load
