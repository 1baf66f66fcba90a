from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.planned_work_order_meta import PlannedWorkOrderMeta


T = TypeVar("T", bound="PlannedWorkOrder")


@_attrs_define
class PlannedWorkOrder:
    """
    Attributes:
        order (str): The work order.
        product (str): What it makes.
        quantity (float): How many units it makes.
        start (float): When its first run starts, in time units.
        end (float): When all its operations have ended and waited, in time units.
        due (float | None): When it should end, in time units; null if it has no due date.
        tardiness (float): The time units by which it is late, not weighted by its priority.
        slack (float | None): `due` less `end`, in time units. It is negative if the order is late, and null if it has
            no due date.
        cause (None | str): The main cause of a late order, in a few words; null if it is on time, or if the plan breaks
            a rule.
        start_at (None | str | Unset): `start` as a timestamp, if the problem has a clock.
        end_at (None | str | Unset): `end` as a timestamp, if the problem has a clock.
        due_at (None | str | Unset): `due` as a timestamp, if the problem has a clock.
        meta (PlannedWorkOrderMeta | Unset): The order's own `meta`, if it has any.
    """

    order: str
    product: str
    quantity: float
    start: float
    end: float
    due: float | None
    tardiness: float
    slack: float | None
    cause: None | str
    start_at: None | str | Unset = UNSET
    end_at: None | str | Unset = UNSET
    due_at: None | str | Unset = UNSET
    meta: PlannedWorkOrderMeta | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        order = self.order

        product = self.product

        quantity = self.quantity

        start = self.start

        end = self.end

        due: float | None
        due = self.due

        tardiness = self.tardiness

        slack: float | None
        slack = self.slack

        cause: None | str
        cause = self.cause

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

        due_at: None | str | Unset
        if isinstance(self.due_at, Unset):
            due_at = UNSET
        else:
            due_at = self.due_at

        meta: dict[str, Any] | Unset = UNSET
        if not isinstance(self.meta, Unset):
            meta = self.meta.to_dict()

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "order": order,
                "product": product,
                "quantity": quantity,
                "start": start,
                "end": end,
                "due": due,
                "tardiness": tardiness,
                "slack": slack,
                "cause": cause,
            }
        )
        if start_at is not UNSET:
            field_dict["start_at"] = start_at
        if end_at is not UNSET:
            field_dict["end_at"] = end_at
        if due_at is not UNSET:
            field_dict["due_at"] = due_at
        if meta is not UNSET:
            field_dict["meta"] = meta

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.planned_work_order_meta import PlannedWorkOrderMeta  # noqa: PLC0415

        d = dict(src_dict)
        order = d.pop("order")

        product = d.pop("product")

        quantity = d.pop("quantity")

        start = d.pop("start")

        end = d.pop("end")

        def _parse_due(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        due = _parse_due(d.pop("due"))

        tardiness = d.pop("tardiness")

        def _parse_slack(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        slack = _parse_slack(d.pop("slack"))

        def _parse_cause(data: object) -> None | str:
            if data is None:
                return data
            return cast(None | str, data)

        cause = _parse_cause(d.pop("cause"))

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

        def _parse_due_at(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        due_at = _parse_due_at(d.pop("due_at", UNSET))

        _meta = d.pop("meta", UNSET)
        meta: PlannedWorkOrderMeta | Unset
        if isinstance(_meta, Unset):
            meta = UNSET
        else:
            meta = PlannedWorkOrderMeta.from_dict(_meta)

        planned_work_order = cls(
            order=order,
            product=product,
            quantity=quantity,
            start=start,
            end=end,
            due=due,
            tardiness=tardiness,
            slack=slack,
            cause=cause,
            start_at=start_at,
            end_at=end_at,
            due_at=due_at,
            meta=meta,
        )

        return planned_work_order
