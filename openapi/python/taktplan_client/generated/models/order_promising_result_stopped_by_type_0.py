from typing import Literal

OrderPromisingResultStoppedByType0 = Literal["error", "gap", "method", "proof", "stalled", "time_limit", "user"]

ORDER_PROMISING_RESULT_STOPPED_BY_TYPE_0_VALUES: set[OrderPromisingResultStoppedByType0] = {
    "error",
    "gap",
    "method",
    "proof",
    "stalled",
    "time_limit",
    "user",
}


def check_order_promising_result_stopped_by_type_0(value: str) -> OrderPromisingResultStoppedByType0:
    if value in ORDER_PROMISING_RESULT_STOPPED_BY_TYPE_0_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {ORDER_PROMISING_RESULT_STOPPED_BY_TYPE_0_VALUES!r}")
