from typing import Literal

MaterialSupplyResultStoppedByType0 = Literal["error", "gap", "method", "proof", "stalled", "time_limit", "user"]

MATERIAL_SUPPLY_RESULT_STOPPED_BY_TYPE_0_VALUES: set[MaterialSupplyResultStoppedByType0] = {
    "error",
    "gap",
    "method",
    "proof",
    "stalled",
    "time_limit",
    "user",
}


def check_material_supply_result_stopped_by_type_0(value: str) -> MaterialSupplyResultStoppedByType0:
    if value in MATERIAL_SUPPLY_RESULT_STOPPED_BY_TYPE_0_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {MATERIAL_SUPPLY_RESULT_STOPPED_BY_TYPE_0_VALUES!r}")
