from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.network_capacity_plan import NetworkCapacityPlan
    from ..models.network_capacity_point_kpis import NetworkCapacityPointKpis


T = TypeVar("T", bound="NetworkCapacityPoint")


@_attrs_define
class NetworkCapacityPoint:
    """
    Attributes:
        kpis (NetworkCapacityPointKpis): The measures of this point's plan.
        plan (NetworkCapacityPlan):
    """

    kpis: NetworkCapacityPointKpis
    plan: NetworkCapacityPlan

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
        from ..models.network_capacity_plan import NetworkCapacityPlan  # noqa: PLC0415
        from ..models.network_capacity_point_kpis import NetworkCapacityPointKpis  # noqa: PLC0415

        d = dict(src_dict)
        kpis = NetworkCapacityPointKpis.from_dict(d.pop("kpis"))

        plan = NetworkCapacityPlan.from_dict(d.pop("plan"))

        network_capacity_point = cls(
            kpis=kpis,
            plan=plan,
        )

        return network_capacity_point
