from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="ChainStock")


@_attrs_define
class ChainStock:
    """
    Attributes:
        period (int): The period, counted from 1.
        at_suppliers (float): Parts at the suppliers at the period's end.
        in_transit (float): Parts on the way.
        at_producer (float): Parts at the producer.
        finished (float): Finished units that wait for their due date.
        date (str | Unset): Its date, or its week's first, if the horizon has a `start`.
    """

    period: int
    at_suppliers: float
    in_transit: float
    at_producer: float
    finished: float
    date: str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        period = self.period

        at_suppliers = self.at_suppliers

        in_transit = self.in_transit

        at_producer = self.at_producer

        finished = self.finished

        date = self.date

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "period": period,
                "at_suppliers": at_suppliers,
                "in_transit": in_transit,
                "at_producer": at_producer,
                "finished": finished,
            }
        )
        if date is not UNSET:
            field_dict["date"] = date

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        period = d.pop("period")

        at_suppliers = d.pop("at_suppliers")

        in_transit = d.pop("in_transit")

        at_producer = d.pop("at_producer")

        finished = d.pop("finished")

        date = d.pop("date", UNSET)

        chain_stock = cls(
            period=period,
            at_suppliers=at_suppliers,
            in_transit=in_transit,
            at_producer=at_producer,
            finished=finished,
            date=date,
        )

        return chain_stock
