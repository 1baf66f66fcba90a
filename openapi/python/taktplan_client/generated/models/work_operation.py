from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="WorkOperation")


@_attrs_define
class WorkOperation:
    """
    Attributes:
        order (str): The work order.
        operation (str): Its operation.
        work_center (str): Where it is done.
        machine (None | str): The machine that does it; null at an unlimited work center.
        alternative (int | None): The position of the chosen alternative, from 1; null if it is done as the operation
            itself says.
        quantity (float): The units that are left to do.
        setup_start (float | None): When its setup starts, in time units; null if it has no setup.
        setup_end (float | None): When its setup ends, in time units; null if it has no setup.
        start (float): The first moment of its run, in time units.
        end (float): The last moment of its run, in time units.
        setup_start_at (None | str | Unset): `setup_start` as a timestamp, if the problem has a clock.
        setup_end_at (None | str | Unset): `setup_end` as a timestamp, if the problem has a clock.
        start_at (None | str | Unset): `start` as a timestamp, if the problem has a clock.
        end_at (None | str | Unset): `end` as a timestamp, if the problem has a clock.
    """

    order: str
    operation: str
    work_center: str
    machine: None | str
    alternative: int | None
    quantity: float
    setup_start: float | None
    setup_end: float | None
    start: float
    end: float
    setup_start_at: None | str | Unset = UNSET
    setup_end_at: None | str | Unset = UNSET
    start_at: None | str | Unset = UNSET
    end_at: None | str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        order = self.order

        operation = self.operation

        work_center = self.work_center

        machine: None | str
        machine = self.machine

        alternative: int | None
        alternative = self.alternative

        quantity = self.quantity

        setup_start: float | None
        setup_start = self.setup_start

        setup_end: float | None
        setup_end = self.setup_end

        start = self.start

        end = self.end

        setup_start_at: None | str | Unset
        if isinstance(self.setup_start_at, Unset):
            setup_start_at = UNSET
        else:
            setup_start_at = self.setup_start_at

        setup_end_at: None | str | Unset
        if isinstance(self.setup_end_at, Unset):
            setup_end_at = UNSET
        else:
            setup_end_at = self.setup_end_at

        start_at: None | str | Unset
        if isinstance(self.start_at, Unset):
            start_at = UNSET
        else:
            start_at = self.start_at

        end_at: None | str | Unset
        if isinstance(self.end_at, Unset):
            end_at = UNSET
        else:
            end_at = self.end_at

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "order": order,
                "operation": operation,
                "work_center": work_center,
                "machine": machine,
                "alternative": alternative,
                "quantity": quantity,
                "setup_start": setup_start,
                "setup_end": setup_end,
                "start": start,
                "end": end,
            }
        )
        if setup_start_at is not UNSET:
            field_dict["setup_start_at"] = setup_start_at
        if setup_end_at is not UNSET:
            field_dict["setup_end_at"] = setup_end_at
        if start_at is not UNSET:
            field_dict["start_at"] = start_at
        if end_at is not UNSET:
            field_dict["end_at"] = end_at

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        order = d.pop("order")

        operation = d.pop("operation")

        work_center = d.pop("work_center")

        def _parse_machine(data: object) -> None | str:
            if data is None:
                return data
            return cast(None | str, data)

        machine = _parse_machine(d.pop("machine"))

        def _parse_alternative(data: object) -> int | None:
            if data is None:
                return data
            return cast(int | None, data)

        alternative = _parse_alternative(d.pop("alternative"))

        quantity = d.pop("quantity")

        def _parse_setup_start(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        setup_start = _parse_setup_start(d.pop("setup_start"))

        def _parse_setup_end(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        setup_end = _parse_setup_end(d.pop("setup_end"))

        start = d.pop("start")

        end = d.pop("end")

        def _parse_setup_start_at(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        setup_start_at = _parse_setup_start_at(d.pop("setup_start_at", UNSET))

        def _parse_setup_end_at(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        setup_end_at = _parse_setup_end_at(d.pop("setup_end_at", UNSET))

        def _parse_start_at(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        start_at = _parse_start_at(d.pop("start_at", UNSET))

        def _parse_end_at(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        end_at = _parse_end_at(d.pop("end_at", UNSET))

        work_operation = cls(
            order=order,
            operation=operation,
            work_center=work_center,
            machine=machine,
            alternative=alternative,
            quantity=quantity,
            setup_start=setup_start,
            setup_end=setup_end,
            start=start,
            end=end,
            setup_start_at=setup_start_at,
            setup_end_at=setup_end_at,
            start_at=start_at,
            end_at=end_at,
        )

        return work_operation
