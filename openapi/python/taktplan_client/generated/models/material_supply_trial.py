from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.material_supply_draft import MaterialSupplyDraft
    from ..models.material_supply_problem import MaterialSupplyProblem


T = TypeVar("T", bound="MaterialSupplyTrial")


@_attrs_define
class MaterialSupplyTrial:
    """
    Attributes:
        problem (MaterialSupplyProblem):
        plan (MaterialSupplyDraft):
    """

    problem: MaterialSupplyProblem
    plan: MaterialSupplyDraft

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
        from ..models.material_supply_draft import MaterialSupplyDraft  # noqa: PLC0415
        from ..models.material_supply_problem import MaterialSupplyProblem  # noqa: PLC0415

        d = dict(src_dict)
        problem = MaterialSupplyProblem.from_dict(d.pop("problem"))

        plan = MaterialSupplyDraft.from_dict(d.pop("plan"))

        material_supply_trial = cls(
            problem=problem,
            plan=plan,
        )

        return material_supply_trial
