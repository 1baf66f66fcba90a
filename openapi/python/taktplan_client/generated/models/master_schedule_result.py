from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Literal, TypeVar, cast

from attrs import define as _attrs_define

from ..models.master_schedule_result_status import MasterScheduleResultStatus, check_master_schedule_result_status
from ..models.master_schedule_result_stopped_by_type_0 import (
    MasterScheduleResultStoppedByType0,
    check_master_schedule_result_stopped_by_type_0,
)
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.book_analysis import BookAnalysis
    from ..models.master_schedule_plan import MasterSchedulePlan
    from ..models.master_schedule_point import MasterSchedulePoint
    from ..models.master_schedule_result_kpis import MasterScheduleResultKpis
    from ..models.note import Note
    from ..models.objective import Objective


T = TypeVar("T", bound="MasterScheduleResult")


@_attrs_define
class MasterScheduleResult:
    """
    Attributes:
        kind (Literal['master-schedule']): The kind of problem.
        status (MasterScheduleResultStatus): `optimal` and `infeasible` are proven; `unknown` means that no plan was
            found in time.
        stopped_by (MasterScheduleResultStoppedByType0 | None): What ended the search; null while it runs.
        seconds (float): Wall seconds spent on the solve, over all attempts.
        plan (MasterSchedulePlan | None): The plan; null if there is none.
        front (list[MasterSchedulePoint] | None): Under `pareto`, the plans, best on the first objective first.
        objectives (list[Objective] | Unset): The value and bound of each objective, most important first.
        kpis (MasterScheduleResultKpis | Unset): Every measure that applies, computed from the plan by the checker.
        explanations (list[Note] | Unset): Why the plan is as it is, or why there is none.
        warnings (list[Note] | Unset): What was assumed, rounded or set aside.
        analysis (BookAnalysis | None | Unset): What follows from the problem alone; null only if the job ended before
            it ran.
    """

    kind: Literal["master-schedule"]
    status: MasterScheduleResultStatus
    stopped_by: MasterScheduleResultStoppedByType0 | None
    seconds: float
    plan: MasterSchedulePlan | None
    front: list[MasterSchedulePoint] | None
    objectives: list[Objective] | Unset = UNSET
    kpis: MasterScheduleResultKpis | Unset = UNSET
    explanations: list[Note] | Unset = UNSET
    warnings: list[Note] | Unset = UNSET
    analysis: BookAnalysis | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.book_analysis import BookAnalysis  # noqa: PLC0415
        from ..models.master_schedule_plan import MasterSchedulePlan  # noqa: PLC0415

        kind = self.kind

        status: str = self.status

        stopped_by: None | str
        if isinstance(self.stopped_by, str):
            stopped_by = self.stopped_by
        else:
            stopped_by = self.stopped_by

        seconds = self.seconds

        plan: dict[str, Any] | None
        if isinstance(self.plan, MasterSchedulePlan):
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

        analysis: dict[str, Any] | None | Unset
        if isinstance(self.analysis, Unset):
            analysis = UNSET
        elif isinstance(self.analysis, BookAnalysis):
            analysis = self.analysis.to_dict()
        else:
            analysis = self.analysis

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
        if analysis is not UNSET:
            field_dict["analysis"] = analysis

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.book_analysis import BookAnalysis  # noqa: PLC0415
        from ..models.master_schedule_plan import MasterSchedulePlan  # noqa: PLC0415
        from ..models.master_schedule_point import MasterSchedulePoint  # noqa: PLC0415
        from ..models.master_schedule_result_kpis import MasterScheduleResultKpis  # noqa: PLC0415
        from ..models.note import Note  # noqa: PLC0415
        from ..models.objective import Objective  # noqa: PLC0415

        d = dict(src_dict)
        kind = cast(Literal["master-schedule"], d.pop("kind"))
        if kind != "master-schedule":
            raise ValueError(f"kind must match const 'master-schedule', got '{kind}'")

        status = check_master_schedule_result_status(d.pop("status"))

        def _parse_stopped_by(data: object) -> MasterScheduleResultStoppedByType0 | None:
            if data is None:
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                stopped_by_type_0 = check_master_schedule_result_stopped_by_type_0(data)

                return stopped_by_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(MasterScheduleResultStoppedByType0 | None, data)

        stopped_by = _parse_stopped_by(d.pop("stopped_by"))

        seconds = d.pop("seconds")

        def _parse_plan(data: object) -> MasterSchedulePlan | None:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                plan_type_0 = MasterSchedulePlan.from_dict(data)

                return plan_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(MasterSchedulePlan | None, data)

        plan = _parse_plan(d.pop("plan"))

        def _parse_front(data: object) -> list[MasterSchedulePoint] | None:
            if data is None:
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                front_type_0 = []
                _front_type_0 = data
                for front_type_0_item_data in _front_type_0:
                    front_type_0_item = MasterSchedulePoint.from_dict(front_type_0_item_data)

                    front_type_0.append(front_type_0_item)

                return front_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[MasterSchedulePoint] | None, data)

        front = _parse_front(d.pop("front"))

        _objectives = d.pop("objectives", UNSET)
        objectives: list[Objective] | Unset = UNSET
        if _objectives is not UNSET:
            objectives = []
            for objectives_item_data in _objectives:
                objectives_item = Objective.from_dict(objectives_item_data)

                objectives.append(objectives_item)

        _kpis = d.pop("kpis", UNSET)
        kpis: MasterScheduleResultKpis | Unset
        if isinstance(_kpis, Unset):
            kpis = UNSET
        else:
            kpis = MasterScheduleResultKpis.from_dict(_kpis)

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

        def _parse_analysis(data: object) -> BookAnalysis | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                analysis_type_0 = BookAnalysis.from_dict(data)

                return analysis_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(BookAnalysis | None | Unset, data)

        analysis = _parse_analysis(d.pop("analysis", UNSET))

        master_schedule_result = cls(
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
            analysis=analysis,
        )

        return master_schedule_result
