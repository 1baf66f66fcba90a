from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.chain_stock import ChainStock
    from ..models.order_part import OrderPart
    from ..models.order_source import OrderSource
    from ..models.part_production import PartProduction
    from ..models.part_shipment import PartShipment
    from ..models.shortfall import Shortfall
    from ..models.stage_load import StageLoad


T = TypeVar("T", bound="SupplyChainSchedulePlan")


@_attrs_define
class SupplyChainSchedulePlan:
    """
    Attributes:
        schedule (list[OrderPart]): What is made when, by period.
        loads (list[StageLoad]): A row for each stage and period.
        shortfalls (list[Shortfall]): What each late or unmade order lacks.
        beyond_horizon (list[str]): The orders that are set aside as due after the horizon.
        sources (list[OrderSource]): Under `single` sourcing, a row for each order that needs parts.
        production (list[PartProduction]): What the suppliers make.
        shipments (list[PartShipment]): What they ship.
        stocks (list[ChainStock]): A row for each period, head start included.
    """

    schedule: list[OrderPart]
    loads: list[StageLoad]
    shortfalls: list[Shortfall]
    beyond_horizon: list[str]
    sources: list[OrderSource]
    production: list[PartProduction]
    shipments: list[PartShipment]
    stocks: list[ChainStock]

    def to_dict(self) -> dict[str, Any]:
        schedule = []
        for schedule_item_data in self.schedule:
            schedule_item = schedule_item_data.to_dict()
            schedule.append(schedule_item)

        loads = []
        for loads_item_data in self.loads:
            loads_item = loads_item_data.to_dict()
            loads.append(loads_item)

        shortfalls = []
        for shortfalls_item_data in self.shortfalls:
            shortfalls_item = shortfalls_item_data.to_dict()
            shortfalls.append(shortfalls_item)

        beyond_horizon = self.beyond_horizon

        sources = []
        for sources_item_data in self.sources:
            sources_item = sources_item_data.to_dict()
            sources.append(sources_item)

        production = []
        for production_item_data in self.production:
            production_item = production_item_data.to_dict()
            production.append(production_item)

        shipments = []
        for shipments_item_data in self.shipments:
            shipments_item = shipments_item_data.to_dict()
            shipments.append(shipments_item)

        stocks = []
        for stocks_item_data in self.stocks:
            stocks_item = stocks_item_data.to_dict()
            stocks.append(stocks_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "schedule": schedule,
                "loads": loads,
                "shortfalls": shortfalls,
                "beyond_horizon": beyond_horizon,
                "sources": sources,
                "production": production,
                "shipments": shipments,
                "stocks": stocks,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.chain_stock import ChainStock  # noqa: PLC0415
        from ..models.order_part import OrderPart  # noqa: PLC0415
        from ..models.order_source import OrderSource  # noqa: PLC0415
        from ..models.part_production import PartProduction  # noqa: PLC0415
        from ..models.part_shipment import PartShipment  # noqa: PLC0415
        from ..models.shortfall import Shortfall  # noqa: PLC0415
        from ..models.stage_load import StageLoad  # noqa: PLC0415

        d = dict(src_dict)
        schedule = []
        _schedule = d.pop("schedule")
        for schedule_item_data in _schedule:
            schedule_item = OrderPart.from_dict(schedule_item_data)

            schedule.append(schedule_item)

        loads = []
        _loads = d.pop("loads")
        for loads_item_data in _loads:
            loads_item = StageLoad.from_dict(loads_item_data)

            loads.append(loads_item)

        shortfalls = []
        _shortfalls = d.pop("shortfalls")
        for shortfalls_item_data in _shortfalls:
            shortfalls_item = Shortfall.from_dict(shortfalls_item_data)

            shortfalls.append(shortfalls_item)

        beyond_horizon = cast(list[str], d.pop("beyond_horizon"))

        sources = []
        _sources = d.pop("sources")
        for sources_item_data in _sources:
            sources_item = OrderSource.from_dict(sources_item_data)

            sources.append(sources_item)

        production = []
        _production = d.pop("production")
        for production_item_data in _production:
            production_item = PartProduction.from_dict(production_item_data)

            production.append(production_item)

        shipments = []
        _shipments = d.pop("shipments")
        for shipments_item_data in _shipments:
            shipments_item = PartShipment.from_dict(shipments_item_data)

            shipments.append(shipments_item)

        stocks = []
        _stocks = d.pop("stocks")
        for stocks_item_data in _stocks:
            stocks_item = ChainStock.from_dict(stocks_item_data)

            stocks.append(stocks_item)

        supply_chain_schedule_plan = cls(
            schedule=schedule,
            loads=loads,
            shortfalls=shortfalls,
            beyond_horizon=beyond_horizon,
            sources=sources,
            production=production,
            shipments=shipments,
            stocks=stocks,
        )

        return supply_chain_schedule_plan
