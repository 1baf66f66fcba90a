from typing import Literal

AssemblyLoadingResultStoppedByType0 = Literal["error", "gap", "method", "proof", "stalled", "time_limit", "user"]

ASSEMBLY_LOADING_RESULT_STOPPED_BY_TYPE_0_VALUES: set[AssemblyLoadingResultStoppedByType0] = {
    "error",
    "gap",
    "method",
    "proof",
    "stalled",
    "time_limit",
    "user",
}


def check_assembly_loading_result_stopped_by_type_0(value: str) -> AssemblyLoadingResultStoppedByType0:
    if value in ASSEMBLY_LOADING_RESULT_STOPPED_BY_TYPE_0_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {ASSEMBLY_LOADING_RESULT_STOPPED_BY_TYPE_0_VALUES!r}")
