from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

T = TypeVar("T", bound="UnscheduledWorkOrder")


@_attrs_define
class UnscheduledWorkOrder:
    """
    Attributes:
        order (str): The work order that is left out.
        reason (str): Why it is left out.
    """

    order: str
    reason: str

    def to_dict(self) -> dict[str, Any]:
        order = self.order

        reason = self.reason

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "order": order,
                "reason": reason,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        order = d.pop("order")

        reason = d.pop("reason")

        unscheduled_work_order = cls(
            order=order,
            reason=reason,
        )

        return unscheduled_work_order
