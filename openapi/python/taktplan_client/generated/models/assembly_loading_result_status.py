from typing import Literal

AssemblyLoadingResultStatus = Literal["feasible", "infeasible", "optimal", "unknown"]

ASSEMBLY_LOADING_RESULT_STATUS_VALUES: set[AssemblyLoadingResultStatus] = {
    "feasible",
    "infeasible",
    "optimal",
    "unknown",
}


def check_assembly_loading_result_status(value: str) -> AssemblyLoadingResultStatus:
    if value in ASSEMBLY_LOADING_RESULT_STATUS_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {ASSEMBLY_LOADING_RESULT_STATUS_VALUES!r}")
