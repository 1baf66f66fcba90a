"""A shift as a Gantt chart, and the operators that it needs."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import accumulate
from typing import Any

from app.formats.b2mml import Segment
from app.kinds.shop.shift_schedule.problem import ShiftScheduleProblem
from app.schema.charts import Bar, Chart, Gantt, Series, View, last_steps, moment_words, timed
from app.schema.result import Kpis
from app.schema.values import about, counted, tidy


def answer(problem: ShiftScheduleProblem, plan: Any, kpis: Kpis) -> str:
    done, staff = moment_words(problem.calendar, kpis["makespan"]), about(kpis["operator_assignments"])
    return f"{counted(len(problem.lots), 'lot')} will be done by {done}, with {staff} operator assignments."


def charts(problem: ShiftScheduleProblem, plan: Any, _: Kpis) -> Iterator[Chart | Gantt]:
    rows, products = plan["operations"], {order.id: order.product for order in problem.orders}
    turn, changes = [stage.id for stage in problem.stages], defaultdict[float, float](float)
    lanes = sorted(
        {(row["stage"], row["machine"]) for row in rows}, key=lambda one: (turn.index(one[0]), len(one[1]), one)
    )
    bars = [
        Bar(
            (row["stage"], row["machine"]),
            row["start"],
            row["end"],
            products[row["order"]],
            f"{row['order']}, lot {row['lot']}",
        )
        for row in rows
    ]
    yield Gantt("Schedule", lanes, bars, problem.calendar)
    for row in rows:
        changes[row["start"]] += row["operators"]
        changes[row["end"]] -= row["operators"]
    working = [tidy(count) for count in accumulate(changes[moment] for moment in sorted(changes))]
    yield Chart(
        "Operators at work", "Working time", "Operators", sorted(changes), [Series("Operators", working, "steps")]
    )


def segments(problem: ShiftScheduleProblem, plan: Any) -> Iterator[Segment]:
    products = {order.id: order.product for order in problem.orders}
    finishing = last_steps(plan["operations"], "lot")
    for position, row in enumerate(plan["operations"]):
        start, end = timed(row)
        yield Segment(
            order=row["order"],
            product=products[row["order"]],
            process=row["stage"],
            equipment_class=row["stage"],
            equipment=f"{row['stage']}/{row['machine']}",
            start=start,
            end=end,
            quantity=row["quantity"],
            finishes=position in finishing,
            operators=row["operators"],
        )


VIEW = View("operations", answer, charts, segments)
