from typing import Literal

SupplyPortfolioResultStoppedByType0 = Literal["error", "gap", "method", "proof", "stalled", "time_limit", "user"]

SUPPLY_PORTFOLIO_RESULT_STOPPED_BY_TYPE_0_VALUES: set[SupplyPortfolioResultStoppedByType0] = {
    "error",
    "gap",
    "method",
    "proof",
    "stalled",
    "time_limit",
    "user",
}


def check_supply_portfolio_result_stopped_by_type_0(value: str) -> SupplyPortfolioResultStoppedByType0:
    if value in SUPPLY_PORTFOLIO_RESULT_STOPPED_BY_TYPE_0_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {SUPPLY_PORTFOLIO_RESULT_STOPPED_BY_TYPE_0_VALUES!r}")
