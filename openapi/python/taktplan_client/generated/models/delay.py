from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.delay_meta_type_0 import DelayMetaType0


T = TypeVar("T", bound="Delay")


@_attrs_define
class Delay:
    """
    Attributes:
        periods (int): By how many periods the delivery is late. A delay counts in full, past the horizon too.
        probability (float): Its chance, given that the delivery comes at all.
        meta (DelayMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
    """

    periods: int
    probability: float
    meta: DelayMetaType0 | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.delay_meta_type_0 import DelayMetaType0  # noqa: PLC0415

        periods = self.periods

        probability = self.probability

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, DelayMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "periods": periods,
                "probability": probability,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.delay_meta_type_0 import DelayMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        periods = d.pop("periods")

        probability = d.pop("probability")

        def _parse_meta(data: object) -> DelayMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = DelayMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(DelayMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        delay = cls(
            periods=periods,
            probability=probability,
            meta=meta,
        )

        return delay
