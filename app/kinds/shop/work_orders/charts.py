"""How a work-orders plan is shown."""

from collections import Counter
from collections.abc import Iterator
from datetime import timedelta
from heapq import nsmallest
from typing import NamedTuple

from app.formats.b2mml import Segment
from app.kinds.shop.work_orders.gantt import timetable
from app.kinds.shop.work_orders.loads_by_week import WeeklyLoad, loads_by_week, week_bounds
from app.kinds.shop.work_orders.plan import WorkOrdersPlan
from app.kinds.shop.work_orders.problem import WorkOrdersProblem
from app.kinds.shop.work_orders.reading import read
from app.kinds.shop.work_orders.schedule import Schedule
from app.kinds.shop.work_orders.timeline import Timeline
from app.kinds.shop.work_orders.words import DAY, HOUR, Words
from app.schema.charts import IDLE, Chart, Picture, Series, View, Wording, no_b2mml
from app.schema.result import Kpis
from app.schema.values import counted, figure

MOST_CENTERS = 6
MOST_CREWS = 3
MOST_ORDERS = 20
MOST_DAYS_APART = 20
"""Orders that are later or earlier than this are counted together."""
AT_ONCE_UP_TO = 2 * DAY
"""The load of a plan that is this short is shown in one chart."""
BY_DAY_UP_TO = 14 * DAY
SLACK_IN_DAYS_FROM = 3 * DAY
ELAPSED_TIMES = ("total_tardiness", "max_tardiness", "makespan", "total_flow_time", "tardiness", "slack")


class Unit(NamedTuple):
    name: str
    ticks: int

    def of(self, ticks: float) -> float:
        return round(ticks / self.ticks, 3)


class Periods(NamedTuple):
    bounds: list[int]
    labels: list[str]
    title: str


def _are(count: int) -> str:
    return f"{figure(count)} {'is' if count == 1 else 'are'}"


def answer(problem: WorkOrdersProblem, plan: WorkOrdersPlan, kpis: Kpis) -> str:
    orders = plan["orders"]
    left_out = len(plan["unscheduled"])
    if not orders and not left_out:
        return "No order has work left."
    if not orders:
        return f"No order can be planned: {_are(left_out)} left out."
    end = Words(problem.timeline).moment(problem.timeline.moment(kpis["makespan"]))
    words = f"{counted(len(orders), 'order')} will be done by {end}"
    if late := sum(row["tardiness"] > 0 for row in orders):
        words += f", with {figure(late)} late"
    elif any(row["due"] is not None for row in orders):
        words += ", with none late"
    return f"{words}. Another {_are(left_out)} left out." if left_out else f"{words}."


def _work_unit(timeline: Timeline) -> Unit:
    return Unit("Hours", HOUR) if timeline.clock else Unit("Time units", timeline.unit)


def _day_bounds(timeline: Timeline, end: int) -> list[int]:
    now = timeline.local(0)
    assert now is not None
    bounds = [0]
    while bounds[-1] < end:
        midnight = now.date() + timedelta(days=len(bounds))
        bounds.append(timeline.moment(midnight.isoformat()))
    return bounds


def _periods(timeline: Timeline, end: int) -> Periods:
    """Weeks; or days, if the plan is short; or equal parts of it, if there is no clock."""
    if not timeline.clock:
        bounds = week_bounds(timeline, end)
        return Periods(bounds, [f"to {figure(timeline.number(bound))}" for bound in bounds[1:]], "over time")
    is_short = end <= BY_DAY_UP_TO
    bounds = _day_bounds(timeline, end) if is_short else week_bounds(timeline, end)
    dates = [(timeline.timestamp(bound) or "").partition("T")[0] for bound in bounds[:-1]]
    return Periods(bounds, dates, "by day" if is_short else "by week")


def _busiest(loads: list[WeeklyLoad], most: int) -> list[WeeklyLoad]:
    used = [load for load in loads if any(load.worked) and any(load.open)]
    return nsmallest(most, used, key=lambda load: -sum(load.worked) / sum(load.open))


def _load_charts(schedule: Schedule) -> Iterator[Chart]:
    """The busiest first."""
    timeline = schedule.problem.timeline
    periods = _periods(timeline, schedule.makespan)
    loads = loads_by_week(schedule, periods.bounds)
    unit = _work_unit(timeline)
    shown = [(f"Load of {load.id}", "Open", load) for load in _busiest(loads.centers, MOST_CENTERS)]
    shown += [(f"Load of crew {load.id}", "On shift", load) for load in _busiest(loads.crews, MOST_CREWS)]
    for title, available, load in shown:
        series = [
            Series("Setups and runs", [unit.of(ticks) for ticks in load.worked]),
            Series(available, [unit.of(ticks) for ticks in load.open], "limit"),
        ]
        yield Chart(
            title=f"{title} {periods.title}",
            x_title="",
            y_title=unit.name,
            x=periods.labels,
            series=series,
            is_panel=len(shown) > 1,
            is_over_periods=timeline.clock is not None,
        )


