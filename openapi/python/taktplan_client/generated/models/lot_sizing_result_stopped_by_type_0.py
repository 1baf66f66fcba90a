from typing import Literal

LotSizingResultStoppedByType0 = Literal["error", "gap", "method", "proof", "stalled", "time_limit", "user"]

LOT_SIZING_RESULT_STOPPED_BY_TYPE_0_VALUES: set[LotSizingResultStoppedByType0] = {
    "error",
    "gap",
    "method",
    "proof",
    "stalled",
    "time_limit",
    "user",
}


def check_lot_sizing_result_stopped_by_type_0(value: str) -> LotSizingResultStoppedByType0:
    if value in LOT_SIZING_RESULT_STOPPED_BY_TYPE_0_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {LOT_SIZING_RESULT_STOPPED_BY_TYPE_0_VALUES!r}")
