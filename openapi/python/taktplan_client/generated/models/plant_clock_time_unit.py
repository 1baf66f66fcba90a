from typing import Literal

PlantClockTimeUnit = Literal["hour", "minute", "second"]

PLANT_CLOCK_TIME_UNIT_VALUES: set[PlantClockTimeUnit] = {
    "hour",
    "minute",
    "second",
}


def check_plant_clock_time_unit(value: str) -> PlantClockTimeUnit:
    if value in PLANT_CLOCK_TIME_UNIT_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {PLANT_CLOCK_TIME_UNIT_VALUES!r}")
