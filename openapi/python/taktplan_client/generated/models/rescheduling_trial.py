from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.rescheduling_draft import ReschedulingDraft
    from ..models.rescheduling_problem import ReschedulingProblem


T = TypeVar("T", bound="ReschedulingTrial")


@_attrs_define
class ReschedulingTrial:
    """
    Attributes:
        problem (ReschedulingProblem):
        plan (ReschedulingDraft): Rows for what is done may be left out.
    """

    problem: ReschedulingProblem
    plan: ReschedulingDraft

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
        from ..models.rescheduling_draft import ReschedulingDraft  # noqa: PLC0415
        from ..models.rescheduling_problem import ReschedulingProblem  # noqa: PLC0415

        d = dict(src_dict)
        problem = ReschedulingProblem.from_dict(d.pop("problem"))

        plan = ReschedulingDraft.from_dict(d.pop("plan"))

        rescheduling_trial = cls(
            problem=problem,
            plan=plan,
        )

        return rescheduling_trial
