from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.draft_line_run import DraftLineRun
    from ..models.line_rate import LineRate
    from ..models.product_sales import ProductSales
    from ..models.uncertainty import Uncertainty


T = TypeVar("T", bound="LineCapacityDraft")


@_attrs_define
class LineCapacityDraft:
    """
    Attributes:
        runs (list[DraftLineRun]): Each line that runs, by scenario and period.
        builds (list[LineRate] | Unset): The top rate of each line that has a `build_cost`; 0 by default.
        sales (list[ProductSales] | Unset): Ignored.
        uncertainty (None | Uncertainty | Unset): Only its `mean_demand_profit` is kept.
    """

    runs: list[DraftLineRun]
    builds: list[LineRate] | Unset = UNSET
    sales: list[ProductSales] | Unset = UNSET
    uncertainty: None | Uncertainty | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.uncertainty import Uncertainty  # noqa: PLC0415

        runs = []
        for runs_item_data in self.runs:
            runs_item = runs_item_data.to_dict()
            runs.append(runs_item)

        builds: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.builds, Unset):
            builds = []
            for builds_item_data in self.builds:
                builds_item = builds_item_data.to_dict()
                builds.append(builds_item)

        sales: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.sales, Unset):
            sales = []
            for sales_item_data in self.sales:
                sales_item = sales_item_data.to_dict()
                sales.append(sales_item)

        uncertainty: dict[str, Any] | None | Unset
        if isinstance(self.uncertainty, Unset):
            uncertainty = UNSET
        elif isinstance(self.uncertainty, Uncertainty):
            uncertainty = self.uncertainty.to_dict()
        else:
            uncertainty = self.uncertainty

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "runs": runs,
            }
        )
        if builds is not UNSET:
            field_dict["builds"] = builds
        if sales is not UNSET:
            field_dict["sales"] = sales
        if uncertainty is not UNSET:
            field_dict["uncertainty"] = uncertainty

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.draft_line_run import DraftLineRun  # noqa: PLC0415
        from ..models.line_rate import LineRate  # noqa: PLC0415
        from ..models.product_sales import ProductSales  # noqa: PLC0415
        from ..models.uncertainty import Uncertainty  # noqa: PLC0415

        d = dict(src_dict)
        runs = []
        _runs = d.pop("runs")
        for runs_item_data in _runs:
            runs_item = DraftLineRun.from_dict(runs_item_data)

            runs.append(runs_item)

        _builds = d.pop("builds", UNSET)
        builds: list[LineRate] | Unset = UNSET
        if _builds is not UNSET:
            builds = []
            for builds_item_data in _builds:
                builds_item = LineRate.from_dict(builds_item_data)

                builds.append(builds_item)

        _sales = d.pop("sales", UNSET)
        sales: list[ProductSales] | Unset = UNSET
        if _sales is not UNSET:
            sales = []
            for sales_item_data in _sales:
                sales_item = ProductSales.from_dict(sales_item_data)

                sales.append(sales_item)

        def _parse_uncertainty(data: object) -> None | Uncertainty | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                uncertainty_type_0 = Uncertainty.from_dict(data)

                return uncertainty_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | Uncertainty | Unset, data)

        uncertainty = _parse_uncertainty(d.pop("uncertainty", UNSET))

        line_capacity_draft = cls(
            runs=runs,
            builds=builds,
            sales=sales,
            uncertainty=uncertainty,
        )

        return line_capacity_draft
