from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.blank_release import BlankRelease
    from ..models.center_load import CenterLoad
    from ..models.draft_operation_share import DraftOperationShare
    from ..models.draft_step_units import DraftStepUnits
    from ..models.step_units import StepUnits


T = TypeVar("T", bound="WorkshopDraft")


@_attrs_define
class WorkshopDraft:
    """
    Attributes:
        production (list[DraftStepUnits]): What each step makes.
        shares (list[DraftOperationShare] | Unset): An operation with no share in a period is split evenly.
        releases (list[BlankRelease] | Unset): Ignored: blanks are pulled when they are needed.
        stocks (list[StepUnits] | Unset): Ignored.
        loads (list[CenterLoad] | Unset): Only the shadow prices are kept.
    """

    production: list[DraftStepUnits]
    shares: list[DraftOperationShare] | Unset = UNSET
    releases: list[BlankRelease] | Unset = UNSET
    stocks: list[StepUnits] | Unset = UNSET
    loads: list[CenterLoad] | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        production = []
        for production_item_data in self.production:
            production_item = production_item_data.to_dict()
            production.append(production_item)

        shares: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.shares, Unset):
            shares = []
            for shares_item_data in self.shares:
                shares_item = shares_item_data.to_dict()
                shares.append(shares_item)

        releases: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.releases, Unset):
            releases = []
            for releases_item_data in self.releases:
                releases_item = releases_item_data.to_dict()
                releases.append(releases_item)

        stocks: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.stocks, Unset):
            stocks = []
            for stocks_item_data in self.stocks:
                stocks_item = stocks_item_data.to_dict()
                stocks.append(stocks_item)

        loads: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.loads, Unset):
            loads = []
            for loads_item_data in self.loads:
                loads_item = loads_item_data.to_dict()
                loads.append(loads_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "production": production,
            }
        )
        if shares is not UNSET:
            field_dict["shares"] = shares
        if releases is not UNSET:
            field_dict["releases"] = releases
        if stocks is not UNSET:
            field_dict["stocks"] = stocks
        if loads is not UNSET:
            field_dict["loads"] = loads

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.blank_release import BlankRelease  # noqa: PLC0415
        from ..models.center_load import CenterLoad  # noqa: PLC0415
        from ..models.draft_operation_share import DraftOperationShare  # noqa: PLC0415
        from ..models.draft_step_units import DraftStepUnits  # noqa: PLC0415
        from ..models.step_units import StepUnits  # noqa: PLC0415

        d = dict(src_dict)
        production = []
        _production = d.pop("production")
        for production_item_data in _production:
            production_item = DraftStepUnits.from_dict(production_item_data)

            production.append(production_item)

        _shares = d.pop("shares", UNSET)
        shares: list[DraftOperationShare] | Unset = UNSET
        if _shares is not UNSET:
            shares = []
            for shares_item_data in _shares:
                shares_item = DraftOperationShare.from_dict(shares_item_data)

                shares.append(shares_item)

        _releases = d.pop("releases", UNSET)
        releases: list[BlankRelease] | Unset = UNSET
        if _releases is not UNSET:
            releases = []
            for releases_item_data in _releases:
                releases_item = BlankRelease.from_dict(releases_item_data)

                releases.append(releases_item)

        _stocks = d.pop("stocks", UNSET)
        stocks: list[StepUnits] | Unset = UNSET
        if _stocks is not UNSET:
            stocks = []
            for stocks_item_data in _stocks:
                stocks_item = StepUnits.from_dict(stocks_item_data)

                stocks.append(stocks_item)

        _loads = d.pop("loads", UNSET)
        loads: list[CenterLoad] | Unset = UNSET
        if _loads is not UNSET:
            loads = []
            for loads_item_data in _loads:
                loads_item = CenterLoad.from_dict(loads_item_data)

                loads.append(loads_item)

        workshop_draft = cls(
            production=production,
            shares=shares,
            releases=releases,
            stocks=stocks,
            loads=loads,
        )

        return workshop_draft
