"""The declaration of `workshop-plan`."""

from app.kinds.capacity.workshop_plan.charts import VIEW
from app.kinds.capacity.workshop_plan.check import check, complete, explain
from app.kinds.capacity.workshop_plan.plan import WorkshopDraft, WorkshopPlan
from app.kinds.capacity.workshop_plan.problem import WorkshopPlanProblem
from app.schema.kind import Kind
from app.schema.problem import SizeLimit

WORKSHOP_PLAN = Kind(
    name="workshop-plan",
    question="How much of each part does each cell of a workshop make in each shift?",
    problem=WorkshopPlanProblem,
    plan=WorkshopPlan,
    draft=WorkshopDraft,
    methods={
        "auto": "One linear program, or a MIP for whole units.",
        "interior-point": "The same, always by HiGHS's interior-point method.",
        "interaction-prediction": "Yan, Zhang and Jiang's Algorithm 1: each cell alone, until the flows settle.",
    },
    size_limits={
        "step_periods": SizeLimit(2_000_000, "steps, work centers and their shares of operations, times periods")
    },
    complete=complete,
    check=check,
    explain=explain,
    view=VIEW,
    solves_drafts=True,
    findings=("loads",),
)
