from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.supplied_part_meta_type_0 import SuppliedPartMetaType0


T = TypeVar("T", bound="SuppliedPart")


@_attrs_define
class SuppliedPart:
    """
    Attributes:
        part (str): A part that the supplier makes.
        time (float): Time units of a line per unit.
        meta (None | SuppliedPartMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        startup_cost (float | Unset): Money for each line that starts up for it. Default: 0.0.
        holding_cost (float | Unset): Money per unit at the supplier at a period's end. Default: 0.0.
        transit_cost (float | Unset): Money per unit on the way at a period's end. Default: 0.0.
        initial_stock (float | Unset): Units that the supplier has in its first period. Default: 0.0.
    """

    part: str
    time: float
    meta: None | SuppliedPartMetaType0 | Unset = UNSET
    startup_cost: float | Unset = 0.0
    holding_cost: float | Unset = 0.0
    transit_cost: float | Unset = 0.0
    initial_stock: float | Unset = 0.0

    def to_dict(self) -> dict[str, Any]:
        from ..models.supplied_part_meta_type_0 import SuppliedPartMetaType0  # noqa: PLC0415

        part = self.part

        time = self.time

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, SuppliedPartMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        startup_cost = self.startup_cost

        holding_cost = self.holding_cost

        transit_cost = self.transit_cost

        initial_stock = self.initial_stock

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "part": part,
                "time": time,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if startup_cost is not UNSET:
            field_dict["startup_cost"] = startup_cost
        if holding_cost is not UNSET:
            field_dict["holding_cost"] = holding_cost
        if transit_cost is not UNSET:
            field_dict["transit_cost"] = transit_cost
        if initial_stock is not UNSET:
            field_dict["initial_stock"] = initial_stock

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.supplied_part_meta_type_0 import SuppliedPartMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        part = d.pop("part")

        time = d.pop("time")

        def _parse_meta(data: object) -> None | SuppliedPartMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = SuppliedPartMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | SuppliedPartMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        startup_cost = d.pop("startup_cost", UNSET)

        holding_cost = d.pop("holding_cost", UNSET)

        transit_cost = d.pop("transit_cost", UNSET)

        initial_stock = d.pop("initial_stock", UNSET)

        supplied_part = cls(
            part=part,
            time=time,
            meta=meta,
            startup_cost=startup_cost,
            holding_cost=holding_cost,
            transit_cost=transit_cost,
            initial_stock=initial_stock,
        )

        return supplied_part
