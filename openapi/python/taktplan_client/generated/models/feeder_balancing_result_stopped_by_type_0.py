from typing import Literal

FeederBalancingResultStoppedByType0 = Literal["error", "gap", "method", "proof", "stalled", "time_limit", "user"]

FEEDER_BALANCING_RESULT_STOPPED_BY_TYPE_0_VALUES: set[FeederBalancingResultStoppedByType0] = {
    "error",
    "gap",
    "method",
    "proof",
    "stalled",
    "time_limit",
    "user",
}


def check_feeder_balancing_result_stopped_by_type_0(value: str) -> FeederBalancingResultStoppedByType0:
    if value in FEEDER_BALANCING_RESULT_STOPPED_BY_TYPE_0_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {FEEDER_BALANCING_RESULT_STOPPED_BY_TYPE_0_VALUES!r}")
