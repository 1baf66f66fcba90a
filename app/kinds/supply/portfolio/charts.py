"""Who supplies how much, and what it may come to cost."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate
from typing import Any

from app.kinds.supply.portfolio.problem import PortfolioProblem
from app.schema.charts import Chart, Series, View, stacked
from app.schema.result import Kpis
from app.schema.values import about, counted


def answer(problem: PortfolioProblem, plan: Any, kpis: Kpis) -> str:
    return (
        f"Buy from {counted(kpis['suppliers_used'], 'supplier')}. "
        f"A part costs {about(kpis['expected_cost'])} on average, "
        f"and {about(kpis['cvar'])} in the worst {about(100 - 100 * problem.confidence)}% of cases."
    )


def charts(problem: PortfolioProblem, plan: Any, kpis: Kpis) -> Iterator[Chart]:
    costs = [row["cost"] for row in plan["distribution"]]
    chances = [100 * row["probability"] for row in plan["distribution"]]
    beyond = [*accumulate(chances[::-1])][::-1]
    marks = {"Mean": kpis["expected_cost"], "VaR": kpis["var"], "CVaR": kpis["cvar"]}
    # A step ends at each cost, so the line shows the chance of that cost or more.
    series = [Series("Chance", [beyond[0], *beyond[1:], beyond[-1]] if beyond else [], "steps")]
    yield Chart(
        "The chance of a cost at least this high",
        "Cost per part",
        "Percent",
        [*(0.98 * cost for cost in costs[:1]), *costs],
        series,
        marks=marks,
        is_logarithmic=True,
    )
    names = [one.id for one in problem.suppliers]
    bought: dict[str, list[float]] = defaultdict(lambda: [0] * len(names))
    for row in plan["purchases"]:
        when = row.get("date") or (f"Period {row['period']}" if "period" in row else "Parts")
        bought[when][names.index(row["supplier"])] += row["quantity"]
    yield Chart(
        "Parts by supplier", "", "Parts", names, sorted(stacked(bought), key=lambda one: (len(one.name), one.name))
    )


VIEW = View("allocations", answer, charts)
