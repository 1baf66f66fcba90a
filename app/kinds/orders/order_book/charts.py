"""An order book's plan: what is made when, and load against capacity."""

from collections import Counter
from collections.abc import Iterator
from operator import itemgetter
from typing import Any

from app.formats.b2mml import Segment
from app.kinds.orders.order_book.problem import BookProblem
from app.schema.charts import Chart, Series, View, load_panels, over_periods, span_of, summed
from app.schema.result import Kpis
from app.schema.values import counted


def answer(problem: BookProblem, plan: Any, kpis: Kpis) -> str:
    made = counted(len({row["order"] for row in plan["schedule"]}), "order")
    late = f"{kpis['tardy_orders']:,} of them late" if kpis["tardy_orders"] else "none of them late"
    others = (("unscheduled_orders", "is left out", "are left out"), ("moved_orders", "moves", "move"))
    rest = "".join(
        f" {counted(count, 'order')} {one if count == 1 else many}."
        for name, one, many in others
        if (count := kpis.get(name))
    )
    return f"The plan makes {made}, {late}.{rest}"


def promises(problem: BookProblem, plan: Any, kpis: Kpis) -> str:
    counts = Counter(row["decision"] for row in plan["promises"] if row["decision"] != "committed")
    if not counts:
        return "There is no new order, and every commitment is kept."
    return (
        f"Of {counted(counts.total(), 'new order')}, {counts['accepted']:,} can be promised as asked, "
        f"{counts['delayed']:,} for a later date, and {counts['rejected']:,} not at all."
    )


def charts(problem: BookProblem, plan: Any, _: Kpis) -> Iterator[Chart]:
    horizon, dues = problem.horizon, {order.id: problem.horizon.by(order.due) for order in problem.orders}

    def timing(row: Any) -> str:
        due = dues.get(row["order"], row["period"])
        return "Early" if row["period"] < due else "Late" if row["period"] > due else "In its due period"

    periods = max(row["period"] for row in plan["loads"])
    made = summed(plan["schedule"], timing, periods)
    series = [
        Series(name, made[name], "excess" if name == "Late" else "bar")
        for name in ("In its due period", "Early", "Late")
        if name in made
    ]
    yield over_periods(horizon, "Production", "Units", series)
    loads, limits = (summed(plan["loads"], itemgetter("stage"), periods, name) for name in ("load", "capacity"))
    yield from load_panels(horizon, loads, limits)


def segments(problem: BookProblem, plan: Any) -> Iterator[Segment]:
    """A plan by period does not say when within it, nor on which machine."""
    routes = {
        product.id: [stage.id for stage in problem.stages if stage.id in product.times] for product in problem.products
    }
    for row in plan["schedule"]:
        route = routes.get(row["product"], [])
        for stage in route:
            start, end = span_of(problem.horizon, row["period"])
            yield Segment(
                order=row["order"],
                product=row["product"],
                process=stage,
                equipment_class=stage,
                equipment=stage,
                start=start,
                end=end,
                quantity=row["quantity"],
                finishes=stage == route[-1],
            )


VIEW, PROMISES = View("schedule", answer, charts, segments), View("promises", promises, charts, segments)
