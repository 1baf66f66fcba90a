from typing import Literal

MasterScheduleResultStoppedByType0 = Literal["error", "gap", "method", "proof", "stalled", "time_limit", "user"]

MASTER_SCHEDULE_RESULT_STOPPED_BY_TYPE_0_VALUES: set[MasterScheduleResultStoppedByType0] = {
    "error",
    "gap",
    "method",
    "proof",
    "stalled",
    "time_limit",
    "user",
}


def check_master_schedule_result_stopped_by_type_0(value: str) -> MasterScheduleResultStoppedByType0:
    if value in MASTER_SCHEDULE_RESULT_STOPPED_BY_TYPE_0_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {MASTER_SCHEDULE_RESULT_STOPPED_BY_TYPE_0_VALUES!r}")
