from typing import Literal

DraftPromiseDecision = Literal["accepted", "committed", "delayed", "rejected"]

DRAFT_PROMISE_DECISION_VALUES: set[DraftPromiseDecision] = {
    "accepted",
    "committed",
    "delayed",
    "rejected",
}


def check_draft_promise_decision(value: str) -> DraftPromiseDecision:
    if value in DRAFT_PROMISE_DECISION_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {DRAFT_PROMISE_DECISION_VALUES!r}")
