from typing import Literal

ReschedulingResultStatus = Literal["feasible", "infeasible", "optimal", "unknown"]

RESCHEDULING_RESULT_STATUS_VALUES: set[ReschedulingResultStatus] = {
    "feasible",
    "infeasible",
    "optimal",
    "unknown",
}


def check_rescheduling_result_status(value: str) -> ReschedulingResultStatus:
    if value in RESCHEDULING_RESULT_STATUS_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {RESCHEDULING_RESULT_STATUS_VALUES!r}")
