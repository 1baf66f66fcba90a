from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="OperationShare")


@_attrs_define
class OperationShare:
    """A work center's share of an operation in a period.

    Attributes:
        part (str): The part.
        step (int): The step of its route, counted from 1.
        quantity (float): Parts.
        operation (int): The step's operation, counted from 1.
        work_center (str): The work center that does it for this many parts.
        period (int): The period, counted from 1.
        cell (str | Unset): The step's cell. `evaluate` ignores it.
        date (str | Unset): Its date, or its week's first, if the horizon has a `start`.
    """

    part: str
    step: int
    quantity: float
    operation: int
    work_center: str
    period: int
    cell: str | Unset = UNSET
    date: str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        part = self.part

        step = self.step

        quantity = self.quantity

        operation = self.operation

        work_center = self.work_center

        period = self.period

        cell = self.cell

        date = self.date

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "part": part,
                "step": step,
                "quantity": quantity,
                "operation": operation,
                "work_center": work_center,
                "period": period,
            }
        )
        if cell is not UNSET:
            field_dict["cell"] = cell
        if date is not UNSET:
            field_dict["date"] = date

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        part = d.pop("part")

        step = d.pop("step")

        quantity = d.pop("quantity")

        operation = d.pop("operation")

        work_center = d.pop("work_center")

        period = d.pop("period")

        cell = d.pop("cell", UNSET)

        date = d.pop("date", UNSET)

        operation_share = cls(
            part=part,
            step=step,
            quantity=quantity,
            operation=operation,
            work_center=work_center,
            period=period,
            cell=cell,
            date=date,
        )

        return operation_share
