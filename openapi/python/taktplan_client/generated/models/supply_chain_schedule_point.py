from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.supply_chain_schedule_plan import SupplyChainSchedulePlan
    from ..models.supply_chain_schedule_point_kpis import SupplyChainSchedulePointKpis


T = TypeVar("T", bound="SupplyChainSchedulePoint")


@_attrs_define
class SupplyChainSchedulePoint:
    """
    Attributes:
        kpis (SupplyChainSchedulePointKpis): The measures of this point's plan.
        plan (SupplyChainSchedulePlan):
    """

    kpis: SupplyChainSchedulePointKpis
    plan: SupplyChainSchedulePlan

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
        from ..models.supply_chain_schedule_plan import SupplyChainSchedulePlan  # noqa: PLC0415
        from ..models.supply_chain_schedule_point_kpis import SupplyChainSchedulePointKpis  # noqa: PLC0415

        d = dict(src_dict)
        kpis = SupplyChainSchedulePointKpis.from_dict(d.pop("kpis"))

        plan = SupplyChainSchedulePlan.from_dict(d.pop("plan"))

        supply_chain_schedule_point = cls(
            kpis=kpis,
            plan=plan,
        )

        return supply_chain_schedule_point
