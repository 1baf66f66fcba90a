from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="LotOperation")


@_attrs_define
class LotOperation:
    """
    Attributes:
        order (str): The order.
        lot (int): Its lot, counted from 1; the remainder is last.
        stage (str): The stage.
        machine (str): The machine that the lot has to itself.
        start (float): When the lot starts, in time units.
        end (float): When the lot ends, in time units.
        quantity (int): Units in the lot.
        operators (float): Operators that it takes here.
        start_at (str | Unset): `start` as a timestamp, if the problem has a calendar.
        end_at (str | Unset): `end` as a timestamp, if the problem has a calendar.
    """

    order: str
    lot: int
    stage: str
    machine: str
    start: float
    end: float
    quantity: int
    operators: float
    start_at: str | Unset = UNSET
    end_at: str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        order = self.order

        lot = self.lot

        stage = self.stage

        machine = self.machine

        start = self.start

        end = self.end

        quantity = self.quantity

        operators = self.operators

        start_at = self.start_at

        end_at = self.end_at

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "order": order,
                "lot": lot,
                "stage": stage,
                "machine": machine,
                "start": start,
                "end": end,
                "quantity": quantity,
                "operators": operators,
            }
        )
        if start_at is not UNSET:
            field_dict["start_at"] = start_at
        if end_at is not UNSET:
            field_dict["end_at"] = end_at

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        order = d.pop("order")

        lot = d.pop("lot")

        stage = d.pop("stage")

        machine = d.pop("machine")

        start = d.pop("start")

        end = d.pop("end")

        quantity = d.pop("quantity")

        operators = d.pop("operators")

        start_at = d.pop("start_at", UNSET)

        end_at = d.pop("end_at", UNSET)

        lot_operation = cls(
            order=order,
            lot=lot,
            stage=stage,
            machine=machine,
            start=start,
            end=end,
            quantity=quantity,
            operators=operators,
            start_at=start_at,
            end_at=end_at,
        )

        return lot_operation
