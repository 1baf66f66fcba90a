from typing import Literal

MoveCause = Literal["cancelled", "changed", "moved", "new"]

MOVE_CAUSE_VALUES: set[MoveCause] = {
    "cancelled",
    "changed",
    "moved",
    "new",
}


def check_move_cause(value: str) -> MoveCause:
    if value in MOVE_CAUSE_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {MOVE_CAUSE_VALUES!r}")
