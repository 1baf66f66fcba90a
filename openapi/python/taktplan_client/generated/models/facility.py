from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.facility_meta_type_0 import FacilityMetaType0


T = TypeVar("T", bound="Facility")


@_attrs_define
class Facility:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        meta (FacilityMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
        capacity (float | list[float] | None | Unset): Time units per period; unlimited by default.
        storage (float | list[float] | None | Unset): The most units in stock at a period's end, per period.
        shipping_capacity (float | list[float] | None | Unset): The most units that leave it, as shipments or transfers,
            per period.
    """

    id: str
    meta: FacilityMetaType0 | None | Unset = UNSET
    capacity: float | list[float] | None | Unset = UNSET
    storage: float | list[float] | None | Unset = UNSET
    shipping_capacity: float | list[float] | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.facility_meta_type_0 import FacilityMetaType0  # noqa: PLC0415

        id = self.id

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, FacilityMetaType0):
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

        storage: float | list[float] | None | Unset
        if isinstance(self.storage, Unset):
            storage = UNSET
        elif isinstance(self.storage, list):
            storage = self.storage

        else:
            storage = self.storage

        shipping_capacity: float | list[float] | None | Unset
        if isinstance(self.shipping_capacity, Unset):
            shipping_capacity = UNSET
        elif isinstance(self.shipping_capacity, list):
            shipping_capacity = self.shipping_capacity

        else:
            shipping_capacity = self.shipping_capacity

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
        if storage is not UNSET:
            field_dict["storage"] = storage
        if shipping_capacity is not UNSET:
            field_dict["shipping_capacity"] = shipping_capacity

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.facility_meta_type_0 import FacilityMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_meta(data: object) -> FacilityMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = FacilityMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(FacilityMetaType0 | None | Unset, data)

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

        def _parse_storage(data: object) -> float | list[float] | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                storage_type_0_type_1 = cast(list[float], data)

                return storage_type_0_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float] | None | Unset, data)

        storage = _parse_storage(d.pop("storage", UNSET))

        def _parse_shipping_capacity(data: object) -> float | list[float] | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                shipping_capacity_type_0_type_1 = cast(list[float], data)

                return shipping_capacity_type_0_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float] | None | Unset, data)

        shipping_capacity = _parse_shipping_capacity(d.pop("shipping_capacity", UNSET))

        facility = cls(
            id=id,
            meta=meta,
            capacity=capacity,
            storage=storage,
            shipping_capacity=shipping_capacity,
        )

        return facility
