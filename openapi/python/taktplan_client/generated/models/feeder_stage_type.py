from typing import Literal

FeederStageType = Literal["buffer", "machine"]

FEEDER_STAGE_TYPE_VALUES: set[FeederStageType] = {
    "buffer",
    "machine",
}


def check_feeder_stage_type(value: str) -> FeederStageType:
    if value in FEEDER_STAGE_TYPE_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {FEEDER_STAGE_TYPE_VALUES!r}")
