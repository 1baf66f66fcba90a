from typing import Literal

ReschedulingResultStoppedByType0 = Literal["error", "gap", "method", "proof", "stalled", "time_limit", "user"]

RESCHEDULING_RESULT_STOPPED_BY_TYPE_0_VALUES: set[ReschedulingResultStoppedByType0] = {
    "error",
    "gap",
    "method",
    "proof",
    "stalled",
    "time_limit",
    "user",
}


def check_rescheduling_result_stopped_by_type_0(value: str) -> ReschedulingResultStoppedByType0:
    if value in RESCHEDULING_RESULT_STOPPED_BY_TYPE_0_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {RESCHEDULING_RESULT_STOPPED_BY_TYPE_0_VALUES!r}")
