from typing import Literal

SupplyPortfolioResultStatus = Literal["feasible", "infeasible", "optimal", "unknown"]

SUPPLY_PORTFOLIO_RESULT_STATUS_VALUES: set[SupplyPortfolioResultStatus] = {
    "feasible",
    "infeasible",
    "optimal",
    "unknown",
}


def check_supply_portfolio_result_status(value: str) -> SupplyPortfolioResultStatus:
    if value in SUPPLY_PORTFOLIO_RESULT_STATUS_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {SUPPLY_PORTFOLIO_RESULT_STATUS_VALUES!r}")
