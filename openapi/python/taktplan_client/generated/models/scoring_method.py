from typing import Literal

ScoringMethod = Literal["exact", "sample"]

SCORING_METHOD_VALUES: set[ScoringMethod] = {
    "exact",
    "sample",
}


def check_scoring_method(value: str) -> ScoringMethod:
    if value in SCORING_METHOD_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {SCORING_METHOD_VALUES!r}")
