from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="DraftWorkOperation")


@_attrs_define
class DraftWorkOperation:
    """
    Attributes:
        order (str): The work order.
        operation (str): Its operation.
        work_center (str): Where it is done.
        machine (None | str | Unset): The machine that does it. You may leave this out if only one machine there can.
        alternative (int | None | Unset): The position of the chosen alternative, from 1. By default, the first way that
            fits the place and the length.
        quantity (float | Unset): Ignored.
        load (None | str | Unset): Without times, rows that follow each other on a batch machine share a load if they
            have the same label.
        setup_start (float | None | str | Unset): When its setup starts. If you leave this out of a row that has a
            `start`, there is no setup.
        setup_end (float | None | str | Unset): When its setup ends.
        start (float | None | str | Unset): When its run starts. If no row has this, each machine does its rows in the
            table's order, as early as it can.
        end (float | None | str | Unset): When its run ends; by default, when its work is done.
        setup_start_at (None | str | Unset): Ignored.
        setup_end_at (None | str | Unset): Ignored.
        start_at (None | str | Unset): Ignored. To give a timestamp, put it in `start`.
        end_at (None | str | Unset): Ignored.
    """

    order: str
    operation: str
    work_center: str
    machine: None | str | Unset = UNSET
    alternative: int | None | Unset = UNSET
    quantity: float | Unset = UNSET
    load: None | str | Unset = UNSET
    setup_start: float | None | str | Unset = UNSET
    setup_end: float | None | str | Unset = UNSET
    start: float | None | str | Unset = UNSET
    end: float | None | str | Unset = UNSET
    setup_start_at: None | str | Unset = UNSET
    setup_end_at: None | str | Unset = UNSET
    start_at: None | str | Unset = UNSET
    end_at: None | str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        order = self.order

        operation = self.operation

        work_center = self.work_center

        machine: None | str | Unset
        if isinstance(self.machine, Unset):
            machine = UNSET
        else:
            machine = self.machine

        alternative: int | None | Unset
        if isinstance(self.alternative, Unset):
            alternative = UNSET
        else:
            alternative = self.alternative

        quantity = self.quantity

        load: None | str | Unset
        if isinstance(self.load, Unset):
            load = UNSET
        else:
            load = self.load

        setup_start: float | None | str | Unset
        if isinstance(self.setup_start, Unset):
            setup_start = UNSET
        else:
            setup_start = self.setup_start

        setup_end: float | None | str | Unset
        if isinstance(self.setup_end, Unset):
            setup_end = UNSET
        else:
            setup_end = self.setup_end

        start: float | None | str | Unset
        if isinstance(self.start, Unset):
            start = UNSET
        else:
            start = self.start

        end: float | None | str | Unset
        if isinstance(self.end, Unset):
            end = UNSET
        else:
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
            }
        )
        if machine is not UNSET:
            field_dict["machine"] = machine
        if alternative is not UNSET:
            field_dict["alternative"] = alternative
        if quantity is not UNSET:
            field_dict["quantity"] = quantity
        if load is not UNSET:
            field_dict["load"] = load
        if setup_start is not UNSET:
            field_dict["setup_start"] = setup_start
        if setup_end is not UNSET:
            field_dict["setup_end"] = setup_end
        if start is not UNSET:
            field_dict["start"] = start
        if end is not UNSET:
            field_dict["end"] = end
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

        def _parse_machine(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        machine = _parse_machine(d.pop("machine", UNSET))

        def _parse_alternative(data: object) -> int | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        alternative = _parse_alternative(d.pop("alternative", UNSET))

        quantity = d.pop("quantity", UNSET)

        def _parse_load(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        load = _parse_load(d.pop("load", UNSET))

        def _parse_setup_start(data: object) -> float | None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | str | Unset, data)

        setup_start = _parse_setup_start(d.pop("setup_start", UNSET))

        def _parse_setup_end(data: object) -> float | None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | str | Unset, data)

        setup_end = _parse_setup_end(d.pop("setup_end", UNSET))

        def _parse_start(data: object) -> float | None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | str | Unset, data)

        start = _parse_start(d.pop("start", UNSET))

        def _parse_end(data: object) -> float | None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | str | Unset, data)

        end = _parse_end(d.pop("end", UNSET))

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

        draft_work_operation = cls(
            order=order,
            operation=operation,
            work_center=work_center,
            machine=machine,
            alternative=alternative,
            quantity=quantity,
            load=load,
            setup_start=setup_start,
            setup_end=setup_end,
            start=start,
            end=end,
            setup_start_at=setup_start_at,
            setup_end_at=setup_end_at,
            start_at=start_at,
            end_at=end_at,
        )

        return draft_work_operation
