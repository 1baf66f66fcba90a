"""The declaration of `rescheduling`."""

from app.kinds.orders.master_schedule.kind import MASTER_SCHEDULE
from app.kinds.orders.order_book.charts import VIEW
from app.kinds.orders.order_book.copying import SCHEDULING_KINDS
from app.kinds.orders.rescheduling.check import check, complete, explain
from app.kinds.orders.rescheduling.copying import copy_baseline
from app.kinds.orders.rescheduling.plan import ReschedulingDraft, ReschedulingPlan
from app.kinds.orders.rescheduling.problem import ReschedulingProblem
from app.schema.kind import Kind
from app.schema.links import Link
from app.schema.problem import SizeLimit

RESCHEDULING = Kind(
    name="rescheduling",
    question="Orders changed while a plan was running: what is the calmest new plan?",
    problem=ReschedulingProblem,
    plan=ReschedulingPlan,
    draft=ReschedulingDraft,
    methods=MASTER_SCHEDULE.methods,
    size_limits={**MASTER_SCHEDULE.size_limits, "baseline_rows": SizeLimit(500_000, "rows of the baseline")},
    complete=complete,
    check=check,
    explain=explain,
    view=VIEW,
    solves_drafts=True,
    analysis=MASTER_SCHEDULE.analysis,
    link=Link("baseline_job", SCHEDULING_KINDS, copy_baseline),
)
