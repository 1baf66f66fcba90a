from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.network_scenario_demand import NetworkScenarioDemand
    from ..models.network_scenario_meta_type_0 import NetworkScenarioMetaType0


T = TypeVar("T", bound="NetworkScenario")


@_attrs_define
class NetworkScenario:
    """
    Attributes:
        probability (float): Its chance.
        meta (NetworkScenarioMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
        demand (NetworkScenarioDemand | Unset): Units by product. One that is left out keeps its own.
        time_factor (float | Unset): Multiplies all `times`. Default: 1.0.
    """

    probability: float
    meta: NetworkScenarioMetaType0 | None | Unset = UNSET
    demand: NetworkScenarioDemand | Unset = UNSET
    time_factor: float | Unset = 1.0

    def to_dict(self) -> dict[str, Any]:
        from ..models.network_scenario_meta_type_0 import NetworkScenarioMetaType0  # noqa: PLC0415

        probability = self.probability

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, NetworkScenarioMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        demand: dict[str, Any] | Unset = UNSET
        if not isinstance(self.demand, Unset):
            demand = self.demand.to_dict()

        time_factor = self.time_factor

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
        if time_factor is not UNSET:
            field_dict["time_factor"] = time_factor

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.network_scenario_demand import NetworkScenarioDemand  # noqa: PLC0415
        from ..models.network_scenario_meta_type_0 import NetworkScenarioMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        probability = d.pop("probability")

        def _parse_meta(data: object) -> NetworkScenarioMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = NetworkScenarioMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(NetworkScenarioMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        _demand = d.pop("demand", UNSET)
        demand: NetworkScenarioDemand | Unset
        if isinstance(_demand, Unset):
            demand = UNSET
        else:
            demand = NetworkScenarioDemand.from_dict(_demand)

        time_factor = d.pop("time_factor", UNSET)

        network_scenario = cls(
            probability=probability,
            meta=meta,
            demand=demand,
            time_factor=time_factor,
        )

        return network_scenario
