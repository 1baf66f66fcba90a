from typing import Literal

MaterialSupplyResultStatus = Literal["feasible", "infeasible", "optimal", "unknown"]

MATERIAL_SUPPLY_RESULT_STATUS_VALUES: set[MaterialSupplyResultStatus] = {
    "feasible",
    "infeasible",
    "optimal",
    "unknown",
}


def check_material_supply_result_status(value: str) -> MaterialSupplyResultStatus:
    if value in MATERIAL_SUPPLY_RESULT_STATUS_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {MATERIAL_SUPPLY_RESULT_STATUS_VALUES!r}")
