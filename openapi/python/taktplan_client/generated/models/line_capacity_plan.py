from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.line_rate import LineRate
    from ..models.line_run import LineRun
    from ..models.product_sales import ProductSales
    from ..models.uncertainty import Uncertainty


T = TypeVar("T", bound="LineCapacityPlan")


@_attrs_define
class LineCapacityPlan:
    """
    Attributes:
        builds (list[LineRate]): The top rate of each line that has a `build_cost`.
        runs (list[LineRun]): Each line that runs, by scenario and period.
        sales (list[ProductSales]): A row for each scenario, period and product.
        uncertainty (None | Uncertainty): Null with only one scenario.
    """

    builds: list[LineRate]
    runs: list[LineRun]
    sales: list[ProductSales]
    uncertainty: None | Uncertainty

    def to_dict(self) -> dict[str, Any]:
        from ..models.uncertainty import Uncertainty  # noqa: PLC0415

        builds = []
        for builds_item_data in self.builds:
            builds_item = builds_item_data.to_dict()
            builds.append(builds_item)

        runs = []
        for runs_item_data in self.runs:
            runs_item = runs_item_data.to_dict()
            runs.append(runs_item)

        sales = []
        for sales_item_data in self.sales:
            sales_item = sales_item_data.to_dict()
            sales.append(sales_item)

        uncertainty: dict[str, Any] | None
        if isinstance(self.uncertainty, Uncertainty):
            uncertainty = self.uncertainty.to_dict()
        else:
            uncertainty = self.uncertainty

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "builds": builds,
                "runs": runs,
                "sales": sales,
                "uncertainty": uncertainty,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.line_rate import LineRate  # noqa: PLC0415
        from ..models.line_run import LineRun  # noqa: PLC0415
        from ..models.product_sales import ProductSales  # noqa: PLC0415
        from ..models.uncertainty import Uncertainty  # noqa: PLC0415

        d = dict(src_dict)
        builds = []
        _builds = d.pop("builds")
        for builds_item_data in _builds:
            builds_item = LineRate.from_dict(builds_item_data)

            builds.append(builds_item)

        runs = []
        _runs = d.pop("runs")
        for runs_item_data in _runs:
            runs_item = LineRun.from_dict(runs_item_data)

            runs.append(runs_item)

        sales = []
        _sales = d.pop("sales")
        for sales_item_data in _sales:
            sales_item = ProductSales.from_dict(sales_item_data)

            sales.append(sales_item)

        def _parse_uncertainty(data: object) -> None | Uncertainty:
            if data is None:
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                uncertainty_type_0 = Uncertainty.from_dict(data)

                return uncertainty_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | Uncertainty, data)

        uncertainty = _parse_uncertainty(d.pop("uncertainty"))

        line_capacity_plan = cls(
            builds=builds,
            runs=runs,
            sales=sales,
            uncertainty=uncertainty,
        )

        return line_capacity_plan
