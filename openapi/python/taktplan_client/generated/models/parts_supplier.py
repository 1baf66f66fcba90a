from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.discounts import Discounts
    from ..models.parts_supplier_meta_type_0 import PartsSupplierMetaType0


T = TypeVar("T", bound="PartsSupplier")


@_attrs_define
class PartsSupplier:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        meta (None | PartsSupplierMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        capacity (float | None | Unset): The most parts that it supplies; unlimited by default.
        order_cost (float | Unset): Money, paid once if it is used, even if it fails. Default: 0.0.
        defect_rate (float | list[float] | Unset): The share of defective parts, or one per delivery pattern. Each costs
            its list price once more. Default: 0.0.
        late_rate (float | list[float] | Unset): The share of late parts, or one per delivery pattern. Each costs its
            list price once more. Default: 0.0.
        disruption_probability (float | Unset): The chance that it delivers nothing. Its parts then cost their
            `shortage_cost` and nothing else. Default: 0.0.
        discounts (Discounts | None | Unset): All-units discounts.
    """

    id: str
    meta: None | PartsSupplierMetaType0 | Unset = UNSET
    capacity: float | None | Unset = UNSET
    order_cost: float | Unset = 0.0
    defect_rate: float | list[float] | Unset = 0.0
    late_rate: float | list[float] | Unset = 0.0
    disruption_probability: float | Unset = 0.0
    discounts: Discounts | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.discounts import Discounts  # noqa: PLC0415
        from ..models.parts_supplier_meta_type_0 import PartsSupplierMetaType0  # noqa: PLC0415

        id = self.id

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, PartsSupplierMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        capacity: float | None | Unset
        if isinstance(self.capacity, Unset):
            capacity = UNSET
        else:
            capacity = self.capacity

        order_cost = self.order_cost

        defect_rate: float | list[float] | Unset
        if isinstance(self.defect_rate, Unset):
            defect_rate = UNSET
        elif isinstance(self.defect_rate, list):
            defect_rate = self.defect_rate

        else:
            defect_rate = self.defect_rate

        late_rate: float | list[float] | Unset
        if isinstance(self.late_rate, Unset):
            late_rate = UNSET
        elif isinstance(self.late_rate, list):
            late_rate = self.late_rate

        else:
            late_rate = self.late_rate

        disruption_probability = self.disruption_probability

        discounts: dict[str, Any] | None | Unset
        if isinstance(self.discounts, Unset):
            discounts = UNSET
        elif isinstance(self.discounts, Discounts):
            discounts = self.discounts.to_dict()
        else:
            discounts = self.discounts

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
        if late_rate is not UNSET:
            field_dict["late_rate"] = late_rate
        if disruption_probability is not UNSET:
            field_dict["disruption_probability"] = disruption_probability
        if discounts is not UNSET:
            field_dict["discounts"] = discounts

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.discounts import Discounts  # noqa: PLC0415
        from ..models.parts_supplier_meta_type_0 import PartsSupplierMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_meta(data: object) -> None | PartsSupplierMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = PartsSupplierMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | PartsSupplierMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_capacity(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        capacity = _parse_capacity(d.pop("capacity", UNSET))

        order_cost = d.pop("order_cost", UNSET)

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

        def _parse_late_rate(data: object) -> float | list[float] | Unset:
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                late_rate_type_1 = cast(list[float], data)

                return late_rate_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float] | Unset, data)

        late_rate = _parse_late_rate(d.pop("late_rate", UNSET))

        disruption_probability = d.pop("disruption_probability", UNSET)

        def _parse_discounts(data: object) -> Discounts | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                discounts_type_0 = Discounts.from_dict(data)

                return discounts_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(Discounts | None | Unset, data)

        discounts = _parse_discounts(d.pop("discounts", UNSET))

        parts_supplier = cls(
            id=id,
            meta=meta,
            capacity=capacity,
            order_cost=order_cost,
            defect_rate=defect_rate,
            late_rate=late_rate,
            disruption_probability=disruption_probability,
            discounts=discounts,
        )

        return parts_supplier
