from typing import Literal

ShiftScheduleResultStatus = Literal["feasible", "infeasible", "optimal", "unknown"]

SHIFT_SCHEDULE_RESULT_STATUS_VALUES: set[ShiftScheduleResultStatus] = {
    "feasible",
    "infeasible",
    "optimal",
    "unknown",
}


def check_shift_schedule_result_status(value: str) -> ShiftScheduleResultStatus:
    if value in SHIFT_SCHEDULE_RESULT_STATUS_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {SHIFT_SCHEDULE_RESULT_STATUS_VALUES!r}")