def _whole_load(schedule: Schedule) -> Iterator[Chart]:
    loads = loads_by_week(schedule, [0, schedule.makespan])
    unit = _work_unit(schedule.problem.timeline)
    shown = [(load.id, load) for load in _busiest(loads.centers, MOST_CENTERS)]
    shown += [(f"crew {load.id}", load) for load in _busiest(loads.crews, MOST_CREWS)]
    series = [
        Series("Setups and runs", [unit.of(load.worked[0]) for _, load in shown]),
        Series(IDLE, [unit.of(load.open[0] - load.worked[0]) for _, load in shown]),
    ]
    if shown:
        yield Chart("Load over the whole plan", "", unit.name, [name for name, _ in shown], series)


def _split(late: list[float | None], on_time: list[float | None]) -> list[Series]:
    both = Series("On time", on_time), Series("Late", late, "excess")
    return [series for series in both if any(value is not None for value in series.values)]


def _tightest_orders(timeline: Timeline, slack: dict[str, int]) -> Chart:
    names = nsmallest(MOST_ORDERS, slack, key=slack.__getitem__)
    shown = [slack[name] for name in names]
    unit = _work_unit(timeline)
    if timeline.clock and max(map(abs, shown)) >= SLACK_IN_DAYS_FROM:
        unit = Unit("Days", DAY)
    late = [unit.of(ticks) if ticks < 0 else None for ticks in shown]
    on_time = [unit.of(ticks) if ticks >= 0 else None for ticks in shown]
    title = "The orders against their due dates"
    if len(names) < len(slack):
        title = f"The {len(names)} orders that are latest or have the least slack"
    return Chart(title, "", f"{unit.name} to spare", names, _split(late, on_time))


def _orders_by_slack(slack: dict[str, int]) -> Chart:
    """Whole days are rounded down, so an order that is an hour late stands at -1."""
    counts = Counter(max(-MOST_DAYS_APART, min(MOST_DAYS_APART, ticks // DAY)) for ticks in slack.values())
    days = range(min(counts), max(counts) + 1)
    late: list[float | None] = [counts[day] if day < 0 else None for day in days]
    on_time: list[float | None] = [counts[day] if day >= 0 else None for day in days]
    x_title = "Days to spare before the due date, rounded down"
    if MOST_DAYS_APART in map(abs, counts):
        x_title += f"; more than {MOST_DAYS_APART} count as {MOST_DAYS_APART}"
    return Chart("All orders against their due dates", x_title, "Orders", list(days), _split(late, on_time))


def _order_charts(schedule: Schedule) -> Iterator[Chart]:
    timeline = schedule.problem.timeline
    slack = {order.given.id: order.due - timed.end for order, timed in schedule.orders.items() if order.due is not None}
    if slack:
        yield _tightest_orders(timeline, slack)
    if timeline.clock and len(slack) > MOST_ORDERS:
        yield _orders_by_slack(slack)


def charts(problem: WorkOrdersProblem, plan: WorkOrdersPlan, kpis: Kpis) -> Iterator[Picture]:
    schedule = read(problem, plan["operations"]).schedule
    if schedule is None:
        return
    if schedule.makespan:
        yield timetable(schedule)
    yield from _order_charts(schedule)
    is_short = problem.clock is not None and schedule.makespan <= AT_ONCE_UP_TO
    yield from _whole_load(schedule) if is_short else _load_charts(schedule)


def segments(problem: WorkOrdersProblem, plan: WorkOrdersPlan) -> Iterator[Segment]:
    """A segment begins with its setup. An order's last run produces all its units, as it does for the stock."""
    orders = {row["order"]: row for row in plan["orders"]}
    in_time = sorted(plan["operations"], key=lambda row: (row["end"], row["start"]))
    last_rows = {row["order"]: row for row in in_time}
    for row in plan["operations"]:
        start = row.get("setup_start_at") or row.get("start_at")
        end = row.get("end_at")
        if not start or not end:
            raise no_b2mml("its problem has no `clock`, or the plan reaches past the last date")
        order = orders[row["order"]]
        center = row["work_center"]
        finishes = row is last_rows[row["order"]]
        yield Segment(
            order=row["order"],
            product=order["product"],
            process=row["operation"],
            equipment_class=center,
            equipment=center if row["machine"] is None else f"{center}/{row['machine']}",
            start=start,
            end=end,
            quantity=order["quantity"] if finishes else row["quantity"],
            finishes=finishes,
        )


def wording(problem: WorkOrdersProblem) -> Wording:
    """Without a clock, time has no unit, and its numbers stay as they are."""
    timeline = problem.timeline
    if not timeline.clock:
        return {}
    words = Words(timeline)

    def elapsed(time_units: float) -> str:
        ticks = timeline.moment(time_units)
        if not ticks:
            return "0"
        return words.length(ticks) if ticks > 0 else f"-{words.length(-ticks)}"

    def worked(time_units: float) -> str:
        return words.work(timeline.moment(time_units)) if time_units else "0"

    return dict.fromkeys(ELAPSED_TIMES, elapsed) | {"total_setup_time": worked}


VIEW = View("operations", answer, charts, segments, wording, shows_only_timestamps=True)
