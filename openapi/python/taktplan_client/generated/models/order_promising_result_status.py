from typing import Literal

OrderPromisingResultStatus = Literal["feasible", "infeasible", "optimal", "unknown"]

ORDER_PROMISING_RESULT_STATUS_VALUES: set[OrderPromisingResultStatus] = {
    "feasible",
    "infeasible",
    "optimal",
    "unknown",
}


def check_order_promising_result_status(value: str) -> OrderPromisingResultStatus:
    if value in ORDER_PROMISING_RESULT_STATUS_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {ORDER_PROMISING_RESULT_STATUS_VALUES!r}")
