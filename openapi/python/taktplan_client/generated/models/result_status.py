from typing import Literal

ResultStatus = Literal["feasible", "infeasible", "optimal", "unknown"]

RESULT_STATUS_VALUES: set[ResultStatus] = {
    "feasible",
    "infeasible",
    "optimal",
    "unknown",
}


def check_result_status(value: str) -> ResultStatus:
    if value in RESULT_STATUS_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {RESULT_STATUS_VALUES!r}")
