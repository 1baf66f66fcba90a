from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.transfer_meta_type_0 import TransferMetaType0


T = TypeVar("T", bound="Transfer")


@_attrs_define
class Transfer:
    """
    Attributes:
        origin (str): The facility that stock leaves.
        destination (str): The one that it reaches, in the same period.
        meta (None | TransferMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        unit_cost (float | list[float] | Unset): Money per unit, per period. Default: 0.0.
    """

    origin: str
    destination: str
    meta: None | TransferMetaType0 | Unset = UNSET
    unit_cost: float | list[float] | Unset = 0.0

    def to_dict(self) -> dict[str, Any]:
        from ..models.transfer_meta_type_0 import TransferMetaType0  # noqa: PLC0415

        origin = self.origin

        destination = self.destination

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, TransferMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        unit_cost: float | list[float] | Unset
        if isinstance(self.unit_cost, Unset):
            unit_cost = UNSET
        elif isinstance(self.unit_cost, list):
            unit_cost = self.unit_cost

        else:
            unit_cost = self.unit_cost

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "origin": origin,
                "destination": destination,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if unit_cost is not UNSET:
            field_dict["unit_cost"] = unit_cost

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.transfer_meta_type_0 import TransferMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        origin = d.pop("origin")

        destination = d.pop("destination")

        def _parse_meta(data: object) -> None | TransferMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = TransferMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | TransferMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_unit_cost(data: object) -> float | list[float] | Unset:
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                unit_cost_type_1 = cast(list[float], data)

                return unit_cost_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float] | Unset, data)

        unit_cost = _parse_unit_cost(d.pop("unit_cost", UNSET))

        transfer = cls(
            origin=origin,
            destination=destination,
            meta=meta,
            unit_cost=unit_cost,
        )

        return transfer
