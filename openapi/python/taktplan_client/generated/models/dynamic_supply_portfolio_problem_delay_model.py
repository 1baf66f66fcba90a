from typing import Literal

DynamicSupplyPortfolioProblemDelayModel = Literal["longest", "on-time", "stated"]

DYNAMIC_SUPPLY_PORTFOLIO_PROBLEM_DELAY_MODEL_VALUES: set[DynamicSupplyPortfolioProblemDelayModel] = {
    "longest",
    "on-time",
    "stated",
}


def check_dynamic_supply_portfolio_problem_delay_model(value: str) -> DynamicSupplyPortfolioProblemDelayModel:
    if value in DYNAMIC_SUPPLY_PORTFOLIO_PROBLEM_DELAY_MODEL_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {DYNAMIC_SUPPLY_PORTFOLIO_PROBLEM_DELAY_MODEL_VALUES!r}"
    )
