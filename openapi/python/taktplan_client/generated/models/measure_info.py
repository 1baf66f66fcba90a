from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

T = TypeVar("T", bound="MeasureInfo")


@_attrs_define
class MeasureInfo:
    """
    Attributes:
        name (str): The name to use in a request.
        description (str): What it means.
        maximised (bool): Whether more is better.
    """

    name: str
    description: str
    maximised: bool

    def to_dict(self) -> dict[str, Any]:
        name = self.name

        description = self.description

        maximised = self.maximised

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "name": name,
                "description": description,
                "maximised": maximised,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        name = d.pop("name")

        description = d.pop("description")

        maximised = d.pop("maximised")

        measure_info = cls(
            name=name,
            description=description,
            maximised=maximised,
        )

        return measure_info
