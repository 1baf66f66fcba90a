"""What a planner should know about a work-orders plan."""

from collections.abc import Iterator

from app.kinds.shop.work_orders.plan import WorkOrdersPlan
from app.kinds.shop.work_orders.problem import WorkOrdersProblem
from app.schema.result import Kpis, Note


def explain(problem: WorkOrdersProblem, plan: WorkOrdersPlan, kpis: Kpis) -> Iterator[Note]:
    yield from ()
