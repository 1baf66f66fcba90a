from typing import Literal

LineCapacityResultStatus = Literal["feasible", "infeasible", "optimal", "unknown"]

LINE_CAPACITY_RESULT_STATUS_VALUES: set[LineCapacityResultStatus] = {
    "feasible",
    "infeasible",
    "optimal",
    "unknown",
}


def check_line_capacity_result_status(value: str) -> LineCapacityResultStatus:
    if value in LINE_CAPACITY_RESULT_STATUS_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {LINE_CAPACITY_RESULT_STATUS_VALUES!r}")
