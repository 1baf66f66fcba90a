from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Literal, TypeVar, cast

from attrs import define as _attrs_define

from ..models.work_orders_result_status import WorkOrdersResultStatus, check_work_orders_result_status
from ..models.work_orders_result_stopped_by_type_0 import (
    WorkOrdersResultStoppedByType0,
    check_work_orders_result_stopped_by_type_0,
)
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.note import Note
    from ..models.objective import Objective
    from ..models.work_orders_plan import WorkOrdersPlan
    from ..models.work_orders_point import WorkOrdersPoint
    from ..models.work_orders_result_kpis import WorkOrdersResultKpis


T = TypeVar("T", bound="WorkOrdersResult")


@_attrs_define
class WorkOrdersResult:
    """
    Attributes:
        kind (Literal['work-orders']): The kind of problem.
        status (WorkOrdersResultStatus): `optimal` and `infeasible` are proven; `unknown` means that no plan was found
            in time.
        stopped_by (None | WorkOrdersResultStoppedByType0): What ended the search; null while it runs.
        seconds (float): Wall seconds spent on the solve, over all attempts.
        plan (None | WorkOrdersPlan): The plan; null if there is none.
        front (list[WorkOrdersPoint] | None): Under `pareto`, the plans, best on the first objective first.
        objectives (list[Objective] | Unset): The value and bound of each objective, most important first.
        kpis (WorkOrdersResultKpis | Unset): Every measure that applies, computed from the plan by the checker.
        explanations (list[Note] | Unset): Why the plan is as it is, or why there is none.
        warnings (list[Note] | Unset): What was assumed, rounded or set aside.
    """

    kind: Literal["work-orders"]
    status: WorkOrdersResultStatus
    stopped_by: None | WorkOrdersResultStoppedByType0
    seconds: float
    plan: None | WorkOrdersPlan
    front: list[WorkOrdersPoint] | None
    objectives: list[Objective] | Unset = UNSET
    kpis: WorkOrdersResultKpis | Unset = UNSET
    explanations: list[Note] | Unset = UNSET
    warnings: list[Note] | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.work_orders_plan import WorkOrdersPlan  # noqa: PLC0415

        kind = self.kind

        status: str = self.status

        stopped_by: None | str
        if isinstance(self.stopped_by, str):
            stopped_by = self.stopped_by
        else:
            stopped_by = self.stopped_by

        seconds = self.seconds

        plan: dict[str, Any] | None
        if isinstance(self.plan, WorkOrdersPlan):
            plan = self.plan.to_dict()
        else:
            plan = self.plan

        front: list[dict[str, Any]] | None
        if isinstance(self.front, list):
            front = []
            for front_type_0_item_data in self.front:
                front_type_0_item = front_type_0_item_data.to_dict()
                front.append(front_type_0_item)

        else:
            front = self.front

        objectives: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.objectives, Unset):
            objectives = []
            for objectives_item_data in self.objectives:
                objectives_item = objectives_item_data.to_dict()
                objectives.append(objectives_item)

        kpis: dict[str, Any] | Unset = UNSET
        if not isinstance(self.kpis, Unset):
            kpis = self.kpis.to_dict()

        explanations: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.explanations, Unset):
            explanations = []
            for explanations_item_data in self.explanations:
                explanations_item = explanations_item_data.to_dict()
                explanations.append(explanations_item)

        warnings: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.warnings, Unset):
            warnings = []
            for warnings_item_data in self.warnings:
                warnings_item = warnings_item_data.to_dict()
                warnings.append(warnings_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "kind": kind,
                "status": status,
                "stopped_by": stopped_by,
                "seconds": seconds,
                "plan": plan,
                "front": front,
            }
        )
        if objectives is not UNSET:
            field_dict["objectives"] = objectives
        if kpis is not UNSET:
            field_dict["kpis"] = kpis
        if explanations is not UNSET:
            field_dict["explanations"] = explanations
        if warnings is not UNSET:
            field_dict["warnings"] = warnings

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.note import Note  # noqa: PLC0415
        from ..models.objective import Objective  # noqa: PLC0415
        from ..models.work_orders_plan import WorkOrdersPlan  # noqa: PLC0415
        from ..models.work_orders_point import WorkOrdersPoint  # noqa: PLC0415
        from ..models.work_orders_result_kpis import WorkOrdersResultKpis  # noqa: PLC0415

        d = dict(src_dict)
        kind = cast(Literal["work-orders"], d.pop("kind"))
        if kind != "work-orders":
            raise ValueError(f"kind must match const 'work-orders', got '{kind}'")

        status = check_work_orders_result_status(d.pop("status"))

        def _parse_stopped_by(data: object) -> None | WorkOrdersResultStoppedByType0:
            if data is None:
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                stopped_by_type_0 = check_work_orders_result_stopped_by_type_0(data)

                return stopped_by_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | WorkOrdersResultStoppedByType0, data)

        stopped_by = _parse_stopped_by(d.pop("stopped_by"))

        seconds = d.pop("seconds")

        def _parse_plan(data: object) -> None | WorkOrdersPlan:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                plan_type_0 = WorkOrdersPlan.from_dict(data)

                return plan_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | WorkOrdersPlan, data)

        plan = _parse_plan(d.pop("plan"))

        def _parse_front(data: object) -> list[WorkOrdersPoint] | None:
            if data is None:
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                front_type_0 = []
                _front_type_0 = data
                for front_type_0_item_data in _front_type_0:
                    front_type_0_item = WorkOrdersPoint.from_dict(front_type_0_item_data)

                    front_type_0.append(front_type_0_item)

                return front_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[WorkOrdersPoint] | None, data)

        front = _parse_front(d.pop("front"))

        _objectives = d.pop("objectives", UNSET)
        objectives: list[Objective] | Unset = UNSET
        if _objectives is not UNSET:
            objectives = []
            for objectives_item_data in _objectives:
                objectives_item = Objective.from_dict(objectives_item_data)

                objectives.append(objectives_item)

        _kpis = d.pop("kpis", UNSET)
        kpis: WorkOrdersResultKpis | Unset
        if isinstance(_kpis, Unset):
            kpis = UNSET
        else:
            kpis = WorkOrdersResultKpis.from_dict(_kpis)

        _explanations = d.pop("explanations", UNSET)
        explanations: list[Note] | Unset = UNSET
        if _explanations is not UNSET:
            explanations = []
            for explanations_item_data in _explanations:
                explanations_item = Note.from_dict(explanations_item_data)

                explanations.append(explanations_item)

        _warnings = d.pop("warnings", UNSET)
        warnings: list[Note] | Unset = UNSET
        if _warnings is not UNSET:
            warnings = []
            for warnings_item_data in _warnings:
                warnings_item = Note.from_dict(warnings_item_data)

                warnings.append(warnings_item)

        work_orders_result = cls(
            kind=kind,
            status=status,
            stopped_by=stopped_by,
            seconds=seconds,
            plan=plan,
            front=front,
            objectives=objectives,
            kpis=kpis,
            explanations=explanations,
            warnings=warnings,
        )

        return work_orders_result
