"""The measures of a plan. They are summed exactly, in ticks, and divided only at the end."""

from collections import Counter
from fractions import Fraction

from app.kinds.shop.work_orders.runs import Run
from app.kinds.shop.work_orders.schedule import Schedule
from app.schema.result import Kpis


def _weighted(by_priority: Counter[float], unit: int = 1) -> float:
    total = sum(Fraction(str(priority)) * amount for priority, amount in by_priority.items()) / Fraction(unit)
    return int(total) if total.denominator == 1 else float(total)


def _setup_time(run: Run) -> int:
    """The working time of the setup that the plan gives it, which may not be the one that it needs."""
    if run.setup_start is None or run.setup_end is None:
        return 0
    return max(0, run.setup_hours.between(run.setup_start, run.setup_end))


def measures_of(schedule: Schedule, keeps_rules: bool) -> Kpis:
    problem = schedule.problem
    number = problem.timeline.number
    orders = schedule.orders.values()
    late = [timed for timed in orders if timed.tardiness]
    tardiness: Counter[float] = Counter()
    for timed in late:
        tardiness[timed.order.given.priority] += timed.tardiness
    setups = (load.setup if keeps_rules else _setup_time(load.first) for load in schedule.all_loads())
    kpis: Kpis = {
        "unscheduled_orders": _weighted(Counter(order.given.priority for order in schedule.left_out)),
        "broken_pins": len(schedule.broken_pins),
        "total_tardiness": _weighted(tardiness, problem.timeline.unit),
        "tardy_orders": len(late),
        "max_tardiness": number(max((timed.tardiness for timed in late), default=0)),
        "makespan": number(schedule.makespan),
        "total_setup_time": number(sum(setups)),
    }
    if problem.baseline or "moved_operations" in (*problem.objectives, *problem.limits):
        kpis["moved_operations"] = len(schedule.moved)
    kpis["total_flow_time"] = number(sum(timed.end - timed.start for timed in orders))
    return kpis
