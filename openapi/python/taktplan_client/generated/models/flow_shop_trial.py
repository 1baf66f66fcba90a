from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.flow_shop_draft import FlowShopDraft
    from ..models.flow_shop_problem import FlowShopProblem


T = TypeVar("T", bound="FlowShopTrial")


@_attrs_define
class FlowShopTrial:
    """
    Attributes:
        problem (FlowShopProblem):
        plan (FlowShopDraft):
    """

    problem: FlowShopProblem
    plan: FlowShopDraft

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
        from ..models.flow_shop_draft import FlowShopDraft  # noqa: PLC0415
        from ..models.flow_shop_problem import FlowShopProblem  # noqa: PLC0415

        d = dict(src_dict)
        problem = FlowShopProblem.from_dict(d.pop("problem"))

        plan = FlowShopDraft.from_dict(d.pop("plan"))

        flow_shop_trial = cls(
            problem=problem,
            plan=plan,
        )

        return flow_shop_trial
