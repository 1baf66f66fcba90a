"""The declaration of `lot-sizing`."""

from app.formats.lot_sizing import read_multi_plant, read_trigeiro
from app.kinds.capacity.lot_sizing.charts import VIEW
from app.kinds.capacity.lot_sizing.check import check, complete, explain
from app.kinds.capacity.lot_sizing.plan import LotSizingDraft, LotSizingPlan
from app.kinds.capacity.lot_sizing.problem import LotSizingProblem
from app.schema.kind import Kind
from app.schema.problem import SizeLimit

LOT_SIZING = Kind(
    name="lot-sizing",
    question="Which facility makes each item, when, and how much?",
    problem=LotSizingProblem,
    plan=LotSizingPlan,
    draft=LotSizingDraft,
    methods={
        "auto": "Prices for capacity and components give a bound and a start; annealing and small MIPs improve it.",
        "exact": "One MIP of the whole problem.",
        "lagrangean": "Wu and Golbasi's decomposition into a resource problem and an exact problem per item.",
    },
    size_limits={
        "flow_periods": SizeLimit(
            2_000_000, "sources, local demands, bom entries and each item's places and transfers, times periods"
        ),
        "lot_demand_pairs": SizeLimit(
            100_000_000, "pairs of a possible lot and a demand for its item: about sources times periods squared"
        ),
        "facilities": SizeLimit(200, "facilities"),
    },
    complete=complete,
    check=check,
    explain=explain,
    view=VIEW,
    readers={"trigeiro": read_trigeiro, "multi-plant": read_multi_plant},
    solves_drafts=True,
)
