from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.master_schedule_draft import MasterScheduleDraft
    from ..models.master_schedule_problem import MasterScheduleProblem


T = TypeVar("T", bound="MasterScheduleTrial")


@_attrs_define
class MasterScheduleTrial:
    """
    Attributes:
        problem (MasterScheduleProblem):
        plan (MasterScheduleDraft):
    """

    problem: MasterScheduleProblem
    plan: MasterScheduleDraft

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
        from ..models.master_schedule_draft import MasterScheduleDraft  # noqa: PLC0415
        from ..models.master_schedule_problem import MasterScheduleProblem  # noqa: PLC0415

        d = dict(src_dict)
        problem = MasterScheduleProblem.from_dict(d.pop("problem"))

        plan = MasterScheduleDraft.from_dict(d.pop("plan"))

        master_schedule_trial = cls(
            problem=problem,
            plan=plan,
        )

        return master_schedule_trial
