from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.draft_promise_decision import DraftPromiseDecision, check_draft_promise_decision
from ..types import UNSET, Unset

T = TypeVar("T", bound="DraftPromise")


@_attrs_define
class DraftPromise:
    """
    Attributes:
        order (str): The order.
        period (int | None | str): The promised period or date; null rejects the order.
        decision (DraftPromiseDecision | Unset): Ignored: it follows from the period.
        date (str | Unset): Ignored.
        delay (int | Unset): Ignored.
    """

    order: str
    period: int | None | str
    decision: DraftPromiseDecision | Unset = UNSET
    date: str | Unset = UNSET
    delay: int | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        order = self.order

        period: int | None | str
        period = self.period

        decision: str | Unset = UNSET
        if not isinstance(self.decision, Unset):
            decision = self.decision

        date = self.date

        delay = self.delay

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "order": order,
                "period": period,
            }
        )
        if decision is not UNSET:
            field_dict["decision"] = decision
        if date is not UNSET:
            field_dict["date"] = date
        if delay is not UNSET:
            field_dict["delay"] = delay

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        order = d.pop("order")

        def _parse_period(data: object) -> int | None | str:
            if data is None:
                return data
            return cast(int | None | str, data)

        period = _parse_period(d.pop("period"))

        _decision = d.pop("decision", UNSET)
        decision: DraftPromiseDecision | Unset
        if isinstance(_decision, Unset):
            decision = UNSET
        else:
            decision = check_draft_promise_decision(_decision)

        date = d.pop("date", UNSET)

        delay = d.pop("delay", UNSET)

        draft_promise = cls(
            order=order,
            period=period,
            decision=decision,
            date=date,
            delay=delay,
        )

        return draft_promise
