from typing import Literal

FlowShopProblemSequencing = Literal["batch", "cyclic", "cyclic-batch", "free"]

FLOW_SHOP_PROBLEM_SEQUENCING_VALUES: set[FlowShopProblemSequencing] = {
    "batch",
    "cyclic",
    "cyclic-batch",
    "free",
}


def check_flow_shop_problem_sequencing(value: str) -> FlowShopProblemSequencing:
    if value in FLOW_SHOP_PROBLEM_SEQUENCING_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {FLOW_SHOP_PROBLEM_SEQUENCING_VALUES!r}")
