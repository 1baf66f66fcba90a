from typing import Literal

MaterialSupplyProblemPolicy = Literal["common-cycle", "flexible", "independent-cycles"]

MATERIAL_SUPPLY_PROBLEM_POLICY_VALUES: set[MaterialSupplyProblemPolicy] = {
    "common-cycle",
    "flexible",
    "independent-cycles",
}


def check_material_supply_problem_policy(value: str) -> MaterialSupplyProblemPolicy:
    if value in MATERIAL_SUPPLY_PROBLEM_POLICY_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {MATERIAL_SUPPLY_PROBLEM_POLICY_VALUES!r}")
