from typing import Literal

WorkOrdersResultStatus = Literal["feasible", "infeasible", "optimal", "unknown"]

WORK_ORDERS_RESULT_STATUS_VALUES: set[WorkOrdersResultStatus] = {
    "feasible",
    "infeasible",
    "optimal",
    "unknown",
}


def check_work_orders_result_status(value: str) -> WorkOrdersResultStatus:
    if value in WORK_ORDERS_RESULT_STATUS_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {WORK_ORDERS_RESULT_STATUS_VALUES!r}")
