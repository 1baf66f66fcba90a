from typing import Literal

AssemblyLoadingProblemRouting = Literal["alternative", "fixed"]

ASSEMBLY_LOADING_PROBLEM_ROUTING_VALUES: set[AssemblyLoadingProblemRouting] = {
    "alternative",
    "fixed",
}


def check_assembly_loading_problem_routing(value: str) -> AssemblyLoadingProblemRouting:
    if value in ASSEMBLY_LOADING_PROBLEM_ROUTING_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {ASSEMBLY_LOADING_PROBLEM_ROUTING_VALUES!r}")
