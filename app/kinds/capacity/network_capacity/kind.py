"""The declaration of `network-capacity`."""

from app.kinds.capacity.network_capacity.charts import VIEW
from app.kinds.capacity.network_capacity.check import check
from app.kinds.capacity.network_capacity.completion import complete
from app.kinds.capacity.network_capacity.explain import explain
from app.kinds.capacity.network_capacity.plan import NetworkCapacityDraft, NetworkCapacityPlan
from app.kinds.capacity.network_capacity.problem import NetworkCapacityProblem
from app.schema.kind import Kind
from app.schema.problem import SizeLimit

NETWORK_CAPACITY = Kind(
    name="network-capacity",
    question="How many machines does each work center need: what do they earn, and how long does work wait?",
    problem=NetworkCapacityProblem,
    plan=NetworkCapacityPlan,
    draft=NetworkCapacityDraft,
    methods={
        "auto": "A two-stage MIP; for investment against cycle time, an exact front by dynamic programming.",
        "hierarchical": "Küttner and Majak's two levels: a fitted profit surface, then each enterprise's front.",
    },
    size_limits={
        "work_centers": SizeLimit(1000, "work centers"),
        "flows": SizeLimit(500_000, "products, bom entries, work centers and entries of `times`, times scenarios"),
        "scored_flows": SizeLimit(20_000_000, "the same over all variants, times the scenarios that are scored"),
    },
    complete=complete,
    check=check,
    explain=explain,
    view=VIEW,
    solves_drafts=True,
)
