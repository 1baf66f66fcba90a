from typing import Literal

LotSizingResultStatus = Literal["feasible", "infeasible", "optimal", "unknown"]

LOT_SIZING_RESULT_STATUS_VALUES: set[LotSizingResultStatus] = {
    "feasible",
    "infeasible",
    "optimal",
    "unknown",
}


def check_lot_sizing_result_status(value: str) -> LotSizingResultStatus:
    if value in LOT_SIZING_RESULT_STATUS_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {LOT_SIZING_RESULT_STATUS_VALUES!r}")
