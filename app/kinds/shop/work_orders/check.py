"""Checks a work-orders plan against every rule of its problem, and measures it. Shares no rule with the solver."""

from app.kinds.shop.work_orders.measures import measures_of
from app.kinds.shop.work_orders.plan import WorkOrdersPlan
from app.kinds.shop.work_orders.problem import WorkOrdersProblem
from app.kinds.shop.work_orders.reading import read
from app.schema.result import Verdict, note


def check(problem: WorkOrdersProblem, plan: WorkOrdersPlan) -> Verdict:
    reading = read(problem, plan["operations"])
    if reading.faults:
        return Verdict([note("stray_row", one.detail, f"/plan{one.pointer}") for one in reading.faults[:1]], {})
    if reading.schedule is None:
        return Verdict(reading.gaps, {})
    return Verdict(list(reading.violations), measures_of(reading.schedule, keeps_rules=not reading.violations))
