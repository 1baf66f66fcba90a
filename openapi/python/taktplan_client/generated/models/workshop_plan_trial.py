from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.workshop_draft import WorkshopDraft
    from ..models.workshop_plan_problem import WorkshopPlanProblem


T = TypeVar("T", bound="WorkshopPlanTrial")


@_attrs_define
class WorkshopPlanTrial:
    """
    Attributes:
        problem (WorkshopPlanProblem):
        plan (WorkshopDraft):
    """

    problem: WorkshopPlanProblem
    plan: WorkshopDraft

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
        from ..models.workshop_draft import WorkshopDraft  # noqa: PLC0415
        from ..models.workshop_plan_problem import WorkshopPlanProblem  # noqa: PLC0415

        d = dict(src_dict)
        problem = WorkshopPlanProblem.from_dict(d.pop("problem"))

        plan = WorkshopDraft.from_dict(d.pop("plan"))

        workshop_plan_trial = cls(
            problem=problem,
            plan=plan,
        )

        return workshop_plan_trial
