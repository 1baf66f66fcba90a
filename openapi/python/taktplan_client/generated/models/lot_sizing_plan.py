from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.facility_load import FacilityLoad
    from ..models.lot_costs import LotCosts
    from ..models.moved_units import MovedUnits
    from ..models.source_units import SourceUnits


T = TypeVar("T", bound="LotSizingPlan")


@_attrs_define
class LotSizingPlan:
    """
    Attributes:
        lots (list[SourceUnits]): What is made.
        shipments (list[SourceUnits]): From where each item goes to its `demand` and its parents' lots. Period 0 is all
            the time before period 1.
        transfers (list[MovedUnits]): What moves between facilities.
        stocks (list[SourceUnits]): What is in stock at a period's end.
        loads (list[FacilityLoad]): A row for each facility and period.
        costs (LotCosts):
    """

    lots: list[SourceUnits]
    shipments: list[SourceUnits]
    transfers: list[MovedUnits]
    stocks: list[SourceUnits]
    loads: list[FacilityLoad]
    costs: LotCosts

    def to_dict(self) -> dict[str, Any]:
        lots = []
        for lots_item_data in self.lots:
            lots_item = lots_item_data.to_dict()
            lots.append(lots_item)

        shipments = []
        for shipments_item_data in self.shipments:
            shipments_item = shipments_item_data.to_dict()
            shipments.append(shipments_item)

        transfers = []
        for transfers_item_data in self.transfers:
            transfers_item = transfers_item_data.to_dict()
            transfers.append(transfers_item)

        stocks = []
        for stocks_item_data in self.stocks:
            stocks_item = stocks_item_data.to_dict()
            stocks.append(stocks_item)

        loads = []
        for loads_item_data in self.loads:
            loads_item = loads_item_data.to_dict()
            loads.append(loads_item)

        costs = self.costs.to_dict()

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "lots": lots,
                "shipments": shipments,
                "transfers": transfers,
                "stocks": stocks,
                "loads": loads,
                "costs": costs,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.facility_load import FacilityLoad  # noqa: PLC0415
        from ..models.lot_costs import LotCosts  # noqa: PLC0415
        from ..models.moved_units import MovedUnits  # noqa: PLC0415
        from ..models.source_units import SourceUnits  # noqa: PLC0415

        d = dict(src_dict)
        lots = []
        _lots = d.pop("lots")
        for lots_item_data in _lots:
            lots_item = SourceUnits.from_dict(lots_item_data)

            lots.append(lots_item)

        shipments = []
        _shipments = d.pop("shipments")
        for shipments_item_data in _shipments:
            shipments_item = SourceUnits.from_dict(shipments_item_data)

            shipments.append(shipments_item)

        transfers = []
        _transfers = d.pop("transfers")
        for transfers_item_data in _transfers:
            transfers_item = MovedUnits.from_dict(transfers_item_data)

            transfers.append(transfers_item)

        stocks = []
        _stocks = d.pop("stocks")
        for stocks_item_data in _stocks:
            stocks_item = SourceUnits.from_dict(stocks_item_data)

            stocks.append(stocks_item)

        loads = []
        _loads = d.pop("loads")
        for loads_item_data in _loads:
            loads_item = FacilityLoad.from_dict(loads_item_data)

            loads.append(loads_item)

        costs = LotCosts.from_dict(d.pop("costs"))

        lot_sizing_plan = cls(
            lots=lots,
            shipments=shipments,
            transfers=transfers,
            stocks=stocks,
            loads=loads,
            costs=costs,
        )

        return lot_sizing_plan
