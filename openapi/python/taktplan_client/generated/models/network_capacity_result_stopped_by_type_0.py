from typing import Literal

NetworkCapacityResultStoppedByType0 = Literal["error", "gap", "method", "proof", "stalled", "time_limit", "user"]

NETWORK_CAPACITY_RESULT_STOPPED_BY_TYPE_0_VALUES: set[NetworkCapacityResultStoppedByType0] = {
    "error",
    "gap",
    "method",
    "proof",
    "stalled",
    "time_limit",
    "user",
}


def check_network_capacity_result_stopped_by_type_0(value: str) -> NetworkCapacityResultStoppedByType0:
    if value in NETWORK_CAPACITY_RESULT_STOPPED_BY_TYPE_0_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {NETWORK_CAPACITY_RESULT_STOPPED_BY_TYPE_0_VALUES!r}")
