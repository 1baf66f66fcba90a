from typing import Literal

FeederBalancingProblemSequencing = Literal["batch", "cyclic", "cyclic-batch", "free"]

FEEDER_BALANCING_PROBLEM_SEQUENCING_VALUES: set[FeederBalancingProblemSequencing] = {
    "batch",
    "cyclic",
    "cyclic-batch",
    "free",
}


def check_feeder_balancing_problem_sequencing(value: str) -> FeederBalancingProblemSequencing:
    if value in FEEDER_BALANCING_PROBLEM_SEQUENCING_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {FEEDER_BALANCING_PROBLEM_SEQUENCING_VALUES!r}")
