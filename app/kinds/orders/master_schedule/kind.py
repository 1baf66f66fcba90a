"""The declaration of `master-schedule`."""

from app.kinds.orders.master_schedule.check import check, complete, explain
from app.kinds.orders.master_schedule.plan import MasterScheduleDraft, MasterSchedulePlan
from app.kinds.orders.master_schedule.problem import MasterScheduleProblem
from app.kinds.orders.order_book.charts import VIEW
from app.kinds.orders.order_book.plan import BookAnalysis
from app.kinds.orders.order_book.problem import SIZE_LIMITS
from app.kinds.orders.order_book.tables import load_index
from app.schema.kind import Kind

MASTER_SCHEDULE = Kind(
    name="master-schedule",
    question="In which period is each order made?",
    problem=MasterScheduleProblem,
    plan=MasterSchedulePlan,
    draft=MasterScheduleDraft,
    methods={
        "auto": "A relaxation gives bounds and a start, annealing packs the periods, and a MIP improves and proves."
    },
    size_limits=SIZE_LIMITS,
    complete=complete,
    check=check,
    explain=explain,
    view=VIEW,
    solves_drafts=True,
    analysis=(BookAnalysis, load_index),
)
