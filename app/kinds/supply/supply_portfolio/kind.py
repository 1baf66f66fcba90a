"""The declaration of `supply-portfolio`."""

from app.kinds.supply.portfolio.charts import VIEW
from app.kinds.supply.portfolio.check import check, complete
from app.kinds.supply.portfolio.explain import explain
from app.kinds.supply.portfolio.plan import PortfolioDraft, PortfolioPlan
from app.kinds.supply.supply_portfolio.problem import SupplyPortfolioProblem
from app.schema.kind import Kind
from app.schema.problem import SizeLimit

SUPPLY_PORTFOLIO = Kind(
    name="supply-portfolio",
    question="Which suppliers get which orders, given their quality and their risk of failing?",
    problem=SupplyPortfolioProblem,
    plan=PortfolioPlan,
    draft=PortfolioDraft,
    methods={"auto": "A MIP in which cuts, computed without listing scenarios, stand for CVaR."},
    size_limits={
        "deliveries": SizeLimit(2000, "suppliers"),
        "quotes": SizeLimit(1_000_000, "prices times their suppliers' discount levels"),
        "patterns": SizeLimit(1000, "delivery patterns"),
    },
    complete=complete,
    check=check,
    explain=explain,
    view=VIEW,
    solves_drafts=True,
)
