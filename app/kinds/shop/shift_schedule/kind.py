"""The declaration of `shift-schedule`."""

from app.kinds.orders.order_book.copying import SCHEDULING_KINDS
from app.kinds.shop.shift_schedule.charts import VIEW
from app.kinds.shop.shift_schedule.check import check, complete, explain
from app.kinds.shop.shift_schedule.copying import copy_period
from app.kinds.shop.shift_schedule.plan import ShiftScheduleDraft, ShiftSchedulePlan
from app.kinds.shop.shift_schedule.problem import ShiftScheduleProblem
from app.schema.kind import Kind
from app.schema.links import Link
from app.schema.problem import SizeLimit

SHIFT_SCHEDULE = Kind(
    name="shift-schedule",
    question="Which machine and how many operators take each lot of one period, when?",
    problem=ShiftScheduleProblem,
    plan=ShiftSchedulePlan,
    draft=ShiftScheduleDraft,
    methods={
        "auto": "A search and CP-SAT on machines and times together.",
        "hierarchical": "Sawik's two levels: the machines with the fewest operators, then the shortest day on them.",
    },
    size_limits={
        "lots": SizeLimit(5000, "lots"),
        "operations": SizeLimit(100_000, "lots times stages"),
        "lot_machine_pairs": SizeLimit(2_000_000, "lots times machines"),
    },
    complete=complete,
    check=check,
    explain=explain,
    view=VIEW,
    solves_drafts=True,
    link=Link("master_job", SCHEDULING_KINDS, copy_period),
)
