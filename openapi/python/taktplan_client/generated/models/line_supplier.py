from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.line_supplier_meta_type_0 import LineSupplierMetaType0
    from ..models.supplied_part import SuppliedPart


T = TypeVar("T", bound="LineSupplier")


@_attrs_define
class LineSupplier:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        parts (list[SuppliedPart]): What it makes.
        meta (LineSupplierMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
        lines (int | Unset): Its lines. Each begins unset, is set up for one part in a period, and may stay so while
            idle. Default: 1.
        startup_time (float | None | Unset): Time units that a line loses when it starts up. If you leave this out and
            no part has a `startup_cost`, there
            are no start-ups, and the lines' time is shared freely between parts.
        transport_periods (int | Unset): Periods from a shipment's dispatch to its arrival. Default: 0.
        head_start (int | Unset): It works from this many periods before period 1, which are numbered 0, -1, ...
            Default: 0.
        min_shipment (float | Unset): The fewest units, of all parts together, in a shipment. It sends at most one a
            period. Default: 0.0.
        max_shipment (float | None | Unset): The most units in a shipment; unlimited by default.
        shipment_cost (float | Unset): Money per shipment. Default: 0.0.
    """

    id: str
    parts: list[SuppliedPart]
    meta: LineSupplierMetaType0 | None | Unset = UNSET
    lines: int | Unset = 1
    startup_time: float | None | Unset = UNSET
    transport_periods: int | Unset = 0
    head_start: int | Unset = 0
    min_shipment: float | Unset = 0.0
    max_shipment: float | None | Unset = UNSET
    shipment_cost: float | Unset = 0.0

    def to_dict(self) -> dict[str, Any]:
        from ..models.line_supplier_meta_type_0 import LineSupplierMetaType0  # noqa: PLC0415

        id = self.id

        parts = []
        for parts_item_data in self.parts:
            parts_item = parts_item_data.to_dict()
            parts.append(parts_item)

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, LineSupplierMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        lines = self.lines

        startup_time: float | None | Unset
        if isinstance(self.startup_time, Unset):
            startup_time = UNSET
        else:
            startup_time = self.startup_time

        transport_periods = self.transport_periods

        head_start = self.head_start

        min_shipment = self.min_shipment

        max_shipment: float | None | Unset
        if isinstance(self.max_shipment, Unset):
            max_shipment = UNSET
        else:
            max_shipment = self.max_shipment

        shipment_cost = self.shipment_cost

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
                "parts": parts,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if lines is not UNSET:
            field_dict["lines"] = lines
        if startup_time is not UNSET:
            field_dict["startup_time"] = startup_time
        if transport_periods is not UNSET:
            field_dict["transport_periods"] = transport_periods
        if head_start is not UNSET:
            field_dict["head_start"] = head_start
        if min_shipment is not UNSET:
            field_dict["min_shipment"] = min_shipment
        if max_shipment is not UNSET:
            field_dict["max_shipment"] = max_shipment
        if shipment_cost is not UNSET:
            field_dict["shipment_cost"] = shipment_cost

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.line_supplier_meta_type_0 import LineSupplierMetaType0  # noqa: PLC0415
        from ..models.supplied_part import SuppliedPart  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        parts = []
        _parts = d.pop("parts")
        for parts_item_data in _parts:
            parts_item = SuppliedPart.from_dict(parts_item_data)

            parts.append(parts_item)

        def _parse_meta(data: object) -> LineSupplierMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = LineSupplierMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(LineSupplierMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        lines = d.pop("lines", UNSET)

        def _parse_startup_time(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        startup_time = _parse_startup_time(d.pop("startup_time", UNSET))

        transport_periods = d.pop("transport_periods", UNSET)

        head_start = d.pop("head_start", UNSET)

        min_shipment = d.pop("min_shipment", UNSET)

        def _parse_max_shipment(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        max_shipment = _parse_max_shipment(d.pop("max_shipment", UNSET))

        shipment_cost = d.pop("shipment_cost", UNSET)

        line_supplier = cls(
            id=id,
            parts=parts,
            meta=meta,
            lines=lines,
            startup_time=startup_time,
            transport_periods=transport_periods,
            head_start=head_start,
            min_shipment=min_shipment,
            max_shipment=max_shipment,
            shipment_cost=shipment_cost,
        )

        return line_supplier
