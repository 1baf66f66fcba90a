from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="CenterMachines")


@_attrs_define
class CenterMachines:
    """
    Attributes:
        work_center (str): The work center.
        machines (int): How many it gets.
        utilization (float | Unset): The expected share of their time that is worked; where `cycle_time` is asked, at
            the products' own demand.
        cycle_time (float | None | Unset): Time units of waiting and work there; null unless `cycle_time` is asked for.
    """

    work_center: str
    machines: int
    utilization: float | Unset = UNSET
    cycle_time: float | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        work_center = self.work_center

        machines = self.machines

        utilization = self.utilization

        cycle_time: float | None | Unset
        if isinstance(self.cycle_time, Unset):
            cycle_time = UNSET
        else:
            cycle_time = self.cycle_time

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "work_center": work_center,
                "machines": machines,
            }
        )
        if utilization is not UNSET:
            field_dict["utilization"] = utilization
        if cycle_time is not UNSET:
            field_dict["cycle_time"] = cycle_time

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        work_center = d.pop("work_center")

        machines = d.pop("machines")

        utilization = d.pop("utilization", UNSET)

        def _parse_cycle_time(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        cycle_time = _parse_cycle_time(d.pop("cycle_time", UNSET))

        center_machines = cls(
            work_center=work_center,
            machines=machines,
            utilization=utilization,
            cycle_time=cycle_time,
        )

        return center_machines
