from typing import Literal

FeederBalancingProblemMachineChoice = Literal["free", "rotation"]

FEEDER_BALANCING_PROBLEM_MACHINE_CHOICE_VALUES: set[FeederBalancingProblemMachineChoice] = {
    "free",
    "rotation",
}


def check_feeder_balancing_problem_machine_choice(value: str) -> FeederBalancingProblemMachineChoice:
    if value in FEEDER_BALANCING_PROBLEM_MACHINE_CHOICE_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {FEEDER_BALANCING_PROBLEM_MACHINE_CHOICE_VALUES!r}")
