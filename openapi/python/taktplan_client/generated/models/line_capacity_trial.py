from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.line_capacity_draft import LineCapacityDraft
    from ..models.line_capacity_problem import LineCapacityProblem


T = TypeVar("T", bound="LineCapacityTrial")


@_attrs_define
class LineCapacityTrial:
    """
    Attributes:
        problem (LineCapacityProblem):
        plan (LineCapacityDraft):
    """

    problem: LineCapacityProblem
    plan: LineCapacityDraft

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
        from ..models.line_capacity_draft import LineCapacityDraft  # noqa: PLC0415
        from ..models.line_capacity_problem import LineCapacityProblem  # noqa: PLC0415

        d = dict(src_dict)
        problem = LineCapacityProblem.from_dict(d.pop("problem"))

        plan = LineCapacityDraft.from_dict(d.pop("plan"))

        line_capacity_trial = cls(
            problem=problem,
            plan=plan,
        )

        return line_capacity_trial
