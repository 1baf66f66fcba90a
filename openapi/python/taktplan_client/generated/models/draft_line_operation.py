from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="DraftLineOperation")


@_attrs_define
class DraftLineOperation:
    """
    Attributes:
        order (str): The unit's order.
        unit (int): The unit's number within its order, from 1, in entry order.
        machine (str): The machine that takes it.
        start (float | str): When the work starts.
        end (float | str): When the work ends.
        stage (str): The stage.
        start_at (None | str | Unset): `start` as a timestamp, if the problem has a calendar.
        end_at (None | str | Unset): `end` as a timestamp, if the problem has a calendar.
        leave_at (None | str | Unset): `leave` as a timestamp, if the problem has a calendar.
        leave (float | str | Unset): When the unit frees the machine; `end` by default.
    """

    order: str
    unit: int
    machine: str
    start: float | str
    end: float | str
    stage: str
    start_at: None | str | Unset = UNSET
    end_at: None | str | Unset = UNSET
    leave_at: None | str | Unset = UNSET
    leave: float | str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        order = self.order

        unit = self.unit

        machine = self.machine

        start: float | str
        start = self.start

        end: float | str
        end = self.end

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

        leave: float | str | Unset
        if isinstance(self.leave, Unset):
            leave = UNSET
        else:
            leave = self.leave

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "order": order,
                "unit": unit,
                "machine": machine,
                "start": start,
                "end": end,
                "stage": stage,
            }
        )
        if start_at is not UNSET:
            field_dict["start_at"] = start_at
        if end_at is not UNSET:
            field_dict["end_at"] = end_at
        if leave_at is not UNSET:
            field_dict["leave_at"] = leave_at
        if leave is not UNSET:
            field_dict["leave"] = leave

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        order = d.pop("order")

        unit = d.pop("unit")

        machine = d.pop("machine")

        def _parse_start(data: object) -> float | str:
            return cast(float | str, data)

        start = _parse_start(d.pop("start"))

        def _parse_end(data: object) -> float | str:
            return cast(float | str, data)

        end = _parse_end(d.pop("end"))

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

        def _parse_leave(data: object) -> float | str | Unset:
            if isinstance(data, Unset):
                return data
            return cast(float | str | Unset, data)

        leave = _parse_leave(d.pop("leave", UNSET))

        draft_line_operation = cls(
            order=order,
            unit=unit,
            machine=machine,
            start=start,
            end=end,
            stage=stage,
            start_at=start_at,
            end_at=end_at,
            leave_at=leave_at,
            leave=leave,
        )

        return draft_line_operation
