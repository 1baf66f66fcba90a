from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.lot_sizing_plan import LotSizingPlan
    from ..models.lot_sizing_point_kpis import LotSizingPointKpis


T = TypeVar("T", bound="LotSizingPoint")


@_attrs_define
class LotSizingPoint:
    """
    Attributes:
        kpis (LotSizingPointKpis): The measures of this point's plan.
        plan (LotSizingPlan):
    """

    kpis: LotSizingPointKpis
    plan: LotSizingPlan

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
        from ..models.lot_sizing_plan import LotSizingPlan  # noqa: PLC0415
        from ..models.lot_sizing_point_kpis import LotSizingPointKpis  # noqa: PLC0415

        d = dict(src_dict)
        kpis = LotSizingPointKpis.from_dict(d.pop("kpis"))

        plan = LotSizingPlan.from_dict(d.pop("plan"))

        lot_sizing_point = cls(
            kpis=kpis,
            plan=plan,
        )

        return lot_sizing_point
