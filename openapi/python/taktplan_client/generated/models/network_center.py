from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.network_center_meta_type_0 import NetworkCenterMetaType0


T = TypeVar("T", bound="NetworkCenter")


@_attrs_define
class NetworkCenter:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        available_time (float): Time units per machine.
        meta (NetworkCenterMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
        enterprise (str | Unset): Who owns it. Default: '1'.
        machine_cost (float | Unset): Money per machine. Default: 0.0.
        time_cost (float | Unset): Money per time unit worked. Default: 0.0.
        max_machines (int | None | Unset): The most machines; unlimited by default.
        max_utilization (float | Unset): The largest share of their time that may be worked, in every scenario. Default:
            1.0.
        arrival_cv (float | Unset): The coefficient of variation of the time between arrivals. Default: 1.0.
        process_cv (float | None | Unset): That of the process time; 1 by default. Where it is given, drawn scenarios
            vary the center's times by it too.
    """

    id: str
    available_time: float
    meta: NetworkCenterMetaType0 | None | Unset = UNSET
    enterprise: str | Unset = "1"
    machine_cost: float | Unset = 0.0
    time_cost: float | Unset = 0.0
    max_machines: int | None | Unset = UNSET
    max_utilization: float | Unset = 1.0
    arrival_cv: float | Unset = 1.0
    process_cv: float | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.network_center_meta_type_0 import NetworkCenterMetaType0  # noqa: PLC0415

        id = self.id

        available_time = self.available_time

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, NetworkCenterMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        enterprise = self.enterprise

        machine_cost = self.machine_cost

        time_cost = self.time_cost

        max_machines: int | None | Unset
        if isinstance(self.max_machines, Unset):
            max_machines = UNSET
        else:
            max_machines = self.max_machines

        max_utilization = self.max_utilization

        arrival_cv = self.arrival_cv

        process_cv: float | None | Unset
        if isinstance(self.process_cv, Unset):
            process_cv = UNSET
        else:
            process_cv = self.process_cv

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
                "available_time": available_time,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if enterprise is not UNSET:
            field_dict["enterprise"] = enterprise
        if machine_cost is not UNSET:
            field_dict["machine_cost"] = machine_cost
        if time_cost is not UNSET:
            field_dict["time_cost"] = time_cost
        if max_machines is not UNSET:
            field_dict["max_machines"] = max_machines
        if max_utilization is not UNSET:
            field_dict["max_utilization"] = max_utilization
        if arrival_cv is not UNSET:
            field_dict["arrival_cv"] = arrival_cv
        if process_cv is not UNSET:
            field_dict["process_cv"] = process_cv

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.network_center_meta_type_0 import NetworkCenterMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        available_time = d.pop("available_time")

        def _parse_meta(data: object) -> NetworkCenterMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = NetworkCenterMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(NetworkCenterMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        enterprise = d.pop("enterprise", UNSET)

        machine_cost = d.pop("machine_cost", UNSET)

        time_cost = d.pop("time_cost", UNSET)

        def _parse_max_machines(data: object) -> int | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        max_machines = _parse_max_machines(d.pop("max_machines", UNSET))

        max_utilization = d.pop("max_utilization", UNSET)

        arrival_cv = d.pop("arrival_cv", UNSET)

        def _parse_process_cv(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        process_cv = _parse_process_cv(d.pop("process_cv", UNSET))

        network_center = cls(
            id=id,
            available_time=available_time,
            meta=meta,
            enterprise=enterprise,
            machine_cost=machine_cost,
            time_cost=time_cost,
            max_machines=max_machines,
            max_utilization=max_utilization,
            arrival_cv=arrival_cv,
            process_cv=process_cv,
        )

        return network_center
