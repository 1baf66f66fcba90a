from typing import Literal

WorkshopPlanResultStoppedByType0 = Literal["error", "gap", "method", "proof", "stalled", "time_limit", "user"]

WORKSHOP_PLAN_RESULT_STOPPED_BY_TYPE_0_VALUES: set[WorkshopPlanResultStoppedByType0] = {
    "error",
    "gap",
    "method",
    "proof",
    "stalled",
    "time_limit",
    "user",
}


def check_workshop_plan_result_stopped_by_type_0(value: str) -> WorkshopPlanResultStoppedByType0:
    if value in WORKSHOP_PLAN_RESULT_STOPPED_BY_TYPE_0_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {WORKSHOP_PLAN_RESULT_STOPPED_BY_TYPE_0_VALUES!r}")
