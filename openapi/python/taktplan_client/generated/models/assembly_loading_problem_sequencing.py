from typing import Literal

AssemblyLoadingProblemSequencing = Literal["batch", "free"]

ASSEMBLY_LOADING_PROBLEM_SEQUENCING_VALUES: set[AssemblyLoadingProblemSequencing] = {
    "batch",
    "free",
}


def check_assembly_loading_problem_sequencing(value: str) -> AssemblyLoadingProblemSequencing:
    if value in ASSEMBLY_LOADING_PROBLEM_SEQUENCING_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {ASSEMBLY_LOADING_PROBLEM_SEQUENCING_VALUES!r}")
