from typing import Literal

FlowShopResultStatus = Literal["feasible", "infeasible", "optimal", "unknown"]

FLOW_SHOP_RESULT_STATUS_VALUES: set[FlowShopResultStatus] = {
    "feasible",
    "infeasible",
    "optimal",
    "unknown",
}


def check_flow_shop_result_status(value: str) -> FlowShopResultStatus:
    if value in FLOW_SHOP_RESULT_STATUS_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {FLOW_SHOP_RESULT_STATUS_VALUES!r}")
