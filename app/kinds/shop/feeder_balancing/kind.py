"""The declaration of `feeder-balancing`."""

from app.kinds.shop.feeder_balancing.charts import VIEW
from app.kinds.shop.feeder_balancing.check import check, complete, explain
from app.kinds.shop.feeder_balancing.plan import FeederBalancingDraft, FeederBalancingPlan
from app.kinds.shop.feeder_balancing.problem import FeederBalancingProblem
from app.kinds.shop.flow_shop.kind import FLOW_SHOP
from app.schema.kind import Kind
from app.schema.problem import SizeLimit

FEEDER_BALANCING = Kind(
    name="feeder-balancing",
    question="Which placement machine holds each component feeder, and in which order do boards run?",
    problem=FeederBalancingProblem,
    plan=FeederBalancingPlan,
    draft=FeederBalancingDraft,
    methods={
        "auto": "Feeders and schedule are searched together, with CP-SAT to polish and to prove.",
        "hierarchical": "Sawik's two levels: the least max_workload, then the best schedule for those feeders.",
    },
    size_limits={
        **FLOW_SHOP.size_limits,
        "component_board_stage_triples": SizeLimit(2_000_000, "components times boards times placement stages"),
    },
    complete=complete,
    check=check,
    explain=explain,
    view=VIEW,
)
