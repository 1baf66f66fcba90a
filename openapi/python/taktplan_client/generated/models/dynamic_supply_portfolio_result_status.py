from typing import Literal

DynamicSupplyPortfolioResultStatus = Literal["feasible", "infeasible", "optimal", "unknown"]

DYNAMIC_SUPPLY_PORTFOLIO_RESULT_STATUS_VALUES: set[DynamicSupplyPortfolioResultStatus] = {
    "feasible",
    "infeasible",
    "optimal",
    "unknown",
}


def check_dynamic_supply_portfolio_result_status(value: str) -> DynamicSupplyPortfolioResultStatus:
    if value in DYNAMIC_SUPPLY_PORTFOLIO_RESULT_STATUS_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {DYNAMIC_SUPPLY_PORTFOLIO_RESULT_STATUS_VALUES!r}")
