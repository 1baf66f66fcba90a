from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.feeder_balancing_draft import FeederBalancingDraft
    from ..models.feeder_balancing_problem import FeederBalancingProblem


T = TypeVar("T", bound="FeederBalancingTrial")


@_attrs_define
class FeederBalancingTrial:
    """
    Attributes:
        problem (FeederBalancingProblem):
        plan (FeederBalancingDraft):
    """

    problem: FeederBalancingProblem
    plan: FeederBalancingDraft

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
        from ..models.feeder_balancing_draft import FeederBalancingDraft  # noqa: PLC0415
        from ..models.feeder_balancing_problem import FeederBalancingProblem  # noqa: PLC0415

        d = dict(src_dict)
        problem = FeederBalancingProblem.from_dict(d.pop("problem"))

        plan = FeederBalancingDraft.from_dict(d.pop("plan"))

        feeder_balancing_trial = cls(
            problem=problem,
            plan=plan,
        )

        return feeder_balancing_trial
