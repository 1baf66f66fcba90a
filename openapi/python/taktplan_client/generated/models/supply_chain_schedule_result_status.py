from typing import Literal

SupplyChainScheduleResultStatus = Literal["feasible", "infeasible", "optimal", "unknown"]

SUPPLY_CHAIN_SCHEDULE_RESULT_STATUS_VALUES: set[SupplyChainScheduleResultStatus] = {
    "feasible",
    "infeasible",
    "optimal",
    "unknown",
}


def check_supply_chain_schedule_result_status(value: str) -> SupplyChainScheduleResultStatus:
    if value in SUPPLY_CHAIN_SCHEDULE_RESULT_STATUS_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {SUPPLY_CHAIN_SCHEDULE_RESULT_STATUS_VALUES!r}")
