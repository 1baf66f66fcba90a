from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.shift_schedule_plan import ShiftSchedulePlan
    from ..models.shift_schedule_point_kpis import ShiftSchedulePointKpis


T = TypeVar("T", bound="ShiftSchedulePoint")


@_attrs_define
class ShiftSchedulePoint:
    """
    Attributes:
        kpis (ShiftSchedulePointKpis): The measures of this point's plan.
        plan (ShiftSchedulePlan):
    """

    kpis: ShiftSchedulePointKpis
    plan: ShiftSchedulePlan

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
        from ..models.shift_schedule_plan import ShiftSchedulePlan  # noqa: PLC0415
        from ..models.shift_schedule_point_kpis import ShiftSchedulePointKpis  # noqa: PLC0415

        d = dict(src_dict)
        kpis = ShiftSchedulePointKpis.from_dict(d.pop("kpis"))

        plan = ShiftSchedulePlan.from_dict(d.pop("plan"))

        shift_schedule_point = cls(
            kpis=kpis,
            plan=plan,
        )

        return shift_schedule_point
