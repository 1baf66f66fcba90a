from typing import Literal

PromiseDecision = Literal["accepted", "committed", "delayed", "rejected"]

PROMISE_DECISION_VALUES: set[PromiseDecision] = {
    "accepted",
    "committed",
    "delayed",
    "rejected",
}


def check_promise_decision(value: str) -> PromiseDecision:
    if value in PROMISE_DECISION_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {PROMISE_DECISION_VALUES!r}")
