from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

T = TypeVar("T", bound="Feeder")


@_attrs_define
class Feeder:
    """
    Attributes:
        component (str): The component.
        stage (str): The placement stage on whose machines its feeder is.
    """

    component: str
    stage: str

    def to_dict(self) -> dict[str, Any]:
        component = self.component

        stage = self.stage

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "component": component,
                "stage": stage,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        component = d.pop("component")

        stage = d.pop("stage")

        feeder = cls(
            component=component,
            stage=stage,
        )

        return feeder
