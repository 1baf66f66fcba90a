from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.workshop_plan import WorkshopPlan
    from ..models.workshop_plan_point_kpis import WorkshopPlanPointKpis


T = TypeVar("T", bound="WorkshopPlanPoint")


@_attrs_define
class WorkshopPlanPoint:
    """
    Attributes:
        kpis (WorkshopPlanPointKpis): The measures of this point's plan.
        plan (WorkshopPlan):
    """

    kpis: WorkshopPlanPointKpis
    plan: WorkshopPlan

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
        from ..models.workshop_plan import WorkshopPlan  # noqa: PLC0415
        from ..models.workshop_plan_point_kpis import WorkshopPlanPointKpis  # noqa: PLC0415

        d = dict(src_dict)
        kpis = WorkshopPlanPointKpis.from_dict(d.pop("kpis"))

        plan = WorkshopPlan.from_dict(d.pop("plan"))

        workshop_plan_point = cls(
            kpis=kpis,
            plan=plan,
        )

        return workshop_plan_point
