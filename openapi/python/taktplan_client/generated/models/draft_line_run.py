from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="DraftLineRun")


@_attrs_define
class DraftLineRun:
    """A line in a period.

    Attributes:
        plant (str): The line's plant.
        product (str): Its product.
        rate (float): Units an hour.
        normal_hours (float): Hours that it runs in normal time.
        period (int | str): The period: its number or its date.
        scenario (int | Unset): The scenario, counted from 1; the first by default.
        overtime_hours (float | Unset): Hours that it runs in overtime.
        quantity (float | Unset): Units made. `evaluate` works it out anew.
        date (str | Unset): Ignored.
    """

    plant: str
    product: str
    rate: float
    normal_hours: float
    period: int | str
    scenario: int | Unset = UNSET
    overtime_hours: float | Unset = UNSET
    quantity: float | Unset = UNSET
    date: str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        plant = self.plant

        product = self.product

        rate = self.rate

        normal_hours = self.normal_hours

        period: int | str
        period = self.period

        scenario = self.scenario

        overtime_hours = self.overtime_hours

        quantity = self.quantity

        date = self.date

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "plant": plant,
                "product": product,
                "rate": rate,
                "normal_hours": normal_hours,
                "period": period,
            }
        )
        if scenario is not UNSET:
            field_dict["scenario"] = scenario
        if overtime_hours is not UNSET:
            field_dict["overtime_hours"] = overtime_hours
        if quantity is not UNSET:
            field_dict["quantity"] = quantity
        if date is not UNSET:
            field_dict["date"] = date

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        plant = d.pop("plant")

        product = d.pop("product")

        rate = d.pop("rate")

        normal_hours = d.pop("normal_hours")

        def _parse_period(data: object) -> int | str:
            return cast(int | str, data)

        period = _parse_period(d.pop("period"))

        scenario = d.pop("scenario", UNSET)

        overtime_hours = d.pop("overtime_hours", UNSET)

        quantity = d.pop("quantity", UNSET)

        date = d.pop("date", UNSET)

        draft_line_run = cls(
            plant=plant,
            product=product,
            rate=rate,
            normal_hours=normal_hours,
            period=period,
            scenario=scenario,
            overtime_hours=overtime_hours,
            quantity=quantity,
            date=date,
        )

        return draft_line_run
