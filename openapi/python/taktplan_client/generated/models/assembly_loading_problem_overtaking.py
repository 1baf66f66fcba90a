from typing import Literal

AssemblyLoadingProblemOvertaking = Literal["anywhere", "parallel"]

ASSEMBLY_LOADING_PROBLEM_OVERTAKING_VALUES: set[AssemblyLoadingProblemOvertaking] = {
    "anywhere",
    "parallel",
}


def check_assembly_loading_problem_overtaking(value: str) -> AssemblyLoadingProblemOvertaking:
    if value in ASSEMBLY_LOADING_PROBLEM_OVERTAKING_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {ASSEMBLY_LOADING_PROBLEM_OVERTAKING_VALUES!r}")
