"""The declaration of `line-capacity`."""

from app.kinds.capacity.line_capacity.charts import VIEW
from app.kinds.capacity.line_capacity.check import check, complete, explain
from app.kinds.capacity.line_capacity.plan import LineCapacityDraft, LineCapacityPlan
from app.kinds.capacity.line_capacity.problem import LineCapacityProblem
from app.schema.kind import Kind
from app.schema.problem import SizeLimit

LINE_CAPACITY = Kind(
    name="line-capacity",
    question="At what rate does each line run and, under uncertain demand, how fast should it be built?",
    problem=LineCapacityProblem,
    plan=LineCapacityPlan,
    draft=LineCapacityDraft,
    methods={
        "auto": "MIPs over grids of rates give plans and bounds; SCIP closes the gap on small problems.",
        "rlt": "Liu, Zhao, Huang and Zhao's spatial branch and bound over McCormick relaxations.",
    },
    size_limits={"line_periods": SizeLimit(200_000, "lines, products and plants, times periods, times scenarios")},
    complete=complete,
    check=check,
    explain=explain,
    view=VIEW,
    solves_drafts=True,
    findings=("uncertainty",),
)
