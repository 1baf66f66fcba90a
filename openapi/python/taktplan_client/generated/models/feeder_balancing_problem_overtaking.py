from typing import Literal

FeederBalancingProblemOvertaking = Literal["anywhere", "never", "parallel"]

FEEDER_BALANCING_PROBLEM_OVERTAKING_VALUES: set[FeederBalancingProblemOvertaking] = {
    "anywhere",
    "never",
    "parallel",
}


def check_feeder_balancing_problem_overtaking(value: str) -> FeederBalancingProblemOvertaking:
    if value in FEEDER_BALANCING_PROBLEM_OVERTAKING_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {FEEDER_BALANCING_PROBLEM_OVERTAKING_VALUES!r}")
