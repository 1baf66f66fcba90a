from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.supply_chain_schedule_draft import SupplyChainScheduleDraft
    from ..models.supply_chain_schedule_problem import SupplyChainScheduleProblem


T = TypeVar("T", bound="SupplyChainScheduleTrial")


@_attrs_define
class SupplyChainScheduleTrial:
    """
    Attributes:
        problem (SupplyChainScheduleProblem):
        plan (SupplyChainScheduleDraft):
    """

    problem: SupplyChainScheduleProblem
    plan: SupplyChainScheduleDraft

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
        from ..models.supply_chain_schedule_draft import SupplyChainScheduleDraft  # noqa: PLC0415
        from ..models.supply_chain_schedule_problem import SupplyChainScheduleProblem  # noqa: PLC0415

        d = dict(src_dict)
        problem = SupplyChainScheduleProblem.from_dict(d.pop("problem"))

        plan = SupplyChainScheduleDraft.from_dict(d.pop("plan"))

        supply_chain_schedule_trial = cls(
            problem=problem,
            plan=plan,
        )

        return supply_chain_schedule_trial
