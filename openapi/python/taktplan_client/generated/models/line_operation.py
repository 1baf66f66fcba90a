from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="LineOperation")


@_attrs_define
class LineOperation:
    """One unit at one stage. It holds its machine from `start` to `leave`.

    Attributes:
        order (str): The unit's order.
        unit (int): The unit's number within its order, from 1, in entry order.
        machine (str): The machine that takes it.
        start (float): When the work starts, in time units.
        end (float): When the work ends, in time units.
        leave (float): When the unit frees the machine, in time units; later than `end` if it is blocked.
        stage (str): The stage.
        start_at (None | str | Unset): `start` as a timestamp, if the problem has a calendar.
        end_at (None | str | Unset): `end` as a timestamp, if the problem has a calendar.
        leave_at (None | str | Unset): `leave` as a timestamp, if the problem has a calendar.
    """

    order: str
    unit: int
    machine: str
    start: float
    end: float
    leave: float
    stage: str
    start_at: None | str | Unset = UNSET
    end_at: None | str | Unset = UNSET
    leave_at: None | str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        order = self.order

        unit = self.unit

        machine = self.machine

        start = self.start

        end = self.end

        leave = self.leave

        stage = self.stage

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

        leave_at: None | str | Unset
        if isinstance(self.leave_at, Unset):
            leave_at = UNSET
        else:
            leave_at = self.leave_at

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "order": order,
                "unit": unit,
                "machine": machine,
                "start": start,
                "end": end,
                "leave": leave,
                "stage": stage,
            }
        )
        if start_at is not UNSET:
            field_dict["start_at"] = start_at
        if end_at is not UNSET:
            field_dict["end_at"] = end_at
        if leave_at is not UNSET:
            field_dict["leave_at"] = leave_at

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        order = d.pop("order")

        unit = d.pop("unit")

        machine = d.pop("machine")

        start = d.pop("start")

        end = d.pop("end")

        leave = d.pop("leave")

        stage = d.pop("stage")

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

        def _parse_leave_at(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        leave_at = _parse_leave_at(d.pop("leave_at", UNSET))

        line_operation = cls(
            order=order,
            unit=unit,
            machine=machine,
            start=start,
            end=end,
            leave=leave,
            stage=stage,
            start_at=start_at,
            end_at=end_at,
            leave_at=leave_at,
        )

        return line_operation
