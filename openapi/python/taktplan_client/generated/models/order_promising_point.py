from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.order_promising_plan import OrderPromisingPlan
    from ..models.order_promising_point_kpis import OrderPromisingPointKpis


T = TypeVar("T", bound="OrderPromisingPoint")


@_attrs_define
class OrderPromisingPoint:
    """
    Attributes:
        kpis (OrderPromisingPointKpis): The measures of this point's plan.
        plan (OrderPromisingPlan):
    """

    kpis: OrderPromisingPointKpis
    plan: OrderPromisingPlan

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
        from ..models.order_promising_plan import OrderPromisingPlan  # noqa: PLC0415
        from ..models.order_promising_point_kpis import OrderPromisingPointKpis  # noqa: PLC0415

        d = dict(src_dict)
        kpis = OrderPromisingPointKpis.from_dict(d.pop("kpis"))

        plan = OrderPromisingPlan.from_dict(d.pop("plan"))

        order_promising_point = cls(
            kpis=kpis,
            plan=plan,
        )

        return order_promising_point
