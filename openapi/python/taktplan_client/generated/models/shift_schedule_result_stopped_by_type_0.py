from typing import Literal

ShiftScheduleResultStoppedByType0 = Literal["error", "gap", "method", "proof", "stalled", "time_limit", "user"]

SHIFT_SCHEDULE_RESULT_STOPPED_BY_TYPE_0_VALUES: set[ShiftScheduleResultStoppedByType0] = {
    "error",
    "gap",
    "method",
    "proof",
    "stalled",
    "time_limit",
    "user",
}


def check_shift_schedule_result_stopped_by_type_0(value: str) -> ShiftScheduleResultStoppedByType0:
    if value in SHIFT_SCHEDULE_RESULT_STOPPED_BY_TYPE_0_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {SHIFT_SCHEDULE_RESULT_STOPPED_BY_TYPE_0_VALUES!r}")
