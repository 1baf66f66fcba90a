"""The declaration of `rescheduling`."""

from typing import Any

from app.kinds.faults import Invalid, fault
from app.kinds.kind import Kind
from app.kinds.links import Link, Source
from app.kinds.master_schedule.kind import MASTER_SCHEDULE
from app.kinds.order_book.charts import VIEW
from app.kinds.order_book.copying import SCHEDULING_KINDS, shift_to
from app.kinds.problem import SizeLimit
from app.kinds.rescheduling.check import check, complete, explain
from app.kinds.rescheduling.plan import ReschedulingDraft, ReschedulingPlan
from app.kinds.rescheduling.problem import ReschedulingProblem


def _copy_baseline(problem: dict[str, Any], source: Source) -> dict[str, Any]:
    if problem.get("baseline") is not None:
        raise Invalid([fault("Give `baseline` or `baseline_job`, not both.", "baseline_job")])
    periods = shift_to(problem, source)
    baseline = [
        {"order": row["order"], "period": periods[row["period"]], "quantity": row["quantity"]}
        for row in source.plan["schedule"]
    ]
    return {**problem, "baseline": baseline}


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
    link=Link("baseline_job", SCHEDULING_KINDS, _copy_baseline),
)
