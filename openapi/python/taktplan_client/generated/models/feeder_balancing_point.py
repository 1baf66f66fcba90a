from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.feeder_balancing_plan import FeederBalancingPlan
    from ..models.feeder_balancing_point_kpis import FeederBalancingPointKpis


T = TypeVar("T", bound="FeederBalancingPoint")


@_attrs_define
class FeederBalancingPoint:
    """
    Attributes:
        kpis (FeederBalancingPointKpis): The measures of this point's plan.
        plan (FeederBalancingPlan):
    """

    kpis: FeederBalancingPointKpis
    plan: FeederBalancingPlan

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
        from ..models.feeder_balancing_plan import FeederBalancingPlan  # noqa: PLC0415
        from ..models.feeder_balancing_point_kpis import FeederBalancingPointKpis  # noqa: PLC0415

        d = dict(src_dict)
        kpis = FeederBalancingPointKpis.from_dict(d.pop("kpis"))

        plan = FeederBalancingPlan.from_dict(d.pop("plan"))

        feeder_balancing_point = cls(
            kpis=kpis,
            plan=plan,
        )

        return feeder_balancing_point
