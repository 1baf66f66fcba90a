from typing import Literal

SupplyChainScheduleResultStoppedByType0 = Literal["error", "gap", "method", "proof", "stalled", "time_limit", "user"]

SUPPLY_CHAIN_SCHEDULE_RESULT_STOPPED_BY_TYPE_0_VALUES: set[SupplyChainScheduleResultStoppedByType0] = {
    "error",
    "gap",
    "method",
    "proof",
    "stalled",
    "time_limit",
    "user",
}


def check_supply_chain_schedule_result_stopped_by_type_0(value: str) -> SupplyChainScheduleResultStoppedByType0:
    if value in SUPPLY_CHAIN_SCHEDULE_RESULT_STOPPED_BY_TYPE_0_VALUES:
        return value
    raise TypeError(
        f"Unexpected value {value!r}. Expected one of {SUPPLY_CHAIN_SCHEDULE_RESULT_STOPPED_BY_TYPE_0_VALUES!r}"
    )
