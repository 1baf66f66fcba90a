from typing import Literal

ShiftDaysItem = Literal["fri", "mon", "sat", "sun", "thu", "tue", "wed"]

SHIFT_DAYS_ITEM_VALUES: set[ShiftDaysItem] = {
    "fri",
    "mon",
    "sat",
    "sun",
    "thu",
    "tue",
    "wed",
}


def check_shift_days_item(value: str) -> ShiftDaysItem:
    if value in SHIFT_DAYS_ITEM_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {SHIFT_DAYS_ITEM_VALUES!r}")
