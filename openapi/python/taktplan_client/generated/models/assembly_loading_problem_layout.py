from typing import Literal

AssemblyLoadingProblemLayout = Literal["line", "system"]

ASSEMBLY_LOADING_PROBLEM_LAYOUT_VALUES: set[AssemblyLoadingProblemLayout] = {
    "line",
    "system",
}


def check_assembly_loading_problem_layout(value: str) -> AssemblyLoadingProblemLayout:
    if value in ASSEMBLY_LOADING_PROBLEM_LAYOUT_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {ASSEMBLY_LOADING_PROBLEM_LAYOUT_VALUES!r}")
