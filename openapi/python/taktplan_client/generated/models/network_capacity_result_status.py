from typing import Literal

NetworkCapacityResultStatus = Literal["feasible", "infeasible", "optimal", "unknown"]

NETWORK_CAPACITY_RESULT_STATUS_VALUES: set[NetworkCapacityResultStatus] = {
    "feasible",
    "infeasible",
    "optimal",
    "unknown",
}


def check_network_capacity_result_status(value: str) -> NetworkCapacityResultStatus:
    if value in NETWORK_CAPACITY_RESULT_STATUS_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {NETWORK_CAPACITY_RESULT_STATUS_VALUES!r}")
