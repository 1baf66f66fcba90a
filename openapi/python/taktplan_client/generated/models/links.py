from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

T = TypeVar("T", bound="Links")


@_attrs_define
class Links:
    """Paths on this service.

    Attributes:
        self_ (str): The job.
        result (str): Its result.
        request (str): Its request.
        events (str): Its events.
    """

    self_: str
    result: str
    request: str
    events: str

    def to_dict(self) -> dict[str, Any]:
        self_ = self.self_

        result = self.result

        request = self.request

        events = self.events

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "self": self_,
                "result": result,
                "request": request,
                "events": events,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        self_ = d.pop("self")

        result = d.pop("result")

        request = d.pop("request")

        events = d.pop("events")

        links = cls(
            self_=self_,
            result=result,
            request=request,
            events=events,
        )

        return links
