from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.timed_parts_meta_type_0 import TimedPartsMetaType0
    from ..models.timed_parts_prices import TimedPartsPrices


T = TypeVar("T", bound="TimedParts")


@_attrs_define
class TimedParts:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        quantity (float): Parts to buy: 0, or at least 0.001.
        prices (TimedPartsPrices): Money per part, by supplier and per period. Only those listed can serve the order.
        meta (None | TimedPartsMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        shortage_cost (float | None | Unset): Money per part that never comes, in place of its price. It is required if
            a delivery can be lost.
        earliest (int | str | Unset): The first period that a delivery may be planned for. Default: 1.
        latest (int | None | str | Unset): The last such period; the horizon's by default.
        delay_cost (float | Unset): Money per part and period after `latest`. Default: 0.0.
    """

    id: str
    quantity: float
    prices: TimedPartsPrices
    meta: None | TimedPartsMetaType0 | Unset = UNSET
    shortage_cost: float | None | Unset = UNSET
    earliest: int | str | Unset = 1
    latest: int | None | str | Unset = UNSET
    delay_cost: float | Unset = 0.0

    def to_dict(self) -> dict[str, Any]:
        from ..models.timed_parts_meta_type_0 import TimedPartsMetaType0  # noqa: PLC0415

        id = self.id

        quantity = self.quantity

        prices = self.prices.to_dict()

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, TimedPartsMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        shortage_cost: float | None | Unset
        if isinstance(self.shortage_cost, Unset):
            shortage_cost = UNSET
        else:
            shortage_cost = self.shortage_cost

        earliest: int | str | Unset
        if isinstance(self.earliest, Unset):
            earliest = UNSET
        else:
            earliest = self.earliest

        latest: int | None | str | Unset
        if isinstance(self.latest, Unset):
            latest = UNSET
        else:
            latest = self.latest

        delay_cost = self.delay_cost

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
                "quantity": quantity,
                "prices": prices,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if shortage_cost is not UNSET:
            field_dict["shortage_cost"] = shortage_cost
        if earliest is not UNSET:
            field_dict["earliest"] = earliest
        if latest is not UNSET:
            field_dict["latest"] = latest
        if delay_cost is not UNSET:
            field_dict["delay_cost"] = delay_cost

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.timed_parts_meta_type_0 import TimedPartsMetaType0  # noqa: PLC0415
        from ..models.timed_parts_prices import TimedPartsPrices  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        quantity = d.pop("quantity")

        prices = TimedPartsPrices.from_dict(d.pop("prices"))

        def _parse_meta(data: object) -> None | TimedPartsMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = TimedPartsMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | TimedPartsMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_shortage_cost(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        shortage_cost = _parse_shortage_cost(d.pop("shortage_cost", UNSET))

        def _parse_earliest(data: object) -> int | str | Unset:
            if isinstance(data, Unset):
                return data
            return cast(int | str | Unset, data)

        earliest = _parse_earliest(d.pop("earliest", UNSET))

        def _parse_latest(data: object) -> int | None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | str | Unset, data)

        latest = _parse_latest(d.pop("latest", UNSET))

        delay_cost = d.pop("delay_cost", UNSET)

        timed_parts = cls(
            id=id,
            quantity=quantity,
            prices=prices,
            meta=meta,
            shortage_cost=shortage_cost,
            earliest=earliest,
            latest=latest,
            delay_cost=delay_cost,
        )

        return timed_parts
