from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.demand_scenario_demand import DemandScenarioDemand
    from ..models.demand_scenario_meta_type_0 import DemandScenarioMetaType0


T = TypeVar("T", bound="DemandScenario")


@_attrs_define
class DemandScenario:
    """
    Attributes:
        probability (float): Its chance.
        meta (DemandScenarioMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
        demand (DemandScenarioDemand | Unset): Units per period, by product. One that is left out keeps its own.
    """

    probability: float
    meta: DemandScenarioMetaType0 | None | Unset = UNSET
    demand: DemandScenarioDemand | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.demand_scenario_meta_type_0 import DemandScenarioMetaType0  # noqa: PLC0415

        probability = self.probability

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, DemandScenarioMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        demand: dict[str, Any] | Unset = UNSET
        if not isinstance(self.demand, Unset):
            demand = self.demand.to_dict()

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "probability": probability,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if demand is not UNSET:
            field_dict["demand"] = demand

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.demand_scenario_demand import DemandScenarioDemand  # noqa: PLC0415
        from ..models.demand_scenario_meta_type_0 import DemandScenarioMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        probability = d.pop("probability")

        def _parse_meta(data: object) -> DemandScenarioMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = DemandScenarioMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(DemandScenarioMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        _demand = d.pop("demand", UNSET)
        demand: DemandScenarioDemand | Unset
        if isinstance(_demand, Unset):
            demand = UNSET
        else:
            demand = DemandScenarioDemand.from_dict(_demand)

        demand_scenario = cls(
            probability=probability,
            meta=meta,
            demand=demand,
        )

        return demand_scenario
