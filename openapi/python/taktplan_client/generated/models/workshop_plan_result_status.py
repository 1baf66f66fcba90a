from typing import Literal

WorkshopPlanResultStatus = Literal["feasible", "infeasible", "optimal", "unknown"]

WORKSHOP_PLAN_RESULT_STATUS_VALUES: set[WorkshopPlanResultStatus] = {
    "feasible",
    "infeasible",
    "optimal",
    "unknown",
}


def check_workshop_plan_result_status(value: str) -> WorkshopPlanResultStatus:
    if value in WORKSHOP_PLAN_RESULT_STATUS_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {WORKSHOP_PLAN_RESULT_STATUS_VALUES!r}")
