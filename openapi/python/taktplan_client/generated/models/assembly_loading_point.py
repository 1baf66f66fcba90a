from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.assembly_loading_plan import AssemblyLoadingPlan
    from ..models.assembly_loading_point_kpis import AssemblyLoadingPointKpis


T = TypeVar("T", bound="AssemblyLoadingPoint")


@_attrs_define
class AssemblyLoadingPoint:
    """
    Attributes:
        kpis (AssemblyLoadingPointKpis): The measures of this point's plan.
        plan (AssemblyLoadingPlan):
    """

    kpis: AssemblyLoadingPointKpis
    plan: AssemblyLoadingPlan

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
        from ..models.assembly_loading_plan import AssemblyLoadingPlan  # noqa: PLC0415
        from ..models.assembly_loading_point_kpis import AssemblyLoadingPointKpis  # noqa: PLC0415

        d = dict(src_dict)
        kpis = AssemblyLoadingPointKpis.from_dict(d.pop("kpis"))

        plan = AssemblyLoadingPlan.from_dict(d.pop("plan"))

        assembly_loading_point = cls(
            kpis=kpis,
            plan=plan,
        )

        return assembly_loading_point
