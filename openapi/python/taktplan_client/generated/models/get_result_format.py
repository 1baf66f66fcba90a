from typing import Literal

GetResultFormat = Literal["b2mml", "csv", "html", "json", "xlsx"]

GET_RESULT_FORMAT_VALUES: set[GetResultFormat] = {
    "b2mml",
    "csv",
    "html",
    "json",
    "xlsx",
}


def check_get_result_format(value: str) -> GetResultFormat:
    if value in GET_RESULT_FORMAT_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {GET_RESULT_FORMAT_VALUES!r}")
