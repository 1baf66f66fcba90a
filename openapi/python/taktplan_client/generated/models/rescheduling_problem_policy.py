from typing import Literal

ReschedulingProblemPolicy = Literal["all", "awaiting-material", "none"]

RESCHEDULING_PROBLEM_POLICY_VALUES: set[ReschedulingProblemPolicy] = {
    "all",
    "awaiting-material",
    "none",
}


def check_rescheduling_problem_policy(value: str) -> ReschedulingProblemPolicy:
    if value in RESCHEDULING_PROBLEM_POLICY_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {RESCHEDULING_PROBLEM_POLICY_VALUES!r}")
