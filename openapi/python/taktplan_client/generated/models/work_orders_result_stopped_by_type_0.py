from typing import Literal

WorkOrdersResultStoppedByType0 = Literal["error", "gap", "method", "proof", "stalled", "time_limit", "user"]

WORK_ORDERS_RESULT_STOPPED_BY_TYPE_0_VALUES: set[WorkOrdersResultStoppedByType0] = {
    "error",
    "gap",
    "method",
    "proof",
    "stalled",
    "time_limit",
    "user",
}


def check_work_orders_result_stopped_by_type_0(value: str) -> WorkOrdersResultStoppedByType0:
    if value in WORK_ORDERS_RESULT_STOPPED_BY_TYPE_0_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {WORK_ORDERS_RESULT_STOPPED_BY_TYPE_0_VALUES!r}")
