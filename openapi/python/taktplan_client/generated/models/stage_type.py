from typing import Literal

StageType = Literal["buffer", "machine"]

STAGE_TYPE_VALUES: set[StageType] = {
    "buffer",
    "machine",
}


def check_stage_type(value: str) -> StageType:
    if value in STAGE_TYPE_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {STAGE_TYPE_VALUES!r}")
