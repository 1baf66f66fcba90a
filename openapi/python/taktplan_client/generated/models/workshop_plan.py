from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.blank_release import BlankRelease
    from ..models.center_load import CenterLoad
    from ..models.operation_share import OperationShare
    from ..models.step_units import StepUnits


T = TypeVar("T", bound="WorkshopPlan")


@_attrs_define
class WorkshopPlan:
    """
    Attributes:
        production (list[StepUnits]): What each step makes.
        shares (list[OperationShare]): Under an `optimal` split, the shares of operations with several work centers.
        releases (list[BlankRelease]): The blanks to release for pulled parts.
        stocks (list[StepUnits]): What waits in front of each step at a period's end.
        loads (list[CenterLoad]): A row for each work center and period.
    """

    production: list[StepUnits]
    shares: list[OperationShare]
    releases: list[BlankRelease]
    stocks: list[StepUnits]
    loads: list[CenterLoad]

    def to_dict(self) -> dict[str, Any]:
        production = []
        for production_item_data in self.production:
            production_item = production_item_data.to_dict()
            production.append(production_item)

        shares = []
        for shares_item_data in self.shares:
            shares_item = shares_item_data.to_dict()
            shares.append(shares_item)

        releases = []
        for releases_item_data in self.releases:
            releases_item = releases_item_data.to_dict()
            releases.append(releases_item)

        stocks = []
        for stocks_item_data in self.stocks:
            stocks_item = stocks_item_data.to_dict()
            stocks.append(stocks_item)

        loads = []
        for loads_item_data in self.loads:
            loads_item = loads_item_data.to_dict()
            loads.append(loads_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "production": production,
                "shares": shares,
                "releases": releases,
                "stocks": stocks,
                "loads": loads,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.blank_release import BlankRelease  # noqa: PLC0415
        from ..models.center_load import CenterLoad  # noqa: PLC0415
        from ..models.operation_share import OperationShare  # noqa: PLC0415
        from ..models.step_units import StepUnits  # noqa: PLC0415

        d = dict(src_dict)
        production = []
        _production = d.pop("production")
        for production_item_data in _production:
            production_item = StepUnits.from_dict(production_item_data)

            production.append(production_item)

        shares = []
        _shares = d.pop("shares")
        for shares_item_data in _shares:
            shares_item = OperationShare.from_dict(shares_item_data)

            shares.append(shares_item)

        releases = []
        _releases = d.pop("releases")
        for releases_item_data in _releases:
            releases_item = BlankRelease.from_dict(releases_item_data)

            releases.append(releases_item)

        stocks = []
        _stocks = d.pop("stocks")
        for stocks_item_data in _stocks:
            stocks_item = StepUnits.from_dict(stocks_item_data)

            stocks.append(stocks_item)

        loads = []
        _loads = d.pop("loads")
        for loads_item_data in _loads:
            loads_item = CenterLoad.from_dict(loads_item_data)

            loads.append(loads_item)

        workshop_plan = cls(
            production=production,
            shares=shares,
            releases=releases,
            stocks=stocks,
            loads=loads,
        )

        return workshop_plan
