"""The declaration of `dynamic-supply-portfolio`."""

from dataclasses import replace

from app.kinds.supply.dynamic_supply_portfolio.problem import DynamicSupplyPortfolioProblem
from app.kinds.supply.supply_portfolio.kind import SUPPLY_PORTFOLIO
from app.schema.problem import SizeLimit

DYNAMIC_SUPPLY_PORTFOLIO = replace(
    SUPPLY_PORTFOLIO,
    name="dynamic-supply-portfolio",
    question="From whom, and for which period, are parts ordered, when deliveries may be late or lost?",
    problem=DynamicSupplyPortfolioProblem,
    size_limits={
        "deliveries": SizeLimit(2000, "suppliers times periods"),
        "quotes": SizeLimit(1_000_000, "prices times periods"),
    },
)
