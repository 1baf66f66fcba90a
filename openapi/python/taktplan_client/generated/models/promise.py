from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.promise_decision import PromiseDecision, check_promise_decision
from ..types import UNSET, Unset

T = TypeVar("T", bound="Promise")


@_attrs_define
class Promise:
    """
    Attributes:
        order (str): The order.
        decision (PromiseDecision): `accepted` keeps the date that was asked for.
        period (int | None): The promised period; null if it is rejected.
        delay (int): Periods after `due`.
        date (str | Unset): Its date, if the horizon has a `start`.
    """

    order: str
    decision: PromiseDecision
    period: int | None
    delay: int
    date: str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        order = self.order

        decision: str = self.decision

        period: int | None
        period = self.period

        delay = self.delay

        date = self.date

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "order": order,
                "decision": decision,
                "period": period,
                "delay": delay,
            }
        )
        if date is not UNSET:
            field_dict["date"] = date

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        order = d.pop("order")

        decision = check_promise_decision(d.pop("decision"))

        def _parse_period(data: object) -> int | None:
            if data is None:
                return data
            return cast(int | None, data)

        period = _parse_period(d.pop("period"))

        delay = d.pop("delay")

        date = d.pop("date", UNSET)

        promise = cls(
            order=order,
            decision=decision,
            period=period,
            delay=delay,
            date=date,
        )

        return promise
