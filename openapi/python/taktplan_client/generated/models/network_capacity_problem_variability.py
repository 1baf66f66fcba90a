from typing import Literal

NetworkCapacityProblemVariability = Literal["given", "propagated"]

NETWORK_CAPACITY_PROBLEM_VARIABILITY_VALUES: set[NetworkCapacityProblemVariability] = {
    "given",
    "propagated",
}


def check_network_capacity_problem_variability(value: str) -> NetworkCapacityProblemVariability:
    if value in NETWORK_CAPACITY_PROBLEM_VARIABILITY_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {NETWORK_CAPACITY_PROBLEM_VARIABILITY_VALUES!r}")
