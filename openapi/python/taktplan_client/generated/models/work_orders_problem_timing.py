from typing import Literal

WorkOrdersProblemTiming = Literal["early", "late"]

WORK_ORDERS_PROBLEM_TIMING_VALUES: set[WorkOrdersProblemTiming] = {
    "early",
    "late",
}


def check_work_orders_problem_timing(value: str) -> WorkOrdersProblemTiming:
    if value in WORK_ORDERS_PROBLEM_TIMING_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {WORK_ORDERS_PROBLEM_TIMING_VALUES!r}")
