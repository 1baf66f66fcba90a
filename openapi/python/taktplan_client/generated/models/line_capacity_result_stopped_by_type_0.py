from typing import Literal

LineCapacityResultStoppedByType0 = Literal["error", "gap", "method", "proof", "stalled", "time_limit", "user"]

LINE_CAPACITY_RESULT_STOPPED_BY_TYPE_0_VALUES: set[LineCapacityResultStoppedByType0] = {
    "error",
    "gap",
    "method",
    "proof",
    "stalled",
    "time_limit",
    "user",
}


def check_line_capacity_result_stopped_by_type_0(value: str) -> LineCapacityResultStoppedByType0:
    if value in LINE_CAPACITY_RESULT_STOPPED_BY_TYPE_0_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {LINE_CAPACITY_RESULT_STOPPED_BY_TYPE_0_VALUES!r}")
