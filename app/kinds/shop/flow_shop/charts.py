"""A line's plan as a Gantt chart, with setups, blocking and downtime."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import Any

from app.formats.b2mml import Segment
from app.kinds.shop.flow_shop.line import Line
from app.kinds.shop.flow_shop.problem import FlowShopProblem
from app.kinds.shop.units import ShopProblem
from app.schema.charts import (
    BLOCKED,
    DOWN,
    SETUP,
    WAITING,
    Bar,
    Chart,
    Gantt,
    Series,
    View,
    last_steps,
    moment_words,
    timed,
)
from app.schema.result import Kpis
from app.schema.values import counted


def answer(problem: ShopProblem, plan: Any, kpis: Kpis) -> str:
    ends: dict[str, float] = defaultdict(float)
    for row in plan["operations"]:
        ends[row["order"]] = max(ends[row["order"]], row["end"])
    dues = [
        (ends[one.id], due) for one in problem.orders if one.id in ends and (due := problem.due_of(one)) is not None
    ]
    late = sum(end > due + 1e-7 for end, due in dues)
    units = counted(sum(one.quantity for one in problem.orders), "unit")
    lateness = f", with {counted(late, 'order')} late" if late else ", with no order late" * bool(dues)
    return f"{units} will be done by {moment_words(problem.calendar, kpis['makespan'])}{lateness}."


def work_bars(problem: ShopProblem, rows: list[Any], place: str, buffers: Collection[str] = ()) -> Iterator[Bar]:
    products = {order.id: order.product for order in problem.orders}
    for row in rows:
        lane, task = (row[place], row["machine"]), f", {row['task']}" if "task" in row else ""
        if row["end"] > row["start"]:
            label = f"{row['order']}, unit {row['unit']}{task}"
            yield Bar(lane, row["start"], row["end"], products[row["order"]], label)
        if row["leave"] > row["end"]:
            yield Bar(lane, row["end"], row["leave"], WAITING if row[place] in buffers else BLOCKED)


def shares_of_time(gantt: Gantt, makespan: float) -> Chart:
    lanes: dict[str, int] = defaultdict(int)
    for stage, _ in gantt.lanes:
        lanes[stage] += 1
    shares: dict[str, dict[str, float]] = defaultdict(lambda: dict.fromkeys(lanes, 0))
    for bar in gantt.bars:
        time = max(0, min(bar.end, makespan) - bar.start)
        shares["Working" if bar.label else bar.group][bar.lane[0]] += 100 * time / (makespan or 1) / lanes[bar.lane[0]]
    series = [Series(name, [*each.values()]) for name, each in shares.items()]
    return Chart("How the machines spend their time", "", "Percent of the makespan", [*lanes], series)


def _setups(line: Line, rows: list[Any]) -> Iterator[Bar]:
    """Each is drawn as late as it can be: just before its unit, or before a downtime in its way."""
    last: dict[tuple[str, str], str] = {}
    for row in sorted(rows, key=lambda row: (row["start"], row["leave"])) if line.setups else ():
        lane, product, end = (row["stage"], row["machine"]), line.orders[row["order"]].product, row["start"]
        if time := line.setup(row["stage"], last.get(lane), product):
            for begins, ends in sorted(line.downtimes.get(lane, ()), reverse=True):
                end = begins if begins < min(end, ends) and ends > end - time else end
            yield Bar(lane, max(0, end - time), max(time, end), SETUP)
        last[lane] = product


def charts(problem: FlowShopProblem, plan: Any, kpis: Kpis) -> Iterator[Chart | Gantt]:
    line, rows, end = Line(problem), plan["operations"], kpis["makespan"]
    down = (
        Bar(lane, max(0, a), min(b, end), DOWN)
        for lane, spans in line.downtimes.items()
        for a, b in spans
        if a < min(b, end) and b > 0
    )
    lanes = [(stage, machine) for stage, machines in problem.machines_of.items() for machine in machines]
    buffers = {stage.id for stage in problem.stages if stage.type == "buffer"}
    bars = [*work_bars(problem, rows, "stage", buffers), *_setups(line, rows), *down]
    yield (gantt := Gantt("Schedule", lanes, bars, problem.calendar))
    yield shares_of_time(gantt, end)


def segments(problem: ShopProblem, plan: Any) -> Iterator[Segment]:
    products = {order.id: order.product for order in problem.orders}
    finishing = last_steps(plan["operations"], "unit")
    for position, row in enumerate(plan["operations"]):
        place = row.get("stage") or row["station"]
        start, end = timed(row)
        yield Segment(
            order=row["order"],
            product=products[row["order"]],
            process=row.get("task", place),
            equipment_class=place,
            equipment=f"{place}/{row['machine']}",
            start=start,
            end=end,
            quantity=1,
            finishes=position in finishing,
        )


VIEW = View("operations", answer, charts, segments)
