from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.tier_meta_type_0 import TierMetaType0


T = TypeVar("T", bound="Tier")


@_attrs_define
class Tier:
    """
    Attributes:
        threshold (float): The quantity or value from which the rate applies, to all units.
        rate (float): The share that it takes off the list price.
        meta (None | TierMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
    """

    threshold: float
    rate: float
    meta: None | TierMetaType0 | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.tier_meta_type_0 import TierMetaType0  # noqa: PLC0415

        threshold = self.threshold

        rate = self.rate

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, TierMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "threshold": threshold,
                "rate": rate,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.tier_meta_type_0 import TierMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        threshold = d.pop("threshold")

        rate = d.pop("rate")

        def _parse_meta(data: object) -> None | TierMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = TierMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | TierMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        tier = cls(
            threshold=threshold,
            rate=rate,
            meta=meta,
        )

        return tier
