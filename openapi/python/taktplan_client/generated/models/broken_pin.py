from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

T = TypeVar("T", bound="BrokenPin")


@_attrs_define
class BrokenPin:
    """
    Attributes:
        pin (int): The pin's position in the problem's `pins`, from 1.
        order (str): The work order.
        operation (str): Its operation.
        reason (str): Why the plan does not keep the pin.
    """

    pin: int
    order: str
    operation: str
    reason: str

    def to_dict(self) -> dict[str, Any]:
        pin = self.pin

        order = self.order

        operation = self.operation

        reason = self.reason

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "pin": pin,
                "order": order,
                "operation": operation,
                "reason": reason,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        pin = d.pop("pin")

        order = d.pop("order")

        operation = d.pop("operation")

        reason = d.pop("reason")

        broken_pin = cls(
            pin=pin,
            order=order,
            operation=operation,
            reason=reason,
        )

        return broken_pin
