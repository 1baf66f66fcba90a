from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.workshop_plan_problem_split import WorkshopPlanProblemSplit, check_workshop_plan_problem_split
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.cell import Cell
    from ..models.chebyshev import Chebyshev
    from ..models.horizon import Horizon
    from ..models.pareto import Pareto
    from ..models.routed_part import RoutedPart
    from ..models.weighted import Weighted
    from ..models.workshop_plan_problem_limits import WorkshopPlanProblemLimits


T = TypeVar("T", bound="WorkshopPlanProblem")


@_attrs_define
class WorkshopPlanProblem:
    """
    Attributes:
        horizon (Horizon): The periods that are planned. With a `start`, any period may be sent as a date.
        cells (list[Cell]): The workshop.
        parts (list[RoutedPart]): What it makes.
        objectives (list[str] | Unset): Names of the kind's measures, most important first.
        limits (WorkshopPlanProblemLimits | Unset): By measure, the value that it may be no worse than.
        tradeoff (Chebyshev | None | Pareto | Unset | Weighted): How objectives are traded; left out, they are met in
            strict order of priority.
        split (WorkshopPlanProblemSplit | Unset): How an operation's time is shared among its work centers; under
            `optimal` the plan chooses, period by period. Default: 'even'.
        whole_units (bool | Unset): Each step makes whole parts in each period. Default: False.
    """

    horizon: Horizon
    cells: list[Cell]
    parts: list[RoutedPart]
    objectives: list[str] | Unset = UNSET
    limits: WorkshopPlanProblemLimits | Unset = UNSET
    tradeoff: Chebyshev | None | Pareto | Unset | Weighted = UNSET
    split: WorkshopPlanProblemSplit | Unset = "even"
    whole_units: bool | Unset = False

    def to_dict(self) -> dict[str, Any]:
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.weighted import Weighted  # noqa: PLC0415

        horizon = self.horizon.to_dict()

        cells = []
        for cells_item_data in self.cells:
            cells_item = cells_item_data.to_dict()
            cells.append(cells_item)

        parts = []
        for parts_item_data in self.parts:
            parts_item = parts_item_data.to_dict()
            parts.append(parts_item)

        objectives: list[str] | Unset = UNSET
        if not isinstance(self.objectives, Unset):
            objectives = self.objectives

        limits: dict[str, Any] | Unset = UNSET
        if not isinstance(self.limits, Unset):
            limits = self.limits.to_dict()

        tradeoff: dict[str, Any] | None | Unset
        if isinstance(self.tradeoff, Unset):
            tradeoff = UNSET
        elif isinstance(self.tradeoff, Weighted):
            tradeoff = self.tradeoff.to_dict()
        elif isinstance(self.tradeoff, Chebyshev):
            tradeoff = self.tradeoff.to_dict()
        elif isinstance(self.tradeoff, Pareto):
            tradeoff = self.tradeoff.to_dict()
        else:
            tradeoff = self.tradeoff

        split: str | Unset = UNSET
        if not isinstance(self.split, Unset):
            split = self.split

        whole_units = self.whole_units

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "horizon": horizon,
                "cells": cells,
                "parts": parts,
            }
        )
        if objectives is not UNSET:
            field_dict["objectives"] = objectives
        if limits is not UNSET:
            field_dict["limits"] = limits
        if tradeoff is not UNSET:
            field_dict["tradeoff"] = tradeoff
        if split is not UNSET:
            field_dict["split"] = split
        if whole_units is not UNSET:
            field_dict["whole_units"] = whole_units

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.cell import Cell  # noqa: PLC0415
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.horizon import Horizon  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.routed_part import RoutedPart  # noqa: PLC0415
        from ..models.weighted import Weighted  # noqa: PLC0415
        from ..models.workshop_plan_problem_limits import WorkshopPlanProblemLimits  # noqa: PLC0415

        d = dict(src_dict)
        horizon = Horizon.from_dict(d.pop("horizon"))

        cells = []
        _cells = d.pop("cells")
        for cells_item_data in _cells:
            cells_item = Cell.from_dict(cells_item_data)

            cells.append(cells_item)

        parts = []
        _parts = d.pop("parts")
        for parts_item_data in _parts:
            parts_item = RoutedPart.from_dict(parts_item_data)

            parts.append(parts_item)

        objectives = cast(list[str], d.pop("objectives", UNSET))

        _limits = d.pop("limits", UNSET)
        limits: WorkshopPlanProblemLimits | Unset
        if isinstance(_limits, Unset):
            limits = UNSET
        else:
            limits = WorkshopPlanProblemLimits.from_dict(_limits)

        def _parse_tradeoff(data: object) -> Chebyshev | None | Pareto | Unset | Weighted:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                tradeoff_type_0_type_0 = Weighted.from_dict(data)

                return tradeoff_type_0_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                tradeoff_type_0_type_1 = Chebyshev.from_dict(data)

                return tradeoff_type_0_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                tradeoff_type_0_type_2 = Pareto.from_dict(data)

                return tradeoff_type_0_type_2
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(Chebyshev | None | Pareto | Unset | Weighted, data)

        tradeoff = _parse_tradeoff(d.pop("tradeoff", UNSET))

        _split = d.pop("split", UNSET)
        split: WorkshopPlanProblemSplit | Unset
        if isinstance(_split, Unset):
            split = UNSET
        else:
            split = check_workshop_plan_problem_split(_split)

        whole_units = d.pop("whole_units", UNSET)

        workshop_plan_problem = cls(
            horizon=horizon,
            cells=cells,
            parts=parts,
            objectives=objectives,
            limits=limits,
            tradeoff=tradeoff,
            split=split,
            whole_units=whole_units,
        )

        return workshop_plan_problem
