from typing import Literal

ResultStoppedByType0 = Literal["error", "gap", "method", "proof", "stalled", "time_limit", "user"]

RESULT_STOPPED_BY_TYPE_0_VALUES: set[ResultStoppedByType0] = {
    "error",
    "gap",
    "method",
    "proof",
    "stalled",
    "time_limit",
    "user",
}


def check_result_stopped_by_type_0(value: str) -> ResultStoppedByType0:
    if value in RESULT_STOPPED_BY_TYPE_0_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {RESULT_STOPPED_BY_TYPE_0_VALUES!r}")
