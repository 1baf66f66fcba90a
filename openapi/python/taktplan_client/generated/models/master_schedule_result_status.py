from typing import Literal

MasterScheduleResultStatus = Literal["feasible", "infeasible", "optimal", "unknown"]

MASTER_SCHEDULE_RESULT_STATUS_VALUES: set[MasterScheduleResultStatus] = {
    "feasible",
    "infeasible",
    "optimal",
    "unknown",
}


def check_master_schedule_result_status(value: str) -> MasterScheduleResultStatus:
    if value in MASTER_SCHEDULE_RESULT_STATUS_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {MASTER_SCHEDULE_RESULT_STATUS_VALUES!r}")
