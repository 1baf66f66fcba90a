"""Lots, stock, and load against capacity."""

from collections.abc import Iterator
from operator import itemgetter
from typing import Any

from app.formats.b2mml import Segment
from app.kinds.capacity.lot_sizing.problem import LotSizingProblem
from app.schema.charts import Chart, View, load_panels, over_periods, span_of, stacked, summed
from app.schema.result import Kpis
from app.schema.values import about, counted


def answer(problem: LotSizingProblem, plan: Any, kpis: Kpis) -> str:
    return f"All demand is met with {counted(len(plan['lots']), 'lot')}, at a cost of {about(kpis['total_cost'])}."


def charts(problem: LotSizingProblem, plan: Any, _: Kpis) -> Iterator[Chart]:
    horizon = problem.horizon
    limits = {one.id: horizon.each(one.capacity) for one in problem.facilities if one.capacity is not None}
    yield from load_panels(horizon, summed(plan["loads"], itemgetter("facility"), horizon.periods, "load"), limits)
    for title, table in (("Lots", "lots"), ("Closing stock", "stocks")):
        yield over_periods(horizon, title, "Units", stacked(summed(plan[table], itemgetter("item"), horizon.periods)))


def segments(problem: LotSizingProblem, plan: Any) -> Iterator[Segment]:
    for row in plan["lots"]:
        start, end = span_of(problem.horizon, row["period"])
        yield Segment(
            order=row["item"],
            product=row["item"],
            process=row["facility"],
            equipment_class=row["facility"],
            equipment=row["facility"],
            start=start,
            end=end,
            quantity=row["quantity"],
            finishes=True,
        )


VIEW = View("lots", answer, charts, segments)
