from typing import Literal

FeederBalancingResultStatus = Literal["feasible", "infeasible", "optimal", "unknown"]

FEEDER_BALANCING_RESULT_STATUS_VALUES: set[FeederBalancingResultStatus] = {
    "feasible",
    "infeasible",
    "optimal",
    "unknown",
}


def check_feeder_balancing_result_status(value: str) -> FeederBalancingResultStatus:
    if value in FEEDER_BALANCING_RESULT_STATUS_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {FEEDER_BALANCING_RESULT_STATUS_VALUES!r}")
