from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.work_orders_draft import WorkOrdersDraft
    from ..models.work_orders_problem import WorkOrdersProblem


T = TypeVar("T", bound="WorkOrdersTrial")


@_attrs_define
class WorkOrdersTrial:
    """
    Attributes:
        problem (WorkOrdersProblem):
        plan (WorkOrdersDraft):
    """

    problem: WorkOrdersProblem
    plan: WorkOrdersDraft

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
        from ..models.work_orders_draft import WorkOrdersDraft  # noqa: PLC0415
        from ..models.work_orders_problem import WorkOrdersProblem  # noqa: PLC0415

        d = dict(src_dict)
        problem = WorkOrdersProblem.from_dict(d.pop("problem"))

        plan = WorkOrdersDraft.from_dict(d.pop("plan"))

        work_orders_trial = cls(
            problem=problem,
            plan=plan,
        )

        return work_orders_trial
