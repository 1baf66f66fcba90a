from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.order_promising_draft import OrderPromisingDraft
    from ..models.order_promising_problem import OrderPromisingProblem


T = TypeVar("T", bound="OrderPromisingTrial")


@_attrs_define
class OrderPromisingTrial:
    """
    Attributes:
        problem (OrderPromisingProblem):
        plan (OrderPromisingDraft):
    """

    problem: OrderPromisingProblem
    plan: OrderPromisingDraft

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
        from ..models.order_promising_draft import OrderPromisingDraft  # noqa: PLC0415
        from ..models.order_promising_problem import OrderPromisingProblem  # noqa: PLC0415

        d = dict(src_dict)
        problem = OrderPromisingProblem.from_dict(d.pop("problem"))

        plan = OrderPromisingDraft.from_dict(d.pop("plan"))

        order_promising_trial = cls(
            problem=problem,
            plan=plan,
        )

        return order_promising_trial
