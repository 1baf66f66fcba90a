from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.note import Note
    from ..models.work_orders_evaluation_kpis import WorkOrdersEvaluationKpis
    from ..models.work_orders_plan import WorkOrdersPlan


T = TypeVar("T", bound="WorkOrdersEvaluation")


@_attrs_define
class WorkOrdersEvaluation:
    """
    Attributes:
        feasible (bool): Whether the plan keeps every rule and limit.
        violations (list[Note]): The rules that it breaks; at most 200.
        kpis (WorkOrdersEvaluationKpis): Its measures; empty if it is too incomplete to measure.
        plan (None | Unset | WorkOrdersPlan): The whole plan, if only its decisions were sent.
    """

    feasible: bool
    violations: list[Note]
    kpis: WorkOrdersEvaluationKpis
    plan: None | Unset | WorkOrdersPlan = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.work_orders_plan import WorkOrdersPlan  # noqa: PLC0415

        feasible = self.feasible

        violations = []
        for violations_item_data in self.violations:
            violations_item = violations_item_data.to_dict()
            violations.append(violations_item)

        kpis = self.kpis.to_dict()

        plan: dict[str, Any] | None | Unset
        if isinstance(self.plan, Unset):
            plan = UNSET
        elif isinstance(self.plan, WorkOrdersPlan):
            plan = self.plan.to_dict()
        else:
            plan = self.plan

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "feasible": feasible,
                "violations": violations,
                "kpis": kpis,
            }
        )
        if plan is not UNSET:
            field_dict["plan"] = plan

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.note import Note  # noqa: PLC0415
        from ..models.work_orders_evaluation_kpis import WorkOrdersEvaluationKpis  # noqa: PLC0415
        from ..models.work_orders_plan import WorkOrdersPlan  # noqa: PLC0415

        d = dict(src_dict)
        feasible = d.pop("feasible")

        violations = []
        _violations = d.pop("violations")
        for violations_item_data in _violations:
            violations_item = Note.from_dict(violations_item_data)

            violations.append(violations_item)

        kpis = WorkOrdersEvaluationKpis.from_dict(d.pop("kpis"))

        def _parse_plan(data: object) -> None | Unset | WorkOrdersPlan:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                plan_type_0 = WorkOrdersPlan.from_dict(data)

                return plan_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | Unset | WorkOrdersPlan, data)

        plan = _parse_plan(d.pop("plan", UNSET))

        work_orders_evaluation = cls(
            feasible=feasible,
            violations=violations,
            kpis=kpis,
            plan=plan,
        )

        return work_orders_evaluation
