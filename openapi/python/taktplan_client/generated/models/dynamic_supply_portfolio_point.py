from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.dynamic_supply_portfolio_point_kpis import DynamicSupplyPortfolioPointKpis
    from ..models.portfolio_plan import PortfolioPlan


T = TypeVar("T", bound="DynamicSupplyPortfolioPoint")


@_attrs_define
class DynamicSupplyPortfolioPoint:
    """
    Attributes:
        kpis (DynamicSupplyPortfolioPointKpis): The measures of this point's plan.
        plan (PortfolioPlan):
    """

    kpis: DynamicSupplyPortfolioPointKpis
    plan: PortfolioPlan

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
        from ..models.dynamic_supply_portfolio_point_kpis import DynamicSupplyPortfolioPointKpis  # noqa: PLC0415
        from ..models.portfolio_plan import PortfolioPlan  # noqa: PLC0415

        d = dict(src_dict)
        kpis = DynamicSupplyPortfolioPointKpis.from_dict(d.pop("kpis"))

        plan = PortfolioPlan.from_dict(d.pop("plan"))

        dynamic_supply_portfolio_point = cls(
            kpis=kpis,
            plan=plan,
        )

        return dynamic_supply_portfolio_point
