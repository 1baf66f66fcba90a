from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.draft_moved_units import DraftMovedUnits
    from ..models.draft_source_units import DraftSourceUnits
    from ..models.facility_load import FacilityLoad
    from ..models.lot_costs import LotCosts
    from ..models.source_units import SourceUnits


T = TypeVar("T", bound="LotSizingDraft")


@_attrs_define
class LotSizingDraft:
    """
    Attributes:
        lots (list[DraftSourceUnits]): What is made.
        shipments (list[DraftSourceUnits] | Unset): From where each item goes to its `demand` and its parents' lots. An
            item with one source needs no rows.
        transfers (list[DraftMovedUnits] | Unset): What moves between facilities.
        stocks (list[SourceUnits] | Unset): Ignored.
        loads (list[FacilityLoad] | Unset): Ignored.
        costs (LotCosts | Unset):
    """

    lots: list[DraftSourceUnits]
    shipments: list[DraftSourceUnits] | Unset = UNSET
    transfers: list[DraftMovedUnits] | Unset = UNSET
    stocks: list[SourceUnits] | Unset = UNSET
    loads: list[FacilityLoad] | Unset = UNSET
    costs: LotCosts | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        lots = []
        for lots_item_data in self.lots:
            lots_item = lots_item_data.to_dict()
            lots.append(lots_item)

        shipments: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.shipments, Unset):
            shipments = []
            for shipments_item_data in self.shipments:
                shipments_item = shipments_item_data.to_dict()
                shipments.append(shipments_item)

        transfers: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.transfers, Unset):
            transfers = []
            for transfers_item_data in self.transfers:
                transfers_item = transfers_item_data.to_dict()
                transfers.append(transfers_item)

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

        costs: dict[str, Any] | Unset = UNSET
        if not isinstance(self.costs, Unset):
            costs = self.costs.to_dict()

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "lots": lots,
            }
        )
        if shipments is not UNSET:
            field_dict["shipments"] = shipments
        if transfers is not UNSET:
            field_dict["transfers"] = transfers
        if stocks is not UNSET:
            field_dict["stocks"] = stocks
        if loads is not UNSET:
            field_dict["loads"] = loads
        if costs is not UNSET:
            field_dict["costs"] = costs

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.draft_moved_units import DraftMovedUnits  # noqa: PLC0415
        from ..models.draft_source_units import DraftSourceUnits  # noqa: PLC0415
        from ..models.facility_load import FacilityLoad  # noqa: PLC0415
        from ..models.lot_costs import LotCosts  # noqa: PLC0415
        from ..models.source_units import SourceUnits  # noqa: PLC0415

        d = dict(src_dict)
        lots = []
        _lots = d.pop("lots")
        for lots_item_data in _lots:
            lots_item = DraftSourceUnits.from_dict(lots_item_data)

            lots.append(lots_item)

        _shipments = d.pop("shipments", UNSET)
        shipments: list[DraftSourceUnits] | Unset = UNSET
        if _shipments is not UNSET:
            shipments = []
            for shipments_item_data in _shipments:
                shipments_item = DraftSourceUnits.from_dict(shipments_item_data)

                shipments.append(shipments_item)

        _transfers = d.pop("transfers", UNSET)
        transfers: list[DraftMovedUnits] | Unset = UNSET
        if _transfers is not UNSET:
            transfers = []
            for transfers_item_data in _transfers:
                transfers_item = DraftMovedUnits.from_dict(transfers_item_data)

                transfers.append(transfers_item)

        _stocks = d.pop("stocks", UNSET)
        stocks: list[SourceUnits] | Unset = UNSET
        if _stocks is not UNSET:
            stocks = []
            for stocks_item_data in _stocks:
                stocks_item = SourceUnits.from_dict(stocks_item_data)

                stocks.append(stocks_item)

        _loads = d.pop("loads", UNSET)
        loads: list[FacilityLoad] | Unset = UNSET
        if _loads is not UNSET:
            loads = []
            for loads_item_data in _loads:
                loads_item = FacilityLoad.from_dict(loads_item_data)

                loads.append(loads_item)

        _costs = d.pop("costs", UNSET)
        costs: LotCosts | Unset
        if isinstance(_costs, Unset):
            costs = UNSET
        else:
            costs = LotCosts.from_dict(_costs)

        lot_sizing_draft = cls(
            lots=lots,
            shipments=shipments,
            transfers=transfers,
            stocks=stocks,
            loads=loads,
            costs=costs,
        )

        return lot_sizing_draft
