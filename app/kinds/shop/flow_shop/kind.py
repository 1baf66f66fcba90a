"""The declaration of `flow-shop`."""

from app.formats.taillard import read_taillard
from app.kinds.shop.flow_shop.charts import VIEW
from app.kinds.shop.flow_shop.check import check
from app.kinds.shop.flow_shop.explain import explain
from app.kinds.shop.flow_shop.plan import FlowShopDraft, FlowShopPlan
from app.kinds.shop.flow_shop.problem import FlowShopProblem
from app.kinds.shop.flow_shop.timing import complete
from app.schema.kind import Kind
from app.schema.problem import SizeLimit

FLOW_SHOP = Kind(
    name="flow-shop",
    question="In which order do units enter a line, and which machine takes each, when?",
    problem=FlowShopProblem,
    plan=FlowShopPlan,
    draft=FlowShopDraft,
    methods={
        "auto": "Search, then enumeration and CP-SAT where they can improve or prove.",
        "exact": "Enumeration and CP-SAT from a constructed plan, with all the time spent on the proof.",
        "search": "Local search alone, with the bounds that need no solver.",
        "ritm": "Sawik's single-pass Route Idle Time Minimization; RITM-NS where there are no buffers.",
        "tabu": "Sawik's tabu search over exchanges, from Campbell's sequence.",
    },
    size_limits={
        "stages": SizeLimit(200, "stages"),
        "units": SizeLimit(100_000, "units"),
        "operations": SizeLimit(1_000_000, "units times stages"),
        "product_machine_pairs": SizeLimit(5_000_000, "products times machines"),
        "setup_pairs": SizeLimit(
            20_000_000, "pairs of products or families that setups name, times stages with setups"
        ),
    },
    complete=complete,
    check=check,
    explain=explain,
    view=VIEW,
    readers={"taillard": read_taillard},
)
