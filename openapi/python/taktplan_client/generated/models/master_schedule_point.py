from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.master_schedule_plan import MasterSchedulePlan
    from ..models.master_schedule_point_kpis import MasterSchedulePointKpis


T = TypeVar("T", bound="MasterSchedulePoint")


@_attrs_define
class MasterSchedulePoint:
    """
    Attributes:
        kpis (MasterSchedulePointKpis): The measures of this point's plan.
        plan (MasterSchedulePlan):
    """

    kpis: MasterSchedulePointKpis
    plan: MasterSchedulePlan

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
        from ..models.master_schedule_plan import MasterSchedulePlan  # noqa: PLC0415
        from ..models.master_schedule_point_kpis import MasterSchedulePointKpis  # noqa: PLC0415

        d = dict(src_dict)
        kpis = MasterSchedulePointKpis.from_dict(d.pop("kpis"))

        plan = MasterSchedulePlan.from_dict(d.pop("plan"))

        master_schedule_point = cls(
            kpis=kpis,
            plan=plan,
        )

        return master_schedule_point
