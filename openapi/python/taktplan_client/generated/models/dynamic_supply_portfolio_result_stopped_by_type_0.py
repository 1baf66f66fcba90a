from typing import Literal

DynamicSupplyPortfolioResultStoppedByType0 = Literal["error", "gap", "method", "proof", "stalled", "time_limit", "user"]

DYNAMIC_SUPPLY_PORTFOLIO_RESULT_STOPPED_BY_TYPE_0_VALUES: set[DynamicSupplyPortfolioResultStoppedByType0] = {
    "error",
    "gap",
    "method",
    "proof",
    "stalled",
    "time_limit",
    "user",
}


def check_dynamic_supply_portfolio_result_stopped_by_type_0(value: str) -> DynamicSupplyPortfolioResultStoppedByType0:
    if value in DYNAMIC_SUPPLY_PORTFOLIO_RESULT_STOPPED_BY_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {DYNAMIC_SUPPLY_PORTFOLIO_RESULT_STOPPED_BY_TYPE_0_VALUES!r}"
    )
