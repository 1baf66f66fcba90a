from typing import Literal

FlowShopProblemMachineChoice = Literal["free", "rotation"]

FLOW_SHOP_PROBLEM_MACHINE_CHOICE_VALUES: set[FlowShopProblemMachineChoice] = {
    "free",
    "rotation",
}


def check_flow_shop_problem_machine_choice(value: str) -> FlowShopProblemMachineChoice:
    if value in FLOW_SHOP_PROBLEM_MACHINE_CHOICE_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {FLOW_SHOP_PROBLEM_MACHINE_CHOICE_VALUES!r}")
