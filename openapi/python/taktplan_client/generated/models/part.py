from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.part_meta_type_0 import PartMetaType0


T = TypeVar("T", bound="Part")


@_attrs_define
class Part:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        meta (None | PartMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        holding_cost (float | Unset): Money per unit at the producer at a period's end. Default: 0.0.
        initial_stock (float | Unset): Units that the producer has in period 1. Default: 0.0.
    """

    id: str
    meta: None | PartMetaType0 | Unset = UNSET
    holding_cost: float | Unset = 0.0
    initial_stock: float | Unset = 0.0

    def to_dict(self) -> dict[str, Any]:
        from ..models.part_meta_type_0 import PartMetaType0  # noqa: PLC0415

        id = self.id

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, PartMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        holding_cost = self.holding_cost

        initial_stock = self.initial_stock

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if holding_cost is not UNSET:
            field_dict["holding_cost"] = holding_cost
        if initial_stock is not UNSET:
            field_dict["initial_stock"] = initial_stock

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.part_meta_type_0 import PartMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_meta(data: object) -> None | PartMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = PartMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | PartMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        holding_cost = d.pop("holding_cost", UNSET)

        initial_stock = d.pop("initial_stock", UNSET)

        part = cls(
            id=id,
            meta=meta,
            holding_cost=holding_cost,
            initial_stock=initial_stock,
        )

        return part
