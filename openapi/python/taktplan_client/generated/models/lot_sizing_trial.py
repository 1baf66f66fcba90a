from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.lot_sizing_draft import LotSizingDraft
    from ..models.lot_sizing_problem import LotSizingProblem


T = TypeVar("T", bound="LotSizingTrial")


@_attrs_define
class LotSizingTrial:
    """
    Attributes:
        problem (LotSizingProblem):
        plan (LotSizingDraft):
    """

    problem: LotSizingProblem
    plan: LotSizingDraft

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
        from ..models.lot_sizing_draft import LotSizingDraft  # noqa: PLC0415
        from ..models.lot_sizing_problem import LotSizingProblem  # noqa: PLC0415

        d = dict(src_dict)
        problem = LotSizingProblem.from_dict(d.pop("problem"))

        plan = LotSizingDraft.from_dict(d.pop("plan"))

        lot_sizing_trial = cls(
            problem=problem,
            plan=plan,
        )

        return lot_sizing_trial
