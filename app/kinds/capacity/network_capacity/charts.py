"""Machines, utilization and cycle time by work center."""

from collections.abc import Iterator
from typing import Any

from app.kinds.capacity.network_capacity.problem import NetworkCapacityProblem
from app.schema.charts import Chart, Series, View
from app.schema.result import Kpis
from app.schema.values import about, counted


def answer(problem: NetworkCapacityProblem, plan: Any, kpis: Kpis) -> str:
    machines = counted(sum(row["machines"] for row in plan["machines"]), "machine")
    name = "cycle_time" if "cycle_time" in kpis else "profit"
    return f"Buy {machines} for {about(kpis['investment'])}. The {name.replace('_', ' ')} is then {about(kpis[name])}."


def charts(problem: NetworkCapacityProblem, plan: Any, kpis: Kpis) -> Iterator[Chart]:
    rows = plan["machines"]
    shown = (("machines", "Machines", 1), ("utilization", "Percent", 100), ("cycle_time", "Time", 1))
    for name, unit, factor in shown[: 2 + ("cycle_time" in kpis)]:
        title, values = name.replace("_", " ").capitalize(), [factor * (row[name] or 0) for row in rows]
        yield Chart(
            title, "", unit, [row["work_center"] for row in rows], [Series(title, values)], is_panel=len(rows) < 10
        )


VIEW = View("machines", answer, charts)
