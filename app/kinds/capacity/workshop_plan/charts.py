"""The work centers' load, what is finished, and the stock in front of each cell."""

from collections.abc import Iterator
from operator import itemgetter
from typing import Any

from app.formats.b2mml import Segment
from app.kinds.capacity.workshop_plan.problem import WorkshopPlanProblem
from app.schema.charts import Chart, View, load_panels, over_periods, span_of, stacked, summed
from app.schema.result import Kpis
from app.schema.values import about


def answer(problem: WorkshopPlanProblem, plan: Any, kpis: Kpis) -> str:
    overtime, cost = about(sum(row["overtime"] for row in plan["loads"])), about(kpis["total_cost"])
    return f"All demand is met, with {overtime} of overtime. Stock, overtime and idle time cost {cost}."


def charts(problem: WorkshopPlanProblem, plan: Any, _: Kpis) -> Iterator[Chart]:
    horizon, steps = problem.horizon, {part.id: len(part.route) for part in problem.parts}
    limits = {
        f"{one.id} in {cell.id}": horizon.each(one.available_time)
        for cell in problem.cells
        for one in cell.work_centers
    }
    loads = summed(plan["loads"], lambda row: f"{row['work_center']} in {row['cell']}", horizon.periods, "load")
    yield from load_panels(horizon, loads, limits)
    finished = (row for row in plan["production"] if row["step"] == steps[row["part"]])
    yield over_periods(
        horizon, "Parts finished", "Parts", stacked(summed(finished, itemgetter("part"), horizon.periods))
    )
    yield over_periods(
        horizon,
        "Stock in front of each cell",
        "Parts",
        stacked(summed(plan["stocks"], itemgetter("cell"), horizon.periods)),
    )


def segments(problem: WorkshopPlanProblem, plan: Any) -> Iterator[Segment]:
    last_step = {part.id: len(part.route) for part in problem.parts}
    for row in plan["production"]:
        start, end = span_of(problem.horizon, row["period"])
        yield Segment(
            order=row["part"],
            product=row["part"],
            process=f"step {row['step']}",
            equipment_class=row["cell"],
            equipment=row["cell"],
            start=start,
            end=end,
            quantity=row["quantity"],
            finishes=row["step"] == last_step[row["part"]],
        )


VIEW = View("production", answer, charts, segments)
