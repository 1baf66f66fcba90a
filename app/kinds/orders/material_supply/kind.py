"""The declaration of `material-supply`."""

from app.kinds.orders.material_supply.charts import VIEW
from app.kinds.orders.material_supply.check import check, complete, explain
from app.kinds.orders.material_supply.copying import copy_production
from app.kinds.orders.material_supply.plan import MaterialSupplyDraft, MaterialSupplyPlan
from app.kinds.orders.material_supply.problem import MaterialSupplyProblem
from app.kinds.orders.order_book.copying import SCHEDULING_KINDS
from app.schema.kind import Kind
from app.schema.links import Link
from app.schema.problem import SizeLimit

MATERIAL_SUPPLY = Kind(
    name="material-supply",
    question="When is each material delivered, and how much?",
    problem=MaterialSupplyProblem,
    plan=MaterialSupplyPlan,
    draft=MaterialSupplyDraft,
    methods={"auto": "An exact recursion per material; under a shared store or limits, prices for them and a MIP."},
    size_limits={
        "material_periods": SizeLimit(2_000_000, "materials, a dedicated one for each of its products, times periods"),
        "bom_periods": SizeLimit(20_000_000, "products and bom entries, times periods"),
    },
    complete=complete,
    check=check,
    explain=explain,
    view=VIEW,
    solves_drafts=True,
    link=Link("master_job", SCHEDULING_KINDS, copy_production),
)
