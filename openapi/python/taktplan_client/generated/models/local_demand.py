from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.local_demand_meta_type_0 import LocalDemandMetaType0


T = TypeVar("T", bound="LocalDemand")


@_attrs_define
class LocalDemand:
    """
    Attributes:
        item (str): The item.
        facility (str): Where it is needed.
        quantity (float | list[float]): Units per period.
        meta (LocalDemandMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
    """

    item: str
    facility: str
    quantity: float | list[float]
    meta: LocalDemandMetaType0 | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.local_demand_meta_type_0 import LocalDemandMetaType0  # noqa: PLC0415

        item = self.item

        facility = self.facility

        quantity: float | list[float]
        if isinstance(self.quantity, list):
            quantity = self.quantity

        else:
            quantity = self.quantity

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, LocalDemandMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "item": item,
                "facility": facility,
                "quantity": quantity,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.local_demand_meta_type_0 import LocalDemandMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        item = d.pop("item")

        facility = d.pop("facility")

        def _parse_quantity(data: object) -> float | list[float]:
            try:
                if not isinstance(data, list):
                    raise TypeError()
                quantity_type_1 = cast(list[float], data)

                return quantity_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float], data)

        quantity = _parse_quantity(d.pop("quantity"))

        def _parse_meta(data: object) -> LocalDemandMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = LocalDemandMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(LocalDemandMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        local_demand = cls(
            item=item,
            facility=facility,
            quantity=quantity,
            meta=meta,
        )

        return local_demand
