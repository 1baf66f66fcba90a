"""Deliveries and stock over time."""

from collections.abc import Iterator
from typing import Any

from app.kinds.orders.material_supply.problem import MaterialSupplyProblem
from app.schema.charts import MOST_PANELS, Chart, Series, View, over_periods, summed
from app.schema.result import Kpis
from app.schema.values import about


def answer(problem: MaterialSupplyProblem, plan: Any, kpis: Kpis) -> str:
    deliveries = "One delivery covers" if kpis["deliveries"] == 1 else f"{kpis['deliveries']:,} deliveries cover"
    return f"{deliveries} all needs, at a cost of {about(kpis['total_cost'])}."


def _name(row: Any) -> str:
    return f"{row['material']} for {row['product']}" if row.get("product") else str(row["material"])


def charts(problem: MaterialSupplyProblem, plan: Any, _: Kpis) -> Iterator[Chart]:
    horizon, came = problem.horizon, summed(plan["deliveries"], _name, problem.horizon.periods)
    limit = [] if problem.storage is None else [Series("Storage", horizon.each(problem.storage), "limit")]
    yield over_periods(
        horizon, "Use of the store", "Room", [Series("Used", [row["storage"] for row in plan["storage"]]), *limit]
    )
    for row in sorted(plan["materials"], key=lambda row: -row["holding_cost"] - row["order_cost"])[:MOST_PANELS]:
        series = [Series("Delivered", came[_name(row)]), Series("Closing stock", row["stock"], "line")]
        yield over_periods(horizon, f"Stock of {_name(row)}", "Units", series, is_panel=len(plan["materials"]) > 1)


VIEW = View("deliveries", answer, charts)
