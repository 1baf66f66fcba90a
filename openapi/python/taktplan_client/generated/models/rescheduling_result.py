from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Literal, TypeVar, cast

from attrs import define as _attrs_define

from ..models.rescheduling_result_status import ReschedulingResultStatus, check_rescheduling_result_status
from ..models.rescheduling_result_stopped_by_type_0 import (
    ReschedulingResultStoppedByType0,
    check_rescheduling_result_stopped_by_type_0,
)
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.book_analysis import BookAnalysis
    from ..models.note import Note
    from ..models.objective import Objective
    from ..models.rescheduling_plan import ReschedulingPlan
    from ..models.rescheduling_point import ReschedulingPoint
    from ..models.rescheduling_result_kpis import ReschedulingResultKpis


T = TypeVar("T", bound="ReschedulingResult")


@_attrs_define
class ReschedulingResult:
    """
    Attributes:
        kind (Literal['rescheduling']): The kind of problem.
        status (ReschedulingResultStatus): `optimal` and `infeasible` are proven; `unknown` means that no plan was found
            in time.
        stopped_by (None | ReschedulingResultStoppedByType0): What ended the search; null while it runs.
        seconds (float): Wall seconds spent on the solve, over all attempts.
        plan (None | ReschedulingPlan): The plan; null if there is none.
        front (list[ReschedulingPoint] | None): Under `pareto`, the plans, best on the first objective first.
        objectives (list[Objective] | Unset): The value and bound of each objective, most important first.
        kpis (ReschedulingResultKpis | Unset): Every measure that applies, computed from the plan by the checker.
        explanations (list[Note] | Unset): Why the plan is as it is, or why there is none.
        warnings (list[Note] | Unset): What was assumed, rounded or set aside.
        analysis (BookAnalysis | None | Unset): What follows from the problem alone; null only if the job ended before
            it ran.
    """

    kind: Literal["rescheduling"]
    status: ReschedulingResultStatus
    stopped_by: None | ReschedulingResultStoppedByType0
    seconds: float
    plan: None | ReschedulingPlan
    front: list[ReschedulingPoint] | None
    objectives: list[Objective] | Unset = UNSET
    kpis: ReschedulingResultKpis | Unset = UNSET
    explanations: list[Note] | Unset = UNSET
    warnings: list[Note] | Unset = UNSET
    analysis: BookAnalysis | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.book_analysis import BookAnalysis  # noqa: PLC0415
        from ..models.rescheduling_plan import ReschedulingPlan  # noqa: PLC0415

        kind = self.kind

        status: str = self.status

        stopped_by: None | str
        if isinstance(self.stopped_by, str):
            stopped_by = self.stopped_by
        else:
            stopped_by = self.stopped_by

        seconds = self.seconds

        plan: dict[str, Any] | None
        if isinstance(self.plan, ReschedulingPlan):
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
        from ..models.note import Note  # noqa: PLC0415
        from ..models.objective import Objective  # noqa: PLC0415
        from ..models.rescheduling_plan import ReschedulingPlan  # noqa: PLC0415
        from ..models.rescheduling_point import ReschedulingPoint  # noqa: PLC0415
        from ..models.rescheduling_result_kpis import ReschedulingResultKpis  # noqa: PLC0415

        d = dict(src_dict)
        kind = cast(Literal["rescheduling"], d.pop("kind"))
        if kind != "rescheduling":
            raise ValueError(f"kind must match const 'rescheduling', got '{kind}'")

        status = check_rescheduling_result_status(d.pop("status"))

        def _parse_stopped_by(data: object) -> None | ReschedulingResultStoppedByType0:
            if data is None:
                return data
            try:
                if not isinstance(data, str):
                    raise TypeError()
                stopped_by_type_0 = check_rescheduling_result_stopped_by_type_0(data)

                return stopped_by_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ReschedulingResultStoppedByType0, data)

        stopped_by = _parse_stopped_by(d.pop("stopped_by"))

        seconds = d.pop("seconds")

        def _parse_plan(data: object) -> None | ReschedulingPlan:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                plan_type_0 = ReschedulingPlan.from_dict(data)

                return plan_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ReschedulingPlan, data)

        plan = _parse_plan(d.pop("plan"))

        def _parse_front(data: object) -> list[ReschedulingPoint] | None:
            if data is None:
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                front_type_0 = []
                _front_type_0 = data
                for front_type_0_item_data in _front_type_0:
                    front_type_0_item = ReschedulingPoint.from_dict(front_type_0_item_data)

                    front_type_0.append(front_type_0_item)

                return front_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[ReschedulingPoint] | None, data)

        front = _parse_front(d.pop("front"))

        _objectives = d.pop("objectives", UNSET)
        objectives: list[Objective] | Unset = UNSET
        if _objectives is not UNSET:
            objectives = []
            for objectives_item_data in _objectives:
                objectives_item = Objective.from_dict(objectives_item_data)

                objectives.append(objectives_item)

        _kpis = d.pop("kpis", UNSET)
        kpis: ReschedulingResultKpis | Unset
        if isinstance(_kpis, Unset):
            kpis = UNSET
        else:
            kpis = ReschedulingResultKpis.from_dict(_kpis)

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

        rescheduling_result = cls(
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

        return rescheduling_result
