"""Where the feeders are, and then the line's own pictures."""

from collections.abc import Iterator
from typing import Any

from app.kinds.shop.feeder_balancing.problem import FeederBalancingProblem
from app.kinds.shop.flow_shop import charts as line
from app.schema.charts import Chart, Gantt, Series, View
from app.schema.result import Kpis


def charts(problem: FeederBalancingProblem, plan: Any, kpis: Kpis) -> Iterator[Chart | Gantt]:
    yield from line.charts(problem, plan, kpis)
    slots, used = {one.id: one.slots for one in problem.components}, dict.fromkeys(problem.slots_of, 0.0)
    for row in plan["feeders"]:
        used[row["stage"]] += slots[row["component"]]
    series = [Series("Used", [*used.values()]), Series("Available", [*problem.slots_of.values()], "limit")]
    yield Chart("Feeder slots", "", "Slots", [*used], series)


VIEW = View("feeders", line.answer, charts, line.segments)
