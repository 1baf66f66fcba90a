from typing import Literal

SharedBufferSide = Literal["input", "output"]

SHARED_BUFFER_SIDE_VALUES: set[SharedBufferSide] = {
    "input",
    "output",
}


def check_shared_buffer_side(value: str) -> SharedBufferSide:
    if value in SHARED_BUFFER_SIDE_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {SHARED_BUFFER_SIDE_VALUES!r}")
