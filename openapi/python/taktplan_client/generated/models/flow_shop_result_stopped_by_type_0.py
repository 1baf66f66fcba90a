from typing import Literal

FlowShopResultStoppedByType0 = Literal["error", "gap", "method", "proof", "stalled", "time_limit", "user"]

FLOW_SHOP_RESULT_STOPPED_BY_TYPE_0_VALUES: set[FlowShopResultStoppedByType0] = {
    "error",
    "gap",
    "method",
    "proof",
    "stalled",
    "time_limit",
    "user",
}


def check_flow_shop_result_stopped_by_type_0(value: str) -> FlowShopResultStoppedByType0:
    if value in FLOW_SHOP_RESULT_STOPPED_BY_TYPE_0_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {FLOW_SHOP_RESULT_STOPPED_BY_TYPE_0_VALUES!r}")
