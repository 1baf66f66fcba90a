from typing import Literal

GetRequestFormat = Literal["json", "xlsx"]

GET_REQUEST_FORMAT_VALUES: set[GetRequestFormat] = {
    "json",
    "xlsx",
}


def check_get_request_format(value: str) -> GetRequestFormat:
    if value in GET_REQUEST_FORMAT_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {GET_REQUEST_FORMAT_VALUES!r}")
