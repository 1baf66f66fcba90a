"""The declaration of `assembly-loading`."""

from app.formats.job_shop import read_fjsplib, read_job_shop
from app.formats.line_balancing import read_in2
from app.kinds.shop.assembly_loading.charts import VIEW
from app.kinds.shop.assembly_loading.check import check
from app.kinds.shop.assembly_loading.explain import explain
from app.kinds.shop.assembly_loading.passes import complete
from app.kinds.shop.assembly_loading.plan import AssemblyLoadingDraft, AssemblyLoadingPlan
from app.kinds.shop.assembly_loading.problem import AssemblyLoadingProblem
from app.schema.kind import Kind
from app.schema.problem import SizeLimit

ASSEMBLY_LOADING = Kind(
    name="assembly-loading",
    question="Which station is tooled for each task, and when does it do it for each unit?",
    problem=AssemblyLoadingProblem,
    plan=AssemblyLoadingPlan,
    draft=AssemblyLoadingDraft,
    methods={
        "auto": "Loading and schedule are searched together, with CP-SAT to improve and to prove.",
        "hierarchical": "Sawik's two levels: the least max_workload, then the best schedule for those stations.",
    },
    size_limits={
        "machines": SizeLimit(1000, "machines"),
        "units": SizeLimit(100_000, "units"),
        "operations": SizeLimit(500_000, "steps of all units"),
        "step_machine_pairs": SizeLimit(2_000_000, "steps of all products times machines"),
    },
    complete=complete,
    check=check,
    explain=explain,
    view=VIEW,
    readers={"fjsplib": read_fjsplib, "jobshop": read_job_shop, "in2": read_in2},
)
