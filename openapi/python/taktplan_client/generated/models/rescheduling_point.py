from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.rescheduling_plan import ReschedulingPlan
    from ..models.rescheduling_point_kpis import ReschedulingPointKpis


T = TypeVar("T", bound="ReschedulingPoint")


@_attrs_define
class ReschedulingPoint:
    """
    Attributes:
        kpis (ReschedulingPointKpis): The measures of this point's plan.
        plan (ReschedulingPlan): Its `schedule` also holds what is done, so that it can be the next baseline.
    """

    kpis: ReschedulingPointKpis
    plan: ReschedulingPlan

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
        from ..models.rescheduling_plan import ReschedulingPlan  # noqa: PLC0415
        from ..models.rescheduling_point_kpis import ReschedulingPointKpis  # noqa: PLC0415

        d = dict(src_dict)
        kpis = ReschedulingPointKpis.from_dict(d.pop("kpis"))

        plan = ReschedulingPlan.from_dict(d.pop("plan"))

        rescheduling_point = cls(
            kpis=kpis,
            plan=plan,
        )

        return rescheduling_point
