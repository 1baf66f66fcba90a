from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.example_request import ExampleRequest


T = TypeVar("T", bound="Example")


@_attrs_define
class Example:
    """
    Attributes:
        name (str): Its name in `taktplan examples`.
        request (ExampleRequest): A request that can be submitted as it is.
    """

    name: str
    request: ExampleRequest

    def to_dict(self) -> dict[str, Any]:
        name = self.name

        request = self.request.to_dict()

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "name": name,
                "request": request,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.example_request import ExampleRequest  # noqa: PLC0415

        d = dict(src_dict)
        name = d.pop("name")

        request = ExampleRequest.from_dict(d.pop("request"))

        example = cls(
            name=name,
            request=request,
        )

        return example
