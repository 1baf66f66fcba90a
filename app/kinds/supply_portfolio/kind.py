"""The declaration of `supply-portfolio`."""

from app.kinds.kind import Kind
from app.kinds.portfolio.charts import VIEW
from app.kinds.portfolio.check import check, complete, explain
from app.kinds.portfolio.plan import PortfolioDraft, PortfolioPlan
from app.kinds.portfolio.problem import SIZE_LIMITS
from app.kinds.supply_portfolio.problem import SupplyPortfolioProblem

SUPPLY_PORTFOLIO = Kind(
    name="supply-portfolio",
    question="Which suppliers get which orders, given their quality and their risk of failing?",
    problem=SupplyPortfolioProblem,
    plan=PortfolioPlan,
    draft=PortfolioDraft,
    methods={"auto": "A MIP in which cuts, computed without listing scenarios, stand for CVaR."},
    size_limits={**SIZE_LIMITS, "patterns": 1000},
    complete=complete,
    check=check,
    explain=explain,
    view=VIEW,
    solves_drafts=True,
)
