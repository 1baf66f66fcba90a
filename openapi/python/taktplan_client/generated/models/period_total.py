from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="PeriodTotal")


@_attrs_define
class PeriodTotal:
    """
    Attributes:
        period (int): The period, counted from 1.
        production (int): Units made.
        utilization (float | None): All stages' work over all their capacity; null if no stage has time.
        machines (int): The fewest machines that hold the load, over all stages.
        input_stock (float): Units of released material that wait at the period's end.
        output_stock (float): Finished units that wait for their due date at the period's end.
        date (str | Unset): Its date, or its week's first, if the horizon has a `start`.
    """

    period: int
    production: int
    utilization: float | None
    machines: int
    input_stock: float
    output_stock: float
    date: str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        period = self.period

        production = self.production

        utilization: float | None
        utilization = self.utilization

        machines = self.machines

        input_stock = self.input_stock

        output_stock = self.output_stock

        date = self.date

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "period": period,
                "production": production,
                "utilization": utilization,
                "machines": machines,
                "input_stock": input_stock,
                "output_stock": output_stock,
            }
        )
        if date is not UNSET:
            field_dict["date"] = date

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        period = d.pop("period")

        production = d.pop("production")

        def _parse_utilization(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        utilization = _parse_utilization(d.pop("utilization"))

        machines = d.pop("machines")

        input_stock = d.pop("input_stock")

        output_stock = d.pop("output_stock")

        date = d.pop("date", UNSET)

        period_total = cls(
            period=period,
            production=production,
            utilization=utilization,
            machines=machines,
            input_stock=input_stock,
            output_stock=output_stock,
            date=date,
        )

        return period_total
