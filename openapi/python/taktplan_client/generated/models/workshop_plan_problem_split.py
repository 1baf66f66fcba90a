from typing import Literal

WorkshopPlanProblemSplit = Literal["even", "optimal"]

WORKSHOP_PLAN_PROBLEM_SPLIT_VALUES: set[WorkshopPlanProblemSplit] = {
    "even",
    "optimal",
}


def check_workshop_plan_problem_split(value: str) -> WorkshopPlanProblemSplit:
    if value in WORKSHOP_PLAN_PROBLEM_SPLIT_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {WORKSHOP_PLAN_PROBLEM_SPLIT_VALUES!r}")
