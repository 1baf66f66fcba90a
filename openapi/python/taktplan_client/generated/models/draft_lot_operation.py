from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="DraftLotOperation")


@_attrs_define
class DraftLotOperation:
    """
    Attributes:
        order (str): The order.
        lot (int): Its lot, counted from 1; the remainder is last.
        stage (str): The stage.
        machine (str): The machine that the lot has to itself.
        start (float | str): When the lot starts.
        start_at (str | Unset): `start` as a timestamp, if the problem has a calendar.
        end_at (str | Unset): `end` as a timestamp, if the problem has a calendar.
        end (float | str | Unset): When the lot ends; by default, as it must.
        quantity (int | Unset): Ignored.
        operators (float | Unset): Ignored.
    """

    order: str
    lot: int
    stage: str
    machine: str
    start: float | str
    start_at: str | Unset = UNSET
    end_at: str | Unset = UNSET
    end: float | str | Unset = UNSET
    quantity: int | Unset = UNSET
    operators: float | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        order = self.order

        lot = self.lot

        stage = self.stage

        machine = self.machine

        start: float | str
        start = self.start

        start_at = self.start_at

        end_at = self.end_at

        end: float | str | Unset
        if isinstance(self.end, Unset):
            end = UNSET
        else:
            end = self.end

        quantity = self.quantity

        operators = self.operators

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "order": order,
                "lot": lot,
                "stage": stage,
                "machine": machine,
                "start": start,
            }
        )
        if start_at is not UNSET:
            field_dict["start_at"] = start_at
        if end_at is not UNSET:
            field_dict["end_at"] = end_at
        if end is not UNSET:
            field_dict["end"] = end
        if quantity is not UNSET:
            field_dict["quantity"] = quantity
        if operators is not UNSET:
            field_dict["operators"] = operators

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        order = d.pop("order")

        lot = d.pop("lot")

        stage = d.pop("stage")

        machine = d.pop("machine")

        def _parse_start(data: object) -> float | str:
            return cast(float | str, data)

        start = _parse_start(d.pop("start"))

        start_at = d.pop("start_at", UNSET)

        end_at = d.pop("end_at", UNSET)

        def _parse_end(data: object) -> float | str | Unset:
            if isinstance(data, Unset):
                return data
            return cast(float | str | Unset, data)

        end = _parse_end(d.pop("end", UNSET))

        quantity = d.pop("quantity", UNSET)

        operators = d.pop("operators", UNSET)

        draft_lot_operation = cls(
            order=order,
            lot=lot,
            stage=stage,
            machine=machine,
            start=start,
            start_at=start_at,
            end_at=end_at,
            end=end,
            quantity=quantity,
            operators=operators,
        )

        return draft_lot_operation
