"""How a work-orders plan is shown."""

from app.kinds.shop.work_orders.plan import WorkOrdersPlan
from app.kinds.shop.work_orders.problem import WorkOrdersProblem
from app.schema.charts import Chart, Gantt, View
from app.schema.result import Kpis
from app.schema.values import counted


def answer(problem: WorkOrdersProblem, plan: WorkOrdersPlan, kpis: Kpis) -> str:
    end = problem.floor.words.at(problem.timeline.moment(kpis["makespan"]))
    return f"The plan has {counted(len(plan['orders']), 'order')}, {kpis['tardy_orders']} of them late, and ends {end}."


def charts(problem: WorkOrdersProblem, plan: WorkOrdersPlan, kpis: Kpis) -> list[Chart | Gantt]:
    return []


VIEW = View("operations", answer, charts)
