from typing import Literal

DynamicSupplyPortfolioProblemScenarios = Literal["all", "lasting-disruption", "single-disruption"]

DYNAMIC_SUPPLY_PORTFOLIO_PROBLEM_SCENARIOS_VALUES: set[DynamicSupplyPortfolioProblemScenarios] = {
    "all",
    "lasting-disruption",
    "single-disruption",
}


def check_dynamic_supply_portfolio_problem_scenarios(value: str) -> DynamicSupplyPortfolioProblemScenarios:
    if value in DYNAMIC_SUPPLY_PORTFOLIO_PROBLEM_SCENARIOS_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {DYNAMIC_SUPPLY_PORTFOLIO_PROBLEM_SCENARIOS_VALUES!r}"
    )
