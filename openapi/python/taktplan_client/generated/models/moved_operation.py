from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="MovedOperation")


@_attrs_define
class MovedOperation:
    """
    Attributes:
        order (str): The work order.
        operation (str): Its operation.
        old_work_center (str): Its work center in the baseline.
        old_machine (None | str): Its machine in the baseline.
        old_start (float): When its run starts in the baseline, in time units from this problem's time 0.
        work_center (str): Its work center in this plan.
        machine (None | str): Its machine in this plan. If that is the old one, the operation has changed its turn
            there.
        start (float): When its run starts in this plan, in time units.
        old_start_at (None | str | Unset): `old_start` as a timestamp, if the problem has a clock.
        start_at (None | str | Unset): `start` as a timestamp, if the problem has a clock.
    """

    order: str
    operation: str
    old_work_center: str
    old_machine: None | str
    old_start: float
    work_center: str
    machine: None | str
    start: float
    old_start_at: None | str | Unset = UNSET
    start_at: None | str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        order = self.order

        operation = self.operation

        old_work_center = self.old_work_center

        old_machine: None | str
        old_machine = self.old_machine

        old_start = self.old_start

        work_center = self.work_center

        machine: None | str
        machine = self.machine

        start = self.start

        old_start_at: None | str | Unset
        if isinstance(self.old_start_at, Unset):
            old_start_at = UNSET
        else:
            old_start_at = self.old_start_at

        start_at: None | str | Unset
        if isinstance(self.start_at, Unset):
            start_at = UNSET
        else:
            start_at = self.start_at

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "order": order,
                "operation": operation,
                "old_work_center": old_work_center,
                "old_machine": old_machine,
                "old_start": old_start,
                "work_center": work_center,
                "machine": machine,
                "start": start,
            }
        )
        if old_start_at is not UNSET:
            field_dict["old_start_at"] = old_start_at
        if start_at is not UNSET:
            field_dict["start_at"] = start_at

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        order = d.pop("order")

        operation = d.pop("operation")

        old_work_center = d.pop("old_work_center")

        def _parse_old_machine(data: object) -> None | str:
            if data is None:
                return data
            return cast(None | str, data)

        old_machine = _parse_old_machine(d.pop("old_machine"))

        old_start = d.pop("old_start")

        work_center = d.pop("work_center")

        def _parse_machine(data: object) -> None | str:
            if data is None:
                return data
            return cast(None | str, data)

        machine = _parse_machine(d.pop("machine"))

        start = d.pop("start")

        def _parse_old_start_at(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        old_start_at = _parse_old_start_at(d.pop("old_start_at", UNSET))

        def _parse_start_at(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        start_at = _parse_start_at(d.pop("start_at", UNSET))

        moved_operation = cls(
            order=order,
            operation=operation,
            old_work_center=old_work_center,
            old_machine=old_machine,
            old_start=old_start,
            work_center=work_center,
            machine=machine,
            start=start,
            old_start_at=old_start_at,
            start_at=start_at,
        )

        return moved_operation
