from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.chebyshev import Chebyshev
    from ..models.facility import Facility
    from ..models.horizon import Horizon
    from ..models.item_source import ItemSource
    from ..models.local_demand import LocalDemand
    from ..models.lot_item import LotItem
    from ..models.lot_sizing_problem_limits import LotSizingProblemLimits
    from ..models.pareto import Pareto
    from ..models.transfer import Transfer
    from ..models.weighted import Weighted


T = TypeVar("T", bound="LotSizingProblem")


@_attrs_define
class LotSizingProblem:
    """
    Attributes:
        horizon (Horizon): The periods that are planned. With a `start`, any period may be sent as a date.
        facilities (list[Facility]): Where items are made and held.
        items (list[LotItem]): What is made.
        sources (list[ItemSource]): Each item that a facility can make. Only a source holds stock.
        objectives (list[str] | Unset): Names of the kind's measures, most important first.
        limits (LotSizingProblemLimits | Unset): By measure, the value that it may be no worse than.
        tradeoff (Chebyshev | None | Pareto | Unset | Weighted): How objectives are traded; left out, they are met in
            strict order of priority.
        local_demand (list[LocalDemand] | Unset): Further demand that falls at a facility.
        transfers (list[Transfer] | Unset): One-way links along which stock of any item moves, over any number of them
            within a period.
    """

    horizon: Horizon
    facilities: list[Facility]
    items: list[LotItem]
    sources: list[ItemSource]
    objectives: list[str] | Unset = UNSET
    limits: LotSizingProblemLimits | Unset = UNSET
    tradeoff: Chebyshev | None | Pareto | Unset | Weighted = UNSET
    local_demand: list[LocalDemand] | Unset = UNSET
    transfers: list[Transfer] | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.weighted import Weighted  # noqa: PLC0415

        horizon = self.horizon.to_dict()

        facilities = []
        for facilities_item_data in self.facilities:
            facilities_item = facilities_item_data.to_dict()
            facilities.append(facilities_item)

        items = []
        for items_item_data in self.items:
            items_item = items_item_data.to_dict()
            items.append(items_item)

        sources = []
        for sources_item_data in self.sources:
            sources_item = sources_item_data.to_dict()
            sources.append(sources_item)

        objectives: list[str] | Unset = UNSET
        if not isinstance(self.objectives, Unset):
            objectives = self.objectives

        limits: dict[str, Any] | Unset = UNSET
        if not isinstance(self.limits, Unset):
            limits = self.limits.to_dict()

        tradeoff: dict[str, Any] | None | Unset
        if isinstance(self.tradeoff, Unset):
            tradeoff = UNSET
        elif isinstance(self.tradeoff, Weighted):
            tradeoff = self.tradeoff.to_dict()
        elif isinstance(self.tradeoff, Chebyshev):
            tradeoff = self.tradeoff.to_dict()
        elif isinstance(self.tradeoff, Pareto):
            tradeoff = self.tradeoff.to_dict()
        else:
            tradeoff = self.tradeoff

        local_demand: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.local_demand, Unset):
            local_demand = []
            for local_demand_item_data in self.local_demand:
                local_demand_item = local_demand_item_data.to_dict()
                local_demand.append(local_demand_item)

        transfers: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.transfers, Unset):
            transfers = []
            for transfers_item_data in self.transfers:
                transfers_item = transfers_item_data.to_dict()
                transfers.append(transfers_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "horizon": horizon,
                "facilities": facilities,
                "items": items,
                "sources": sources,
            }
        )
        if objectives is not UNSET:
            field_dict["objectives"] = objectives
        if limits is not UNSET:
            field_dict["limits"] = limits
        if tradeoff is not UNSET:
            field_dict["tradeoff"] = tradeoff
        if local_demand is not UNSET:
            field_dict["local_demand"] = local_demand
        if transfers is not UNSET:
            field_dict["transfers"] = transfers

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.facility import Facility  # noqa: PLC0415
        from ..models.horizon import Horizon  # noqa: PLC0415
        from ..models.item_source import ItemSource  # noqa: PLC0415
        from ..models.local_demand import LocalDemand  # noqa: PLC0415
        from ..models.lot_item import LotItem  # noqa: PLC0415
        from ..models.lot_sizing_problem_limits import LotSizingProblemLimits  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.transfer import Transfer  # noqa: PLC0415
        from ..models.weighted import Weighted  # noqa: PLC0415

        d = dict(src_dict)
        horizon = Horizon.from_dict(d.pop("horizon"))

        facilities = []
        _facilities = d.pop("facilities")
        for facilities_item_data in _facilities:
            facilities_item = Facility.from_dict(facilities_item_data)

            facilities.append(facilities_item)

        items = []
        _items = d.pop("items")
        for items_item_data in _items:
            items_item = LotItem.from_dict(items_item_data)

            items.append(items_item)

        sources = []
        _sources = d.pop("sources")
        for sources_item_data in _sources:
            sources_item = ItemSource.from_dict(sources_item_data)

            sources.append(sources_item)

        objectives = cast(list[str], d.pop("objectives", UNSET))

        _limits = d.pop("limits", UNSET)
        limits: LotSizingProblemLimits | Unset
        if isinstance(_limits, Unset):
            limits = UNSET
        else:
            limits = LotSizingProblemLimits.from_dict(_limits)

        def _parse_tradeoff(data: object) -> Chebyshev | None | Pareto | Unset | Weighted:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                tradeoff_type_0_type_0 = Weighted.from_dict(data)

                return tradeoff_type_0_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                tradeoff_type_0_type_1 = Chebyshev.from_dict(data)

                return tradeoff_type_0_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                tradeoff_type_0_type_2 = Pareto.from_dict(data)

                return tradeoff_type_0_type_2
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(Chebyshev | None | Pareto | Unset | Weighted, data)

        tradeoff = _parse_tradeoff(d.pop("tradeoff", UNSET))

        _local_demand = d.pop("local_demand", UNSET)
        local_demand: list[LocalDemand] | Unset = UNSET
        if _local_demand is not UNSET:
            local_demand = []
            for local_demand_item_data in _local_demand:
                local_demand_item = LocalDemand.from_dict(local_demand_item_data)

                local_demand.append(local_demand_item)

        _transfers = d.pop("transfers", UNSET)
        transfers: list[Transfer] | Unset = UNSET
        if _transfers is not UNSET:
            transfers = []
            for transfers_item_data in _transfers:
                transfers_item = Transfer.from_dict(transfers_item_data)

                transfers.append(transfers_item)

        lot_sizing_problem = cls(
            horizon=horizon,
            facilities=facilities,
            items=items,
            sources=sources,
            objectives=objectives,
            limits=limits,
            tradeoff=tradeoff,
            local_demand=local_demand,
            transfers=transfers,
        )

        return lot_sizing_problem
