from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.line_capacity_plan import LineCapacityPlan
    from ..models.line_capacity_point_kpis import LineCapacityPointKpis


T = TypeVar("T", bound="LineCapacityPoint")


@_attrs_define
class LineCapacityPoint:
    """
    Attributes:
        kpis (LineCapacityPointKpis): The measures of this point's plan.
        plan (LineCapacityPlan):
    """

    kpis: LineCapacityPointKpis
    plan: LineCapacityPlan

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
        from ..models.line_capacity_plan import LineCapacityPlan  # noqa: PLC0415
        from ..models.line_capacity_point_kpis import LineCapacityPointKpis  # noqa: PLC0415

        d = dict(src_dict)
        kpis = LineCapacityPointKpis.from_dict(d.pop("kpis"))

        plan = LineCapacityPlan.from_dict(d.pop("plan"))

        line_capacity_point = cls(
            kpis=kpis,
            plan=plan,
        )

        return line_capacity_point
