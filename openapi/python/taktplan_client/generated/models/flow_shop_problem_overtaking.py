from typing import Literal

FlowShopProblemOvertaking = Literal["anywhere", "never", "parallel"]

FLOW_SHOP_PROBLEM_OVERTAKING_VALUES: set[FlowShopProblemOvertaking] = {
    "anywhere",
    "never",
    "parallel",
}


def check_flow_shop_problem_overtaking(value: str) -> FlowShopProblemOvertaking:
    if value in FLOW_SHOP_PROBLEM_OVERTAKING_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {FLOW_SHOP_PROBLEM_OVERTAKING_VALUES!r}")
