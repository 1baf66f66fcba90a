from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.material_supply_plan import MaterialSupplyPlan
    from ..models.material_supply_point_kpis import MaterialSupplyPointKpis


T = TypeVar("T", bound="MaterialSupplyPoint")


@_attrs_define
class MaterialSupplyPoint:
    """
    Attributes:
        kpis (MaterialSupplyPointKpis): The measures of this point's plan.
        plan (MaterialSupplyPlan):
    """

    kpis: MaterialSupplyPointKpis
    plan: MaterialSupplyPlan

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
        from ..models.material_supply_plan import MaterialSupplyPlan  # noqa: PLC0415
        from ..models.material_supply_point_kpis import MaterialSupplyPointKpis  # noqa: PLC0415

        d = dict(src_dict)
        kpis = MaterialSupplyPointKpis.from_dict(d.pop("kpis"))

        plan = MaterialSupplyPlan.from_dict(d.pop("plan"))

        material_supply_point = cls(
            kpis=kpis,
            plan=plan,
        )

        return material_supply_point
