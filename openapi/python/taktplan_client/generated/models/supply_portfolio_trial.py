from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.portfolio_draft import PortfolioDraft
    from ..models.supply_portfolio_problem import SupplyPortfolioProblem


T = TypeVar("T", bound="SupplyPortfolioTrial")


@_attrs_define
class SupplyPortfolioTrial:
    """
    Attributes:
        problem (SupplyPortfolioProblem):
        plan (PortfolioDraft):
    """

    problem: SupplyPortfolioProblem
    plan: PortfolioDraft

    def to_dict(self) -> dict[str, Any]:
        problem = self.problem.to_dict()

        plan = self.plan.to_dict()

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "problem": problem,
                "plan": plan,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.portfolio_draft import PortfolioDraft  # noqa: PLC0415
        from ..models.supply_portfolio_problem import SupplyPortfolioProblem  # noqa: PLC0415

        d = dict(src_dict)
        problem = SupplyPortfolioProblem.from_dict(d.pop("problem"))

        plan = PortfolioDraft.from_dict(d.pop("plan"))

        supply_portfolio_trial = cls(
            problem=problem,
            plan=plan,
        )

        return supply_portfolio_trial
