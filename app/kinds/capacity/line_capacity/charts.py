"""What each plant makes of each product against its demand, and the profit in each scenario."""

from collections.abc import Iterator
from operator import itemgetter
from typing import Any

from app.formats.b2mml import Segment
from app.kinds.capacity.line_capacity.problem import LineCapacityProblem
from app.schema.charts import MOST_PANELS, Chart, Series, View, no_b2mml, over_periods, span_of, stacked, summed
from app.schema.result import Kpis
from app.schema.values import about, listing


def answer(problem: LineCapacityProblem, plan: Any, kpis: Kpis) -> str:
    built = [
        f"{about(row['rate'])} an hour of {row['product']} at plant {row['plant']}"
        for row in plan["builds"]
        if row["rate"]
    ]
    decision = f"Build for {listing(built, 3)}. " if built else "Build no line. " * bool(plan["builds"])
    return f"{decision}The {'expected ' * bool(plan['uncertainty'])}profit is {about(kpis['profit'])}."


def charts(problem: LineCapacityProblem, plan: Any, _: Kpis) -> Iterator[Chart]:
    horizon, unit = problem.horizon, "Expected units" if plan["uncertainty"] else "Units"

    def expected(rows: list[Any], product: str, column: str) -> Iterator[Any]:
        chances = (problem.cases[row["scenario"] - 1].probability * (row["product"] == product) for row in rows)
        return (row | {"quantity": chance * row[column]} for row, chance in zip(rows, chances, strict=True) if chance)

    for name in (one.id for one in problem.products[:MOST_PANELS]):
        made = stacked(summed(expected(plan["runs"], name, "quantity"), itemgetter("plant"), horizon.periods))
        demand = summed(expected(plan["sales"], name, "demand"), itemgetter("product"), horizon.periods)[name]
        yield over_periods(
            horizon, f"Output of {name}", unit, [*made, Series("Demand", demand, "limit")], len(problem.products) > 1
        )
    if spread := plan["uncertainty"]:
        numbers = [str(number) for number in range(1, len(spread["profits"]) + 1)]
        yield Chart("Profit by scenario", "Scenario", "Money", numbers, [Series("Profit", spread["profits"])])


def segments(problem: LineCapacityProblem, plan: Any) -> Iterator[Segment]:
    if plan["uncertainty"]:
        raise no_b2mml("with several scenarios it has no one schedule")
    for row in plan["runs"]:
        start, end = span_of(problem.horizon, row["period"])
        yield Segment(
            order=row["product"],
            product=row["product"],
            process=row["plant"],
            equipment_class=row["plant"],
            equipment=f"{row['plant']}/{row['product']}",
            start=start,
            end=end,
            quantity=row["quantity"],
            finishes=True,
        )


VIEW = View("runs", answer, charts, segments)
