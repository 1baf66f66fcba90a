from typing import Literal

HorizonWorkdaysItem = Literal["fri", "mon", "sat", "sun", "thu", "tue", "wed"]

HORIZON_WORKDAYS_ITEM_VALUES: set[HorizonWorkdaysItem] = {
    "fri",
    "mon",
    "sat",
    "sun",
    "thu",
    "tue",
    "wed",
}


def check_horizon_workdays_item(value: str) -> HorizonWorkdaysItem:
    if value in HORIZON_WORKDAYS_ITEM_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {HORIZON_WORKDAYS_ITEM_VALUES!r}")
