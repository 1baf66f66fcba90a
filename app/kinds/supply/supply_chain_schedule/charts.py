"""Stock at the chain's four places, the suppliers' shipments, and the producer's own pictures."""

from collections.abc import Iterator
from operator import itemgetter
from typing import Any

from app.kinds.orders.order_book import charts as book
from app.kinds.supply.supply_chain_schedule.problem import SupplyChainScheduleProblem
from app.schema.charts import Chart, Series, View, over_periods, stacked, summed
from app.schema.result import Kpis
from app.schema.values import about

PLACES = {
    "at_suppliers": "At suppliers",
    "in_transit": "In transit",
    "at_producer": "At the producer",
    "finished": "Finished",
}


def answer(problem: SupplyChainScheduleProblem, plan: Any, kpis: Kpis) -> str:
    return f"{book.answer(problem, plan, kpis)} Stock and logistics cost {about(kpis['total_cost'])}."


def charts(problem: SupplyChainScheduleProblem, plan: Any, kpis: Kpis) -> Iterator[Chart]:
    horizon, stocks = problem.horizon, plan["stocks"]
    series = [Series(words, [row[name] for row in stocks]) for name, words in PLACES.items()]
    yield Chart(
        "Stock along the chain",
        "" if horizon.start else "Period",
        "Units",
        [row.get("date", str(row["period"])) for row in stocks],
        series,
    )
    arrivals = (row | {"period": row["arrival_period"]} for row in plan["shipments"])
    yield over_periods(
        horizon, "Parts that arrive", "Parts", stacked(summed(arrivals, itemgetter("supplier"), horizon.periods))
    )
    yield from book.charts(problem, plan, kpis)


VIEW = View("schedule", answer, charts, book.segments)
