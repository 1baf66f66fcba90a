"""An assembly system's plan as a Gantt chart."""

from collections.abc import Iterator
from typing import Any

from app.kinds.shop.assembly_loading.problem import AssemblyLoadingProblem
from app.kinds.shop.flow_shop.charts import answer, segments, shares_of_time, work_bars
from app.schema.charts import Chart, Gantt, View
from app.schema.result import Kpis
from app.schema.values import machine_ids


def charts(problem: AssemblyLoadingProblem, plan: Any, kpis: Kpis) -> Iterator[Chart | Gantt]:
    lanes = [(one.id, machine) for one in problem.stations for machine in machine_ids(one.machines)]
    yield (gantt := Gantt("Schedule", lanes, list(work_bars(problem, plan["operations"], "station")), problem.calendar))
    yield shares_of_time(gantt, kpis["makespan"])


VIEW = View("operations", answer, charts, segments)
