from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.plant_clock_time_unit import PlantClockTimeUnit, check_plant_clock_time_unit
from ..types import UNSET, Unset

T = TypeVar("T", bound="PlantClock")


@_attrs_define
class PlantClock:
    """Ties the numbers of time to real dates. They count elapsed time, nights and weekends included.

    Attributes:
        start (str): The timestamp of time 0, which is now. Nothing is planned before it.
        time_unit (PlantClockTimeUnit): The unit of every duration and number of time in the problem and the plan.
        time_zone (None | str | Unset): An IANA name such as `Europe/Warsaw`. By default the fixed offset of `start`, or
            else UTC.
    """

    start: str
    time_unit: PlantClockTimeUnit
    time_zone: None | str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        start = self.start

        time_unit: str = self.time_unit

        time_zone: None | str | Unset
        if isinstance(self.time_zone, Unset):
            time_zone = UNSET
        else:
            time_zone = self.time_zone

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "start": start,
                "time_unit": time_unit,
            }
        )
        if time_zone is not UNSET:
            field_dict["time_zone"] = time_zone

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        start = d.pop("start")

        time_unit = check_plant_clock_time_unit(d.pop("time_unit"))

        def _parse_time_zone(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        time_zone = _parse_time_zone(d.pop("time_zone", UNSET))

        plant_clock = cls(
            start=start,
            time_unit=time_unit,
            time_zone=time_zone,
        )

        return plant_clock
