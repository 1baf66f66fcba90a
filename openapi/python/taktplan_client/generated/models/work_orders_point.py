from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.work_orders_plan import WorkOrdersPlan
    from ..models.work_orders_point_kpis import WorkOrdersPointKpis


T = TypeVar("T", bound="WorkOrdersPoint")


@_attrs_define
class WorkOrdersPoint:
    """
    Attributes:
        kpis (WorkOrdersPointKpis): The measures of this point's plan.
        plan (WorkOrdersPlan):
    """

    kpis: WorkOrdersPointKpis
    plan: WorkOrdersPlan

    def to_dict(self) -> dict[str, Any]:
        kpis = self.kpis.to_dict()

        plan = self.plan.to_dict()

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "kpis": kpis,
                "plan": plan,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.work_orders_plan import WorkOrdersPlan  # noqa: PLC0415
        from ..models.work_orders_point_kpis import WorkOrdersPointKpis  # noqa: PLC0415

        d = dict(src_dict)
        kpis = WorkOrdersPointKpis.from_dict(d.pop("kpis"))

        plan = WorkOrdersPlan.from_dict(d.pop("plan"))

        work_orders_point = cls(
            kpis=kpis,
            plan=plan,
        )

        return work_orders_point
