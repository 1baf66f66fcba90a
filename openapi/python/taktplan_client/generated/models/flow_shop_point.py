from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.flow_shop_plan import FlowShopPlan
    from ..models.flow_shop_point_kpis import FlowShopPointKpis


T = TypeVar("T", bound="FlowShopPoint")


@_attrs_define
class FlowShopPoint:
    """
    Attributes:
        kpis (FlowShopPointKpis): The measures of this point's plan.
        plan (FlowShopPlan):
    """

    kpis: FlowShopPointKpis
    plan: FlowShopPlan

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
        from ..models.flow_shop_plan import FlowShopPlan  # noqa: PLC0415
        from ..models.flow_shop_point_kpis import FlowShopPointKpis  # noqa: PLC0415

        d = dict(src_dict)
        kpis = FlowShopPointKpis.from_dict(d.pop("kpis"))

        plan = FlowShopPlan.from_dict(d.pop("plan"))

        flow_shop_point = cls(
            kpis=kpis,
            plan=plan,
        )

        return flow_shop_point
