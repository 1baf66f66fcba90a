from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.network_capacity_draft import NetworkCapacityDraft
    from ..models.network_capacity_problem import NetworkCapacityProblem


T = TypeVar("T", bound="NetworkCapacityTrial")


@_attrs_define
class NetworkCapacityTrial:
    """
    Attributes:
        problem (NetworkCapacityProblem):
        plan (NetworkCapacityDraft):
    """

    problem: NetworkCapacityProblem
    plan: NetworkCapacityDraft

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
        from ..models.network_capacity_draft import NetworkCapacityDraft  # noqa: PLC0415
        from ..models.network_capacity_problem import NetworkCapacityProblem  # noqa: PLC0415

        d = dict(src_dict)
        problem = NetworkCapacityProblem.from_dict(d.pop("problem"))

        plan = NetworkCapacityDraft.from_dict(d.pop("plan"))

        network_capacity_trial = cls(
            problem=problem,
            plan=plan,
        )

        return network_capacity_trial
