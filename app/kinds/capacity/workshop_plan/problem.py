"""The workshop-plan problem: cells of work centers, and the parts that are routed through them."""

from collections.abc import Iterator, Mapping
from typing import ClassVar, Literal

from pydantic import Field

from app.schema.faults import Fault, fault, unknown
from app.schema.horizon import Horizon, PerPeriod
from app.schema.problem import Measure, Problem, Size
from app.schema.result import Note, note
from app.schema.values import Amount, Flag, Id, Listed, Thing


class CellCenter(Thing):
    available_time: PerPeriod
    """Time units per period."""
    overtime_cost: Amount = 0
    """Money per time unit of load above that, without limit."""
    idle_cost: Amount = 0
    """Money per time unit of load below it."""


class Cell(Thing):
    work_centers: list[CellCenter]
    """Its work centers."""


class CellOperation(Listed):
    work_centers: list[Id] = Field(min_length=1)
    """The cell's work centers that share it."""
    time: Amount
    """Time units per part."""


class RouteStep(Listed):
    cell: Id
    """The cell."""
    holding_cost: Amount = 0
    """Money per part that waits in front of it, at the start of every period and at the end of the last."""
    initial_stock: Amount = 0
    """Parts that wait there."""
    operations: list[CellOperation]
    """What the cell does to each part."""


class RoutedPart(Thing):
    demand: Amount = 0
    """Parts for the whole horizon: the last step makes exactly that many."""
    blanks: PerPeriod | None = None
    """Blanks that come per period. Left out, the plan pulls as many as it needs."""
    route: list[RouteStep] = Field(min_length=1)
    """Its steps. It may return to a cell, and pass all of them in one period."""


class WorkshopPlanProblem(Problem):
    measures: ClassVar[Mapping[str, Measure]] = {"total_cost": Measure("Money for stock, overtime and idle time.")}
    unique: ClassVar[tuple[str, ...]] = ("cells/*/id", "cells/*/work_centers/*/id", "parts/*/id")
    references: ClassVar[Mapping[str, str]] = {"parts/*/route/*/cell": "cells"}

    objectives: list[str] = Field(default=["total_cost"], min_length=1)
    """Names of the kind's measures, most important first."""
    horizon: Horizon
    """The shifts that are planned."""
    cells: list[Cell]
    """The workshop."""
    parts: list[RoutedPart]
    """What it makes."""
    split: Literal["even", "optimal"] = "even"
    """How an operation's time is shared among its work centers; under `optimal` the plan chooses, period by period."""
    whole_units: Flag = False
    """Each step makes whole parts in each period."""

    def plan_rows(self) -> int:
        return self.sizes()["step_periods"].count

    def sizes(self) -> dict[str, Size]:
        shares = sum(
            1 + sum(len(one.work_centers) for one in step.operations) for part in self.parts for step in part.route
        )
        return {
            "step_periods": Size(
                (shares + sum(len(cell.work_centers) for cell in self.cells)) * self.horizon.periods, "/parts"
            )
        }

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        yield from self.horizon.faults()
        centers = {cell.id: [one.id for one in cell.work_centers] for cell in self.cells}
        for index, cell in enumerate(self.cells):
            for at, center in enumerate(cell.work_centers):
                yield from self.horizon.length_faults(
                    center.available_time, "cells", index, "work_centers", at, "available_time"
                )
        for index, part in enumerate(self.parts):
            yield from self.horizon.length_faults(part.blanks, "parts", index, "blanks")
            if self.whole_units and part.demand % 1:
                yield fault("With whole_units, the demand must be a whole number.", "parts", index, "demand")
            for turn, step in enumerate(part.route):
                for number, operation in enumerate(step.operations):
                    for at, name in enumerate(operation.work_centers):
                        path = ("parts", index, "route", turn, "operations", number, "work_centers", at)
                        if name not in centers[step.cell]:
                            yield fault(
                                unknown(f"work center in cell '{step.cell}' named", name, centers[step.cell]), *path
                            )
                        elif operation.work_centers.index(name) < at:
                            yield fault("This work center is listed twice.", *path)

    def warnings(self) -> Iterator[Note]:
        if not any(part.demand for part in self.parts):
            yield note("nothing_to_plan", "There is no demand, so nothing is finished.", "/problem/parts")
