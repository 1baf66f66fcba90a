from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.portfolio_plan import PortfolioPlan
    from ..models.supply_portfolio_point_kpis import SupplyPortfolioPointKpis


T = TypeVar("T", bound="SupplyPortfolioPoint")


@_attrs_define
class SupplyPortfolioPoint:
    """
    Attributes:
        kpis (SupplyPortfolioPointKpis): The measures of this point's plan.
        plan (PortfolioPlan):
    """

    kpis: SupplyPortfolioPointKpis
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
        from ..models.portfolio_plan import PortfolioPlan  # noqa: PLC0415
        from ..models.supply_portfolio_point_kpis import SupplyPortfolioPointKpis  # noqa: PLC0415

        d = dict(src_dict)
        kpis = SupplyPortfolioPointKpis.from_dict(d.pop("kpis"))

        plan = PortfolioPlan.from_dict(d.pop("plan"))

        supply_portfolio_point = cls(
            kpis=kpis,
            plan=plan,
        )

        return supply_portfolio_point
