from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.assembly_loading_draft import AssemblyLoadingDraft
    from ..models.assembly_loading_problem import AssemblyLoadingProblem


T = TypeVar("T", bound="AssemblyLoadingTrial")


@_attrs_define
class AssemblyLoadingTrial:
    """
    Attributes:
        problem (AssemblyLoadingProblem):
        plan (AssemblyLoadingDraft):
    """

    problem: AssemblyLoadingProblem
    plan: AssemblyLoadingDraft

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
        from ..models.assembly_loading_draft import AssemblyLoadingDraft  # noqa: PLC0415
        from ..models.assembly_loading_problem import AssemblyLoadingProblem  # noqa: PLC0415

        d = dict(src_dict)
        problem = AssemblyLoadingProblem.from_dict(d.pop("problem"))

        plan = AssemblyLoadingDraft.from_dict(d.pop("plan"))

        assembly_loading_trial = cls(
            problem=problem,
            plan=plan,
        )

        return assembly_loading_trial
