from typing import Literal

CalendarTimeUnit = Literal["hour", "minute", "second"]

CALENDAR_TIME_UNIT_VALUES: set[CalendarTimeUnit] = {
    "hour",
    "minute",
    "second",
}


def check_calendar_time_unit(value: str) -> CalendarTimeUnit:
    if value in CALENDAR_TIME_UNIT_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {CALENDAR_TIME_UNIT_VALUES!r}")
