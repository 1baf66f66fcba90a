from typing import Literal

HorizonUnit = Literal["day", "week"]

HORIZON_UNIT_VALUES: set[HorizonUnit] = {
    "day",
    "week",
}


def check_horizon_unit(value: str) -> HorizonUnit:
    if value in HORIZON_UNIT_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {HORIZON_UNIT_VALUES!r}")
