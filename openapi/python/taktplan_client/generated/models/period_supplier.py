from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.delay import Delay
    from ..models.period_supplier_meta_type_0 import PeriodSupplierMetaType0


T = TypeVar("T", bound="PeriodSupplier")


@_attrs_define
class PeriodSupplier:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        meta (None | PeriodSupplierMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        capacity (float | list[float] | None | Unset): The most parts in a delivery, per period; unlimited by default.
        order_cost (float | list[float] | Unset): Money for a delivery, per period, even if it is lost. Default: 0.0.
        defect_rate (float | list[float] | Unset): The share of defective parts, per period. Each costs its price once
            more. Default: 0.0.
        disruption_probability (float | list[float] | Unset): The chance that a delivery is lost, per period. Default:
            0.0.
        delays (list[Delay] | Unset): How late a delivery is; on time by default.
    """

    id: str
    meta: None | PeriodSupplierMetaType0 | Unset = UNSET
    capacity: float | list[float] | None | Unset = UNSET
    order_cost: float | list[float] | Unset = 0.0
    defect_rate: float | list[float] | Unset = 0.0
    disruption_probability: float | list[float] | Unset = 0.0
    delays: list[Delay] | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.period_supplier_meta_type_0 import PeriodSupplierMetaType0  # noqa: PLC0415

        id = self.id

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, PeriodSupplierMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        capacity: float | list[float] | None | Unset
        if isinstance(self.capacity, Unset):
            capacity = UNSET
        elif isinstance(self.capacity, list):
            capacity = self.capacity

        else:
            capacity = self.capacity

        order_cost: float | list[float] | Unset
        if isinstance(self.order_cost, Unset):
            order_cost = UNSET
        elif isinstance(self.order_cost, list):
            order_cost = self.order_cost

        else:
            order_cost = self.order_cost

        defect_rate: float | list[float] | Unset
        if isinstance(self.defect_rate, Unset):
            defect_rate = UNSET
        elif isinstance(self.defect_rate, list):
            defect_rate = self.defect_rate

        else:
            defect_rate = self.defect_rate

        disruption_probability: float | list[float] | Unset
        if isinstance(self.disruption_probability, Unset):
            disruption_probability = UNSET
        elif isinstance(self.disruption_probability, list):
            disruption_probability = self.disruption_probability

        else:
            disruption_probability = self.disruption_probability

        delays: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.delays, Unset):
            delays = []
            for delays_item_data in self.delays:
                delays_item = delays_item_data.to_dict()
                delays.append(delays_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if capacity is not UNSET:
            field_dict["capacity"] = capacity
        if order_cost is not UNSET:
            field_dict["order_cost"] = order_cost
        if defect_rate is not UNSET:
            field_dict["defect_rate"] = defect_rate
        if disruption_probability is not UNSET:
            field_dict["disruption_probability"] = disruption_probability
        if delays is not UNSET:
            field_dict["delays"] = delays

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.delay import Delay  # noqa: PLC0415
        from ..models.period_supplier_meta_type_0 import PeriodSupplierMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_meta(data: object) -> None | PeriodSupplierMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = PeriodSupplierMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | PeriodSupplierMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_capacity(data: object) -> float | list[float] | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                capacity_type_0_type_1 = cast(list[float], data)

                return capacity_type_0_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float] | None | Unset, data)

        capacity = _parse_capacity(d.pop("capacity", UNSET))

        def _parse_order_cost(data: object) -> float | list[float] | Unset:
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                order_cost_type_1 = cast(list[float], data)

                return order_cost_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float] | Unset, data)

        order_cost = _parse_order_cost(d.pop("order_cost", UNSET))

        def _parse_defect_rate(data: object) -> float | list[float] | Unset:
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                defect_rate_type_1 = cast(list[float], data)

                return defect_rate_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float] | Unset, data)

        defect_rate = _parse_defect_rate(d.pop("defect_rate", UNSET))

        def _parse_disruption_probability(data: object) -> float | list[float] | Unset:
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                disruption_probability_type_1 = cast(list[float], data)

                return disruption_probability_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float] | Unset, data)

        disruption_probability = _parse_disruption_probability(d.pop("disruption_probability", UNSET))

        _delays = d.pop("delays", UNSET)
        delays: list[Delay] | Unset = UNSET
        if _delays is not UNSET:
            delays = []
            for delays_item_data in _delays:
                delays_item = Delay.from_dict(delays_item_data)

                delays.append(delays_item)

        period_supplier = cls(
            id=id,
            meta=meta,
            capacity=capacity,
            order_cost=order_cost,
            defect_rate=defect_rate,
            disruption_probability=disruption_probability,
            delays=delays,
        )

        return period_supplier
