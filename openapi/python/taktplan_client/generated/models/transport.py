from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.transport_meta_type_0 import TransportMetaType0


T = TypeVar("T", bound="Transport")


@_attrs_define
class Transport:
    """
    Attributes:
        origin (str): The station that a unit leaves.
        destination (str): The next station that it visits.
        time (float): Time units of travel, this way only.
        meta (None | TransportMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
    """

    origin: str
    destination: str
    time: float
    meta: None | TransportMetaType0 | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.transport_meta_type_0 import TransportMetaType0  # noqa: PLC0415

        origin = self.origin

        destination = self.destination

        time = self.time

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, TransportMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "origin": origin,
                "destination": destination,
                "time": time,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.transport_meta_type_0 import TransportMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        origin = d.pop("origin")

        destination = d.pop("destination")

        time = d.pop("time")

        def _parse_meta(data: object) -> None | TransportMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = TransportMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | TransportMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        transport = cls(
            origin=origin,
            destination=destination,
            time=time,
            meta=meta,
        )

        return transport
