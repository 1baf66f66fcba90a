from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

T = TypeVar("T", bound="Tool")


@_attrs_define
class Tool:
    """
    Attributes:
        station (str): The station.
        task (str): A task that its machines are tooled for.
    """

    station: str
    task: str

    def to_dict(self) -> dict[str, Any]:
        station = self.station

        task = self.task

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "station": station,
                "task": task,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        station = d.pop("station")

        task = d.pop("task")

        tool = cls(
            station=station,
            task=task,
        )

        return tool
