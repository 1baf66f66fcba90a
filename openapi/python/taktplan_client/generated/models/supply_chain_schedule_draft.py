from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.chain_stock import ChainStock
    from ..models.draft_order_part import DraftOrderPart
    from ..models.draft_part_production import DraftPartProduction
    from ..models.draft_part_shipment import DraftPartShipment
    from ..models.order_source import OrderSource
    from ..models.shortfall import Shortfall
    from ..models.stage_load import StageLoad


T = TypeVar("T", bound="SupplyChainScheduleDraft")


@_attrs_define
class SupplyChainScheduleDraft:
    """
    Attributes:
        schedule (list[DraftOrderPart]): What is made when.
        production (list[DraftPartProduction]): What the suppliers make.
        shipments (list[DraftPartShipment]): What they ship.
        loads (list[StageLoad] | Unset): Ignored.
        shortfalls (list[Shortfall] | Unset): Ignored.
        beyond_horizon (list[str] | Unset): Ignored.
        sources (list[OrderSource] | Unset): Under `single` sourcing, a row for each order that needs parts.
        stocks (list[ChainStock] | Unset): Ignored.
    """

    schedule: list[DraftOrderPart]
    production: list[DraftPartProduction]
    shipments: list[DraftPartShipment]
    loads: list[StageLoad] | Unset = UNSET
    shortfalls: list[Shortfall] | Unset = UNSET
    beyond_horizon: list[str] | Unset = UNSET
    sources: list[OrderSource] | Unset = UNSET
    stocks: list[ChainStock] | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        schedule = []
        for schedule_item_data in self.schedule:
            schedule_item = schedule_item_data.to_dict()
            schedule.append(schedule_item)

        production = []
        for production_item_data in self.production:
            production_item = production_item_data.to_dict()
            production.append(production_item)

        shipments = []
        for shipments_item_data in self.shipments:
            shipments_item = shipments_item_data.to_dict()
            shipments.append(shipments_item)

        loads: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.loads, Unset):
            loads = []
            for loads_item_data in self.loads:
                loads_item = loads_item_data.to_dict()
                loads.append(loads_item)

        shortfalls: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.shortfalls, Unset):
            shortfalls = []
            for shortfalls_item_data in self.shortfalls:
                shortfalls_item = shortfalls_item_data.to_dict()
                shortfalls.append(shortfalls_item)

        beyond_horizon: list[str] | Unset = UNSET
        if not isinstance(self.beyond_horizon, Unset):
            beyond_horizon = self.beyond_horizon

        sources: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.sources, Unset):
            sources = []
            for sources_item_data in self.sources:
                sources_item = sources_item_data.to_dict()
                sources.append(sources_item)

        stocks: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.stocks, Unset):
            stocks = []
            for stocks_item_data in self.stocks:
                stocks_item = stocks_item_data.to_dict()
                stocks.append(stocks_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "schedule": schedule,
                "production": production,
                "shipments": shipments,
            }
        )
        if loads is not UNSET:
            field_dict["loads"] = loads
        if shortfalls is not UNSET:
            field_dict["shortfalls"] = shortfalls
        if beyond_horizon is not UNSET:
            field_dict["beyond_horizon"] = beyond_horizon
        if sources is not UNSET:
            field_dict["sources"] = sources
        if stocks is not UNSET:
            field_dict["stocks"] = stocks

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.chain_stock import ChainStock  # noqa: PLC0415
        from ..models.draft_order_part import DraftOrderPart  # noqa: PLC0415
        from ..models.draft_part_production import DraftPartProduction  # noqa: PLC0415
        from ..models.draft_part_shipment import DraftPartShipment  # noqa: PLC0415
        from ..models.order_source import OrderSource  # noqa: PLC0415
        from ..models.shortfall import Shortfall  # noqa: PLC0415
        from ..models.stage_load import StageLoad  # noqa: PLC0415

        d = dict(src_dict)
        schedule = []
        _schedule = d.pop("schedule")
        for schedule_item_data in _schedule:
            schedule_item = DraftOrderPart.from_dict(schedule_item_data)

            schedule.append(schedule_item)

        production = []
        _production = d.pop("production")
        for production_item_data in _production:
            production_item = DraftPartProduction.from_dict(production_item_data)

            production.append(production_item)

        shipments = []
        _shipments = d.pop("shipments")
        for shipments_item_data in _shipments:
            shipments_item = DraftPartShipment.from_dict(shipments_item_data)

            shipments.append(shipments_item)

        _loads = d.pop("loads", UNSET)
        loads: list[StageLoad] | Unset = UNSET
        if _loads is not UNSET:
            loads = []
            for loads_item_data in _loads:
                loads_item = StageLoad.from_dict(loads_item_data)

                loads.append(loads_item)

        _shortfalls = d.pop("shortfalls", UNSET)
        shortfalls: list[Shortfall] | Unset = UNSET
        if _shortfalls is not UNSET:
            shortfalls = []
            for shortfalls_item_data in _shortfalls:
                shortfalls_item = Shortfall.from_dict(shortfalls_item_data)

                shortfalls.append(shortfalls_item)

        beyond_horizon = cast(list[str], d.pop("beyond_horizon", UNSET))

        _sources = d.pop("sources", UNSET)
        sources: list[OrderSource] | Unset = UNSET
        if _sources is not UNSET:
            sources = []
            for sources_item_data in _sources:
                sources_item = OrderSource.from_dict(sources_item_data)

                sources.append(sources_item)

        _stocks = d.pop("stocks", UNSET)
        stocks: list[ChainStock] | Unset = UNSET
        if _stocks is not UNSET:
            stocks = []
            for stocks_item_data in _stocks:
                stocks_item = ChainStock.from_dict(stocks_item_data)

                stocks.append(stocks_item)

        supply_chain_schedule_draft = cls(
            schedule=schedule,
            production=production,
            shipments=shipments,
            loads=loads,
            shortfalls=shortfalls,
            beyond_horizon=beyond_horizon,
            sources=sources,
            stocks=stocks,
        )

        return supply_chain_schedule_draft
