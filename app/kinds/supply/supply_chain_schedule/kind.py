"""The declaration of `supply-chain-schedule`."""

from app.kinds.orders.order_book.plan import BookAnalysis
from app.kinds.orders.order_book.problem import SIZE_LIMITS
from app.kinds.orders.order_book.tables import load_index
from app.kinds.supply.supply_chain_schedule.charts import VIEW
from app.kinds.supply.supply_chain_schedule.check import check, complete
from app.kinds.supply.supply_chain_schedule.explain import explain
from app.kinds.supply.supply_chain_schedule.plan import SupplyChainScheduleDraft, SupplyChainSchedulePlan
from app.kinds.supply.supply_chain_schedule.problem import SupplyChainScheduleProblem
from app.schema.kind import Kind
from app.schema.problem import SizeLimit

SUPPLY_CHAIN_SCHEDULE = Kind(
    name="supply-chain-schedule",
    question="What do suppliers make and ship, and when does the producer assemble each order?",
    problem=SupplyChainScheduleProblem,
    plan=SupplyChainSchedulePlan,
    draft=SupplyChainScheduleDraft,
    methods={
        "auto": "Starts from the hierarchy, and improves the whole by relaxations and MIPs over parts of it.",
        "integrated": "One MIP of the whole chain.",
        "hierarchical": "Dates and suppliers, then assembly, then each supplier's lines; a failure below is fed back.",
    },
    size_limits={
        **SIZE_LIMITS,
        "supplier_part_periods": SizeLimit(200_000, "suppliers' parts times periods, head start included"),
        "product_supplier_part_triples": SizeLimit(2_000_000, "products times suppliers times parts"),
    },
    complete=complete,
    check=check,
    explain=explain,
    view=VIEW,
    solves_drafts=True,
    analysis=(BookAnalysis, load_index),
)
