from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.shift_schedule_draft import ShiftScheduleDraft
    from ..models.shift_schedule_problem import ShiftScheduleProblem


T = TypeVar("T", bound="ShiftScheduleTrial")


@_attrs_define
class ShiftScheduleTrial:
    """
    Attributes:
        problem (ShiftScheduleProblem):
        plan (ShiftScheduleDraft):
    """

    problem: ShiftScheduleProblem
    plan: ShiftScheduleDraft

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
        from ..models.shift_schedule_draft import ShiftScheduleDraft  # noqa: PLC0415
        from ..models.shift_schedule_problem import ShiftScheduleProblem  # noqa: PLC0415

        d = dict(src_dict)
        problem = ShiftScheduleProblem.from_dict(d.pop("problem"))

        plan = ShiftScheduleDraft.from_dict(d.pop("plan"))

        shift_schedule_trial = cls(
            problem=problem,
            plan=plan,
        )

        return shift_schedule_trial
