from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.product_meta_type_0 import ProductMetaType0
    from ..models.product_times import ProductTimes


T = TypeVar("T", bound="Product")


@_attrs_define
class Product:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        times (ProductTimes): Time units per unit by stage, or by stage and machine. A machine stage that is left out is
            bypassed.

            A time of 0 still needs a free machine. Times by machine shut out the others.
        meta (None | ProductMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        max_flow_time (float | None | Unset): The most time units from a unit's first start to its last end. It is
            elapsed time, so pauses count.
        family (None | str | Unset): A name that `setups` may use in place of the product.
    """

    id: str
    times: ProductTimes
    meta: None | ProductMetaType0 | Unset = UNSET
    max_flow_time: float | None | Unset = UNSET
    family: None | str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.product_meta_type_0 import ProductMetaType0  # noqa: PLC0415

        id = self.id

        times = self.times.to_dict()

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, ProductMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        max_flow_time: float | None | Unset
        if isinstance(self.max_flow_time, Unset):
            max_flow_time = UNSET
        else:
            max_flow_time = self.max_flow_time

        family: None | str | Unset
        if isinstance(self.family, Unset):
            family = UNSET
        else:
            family = self.family

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
                "times": times,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if max_flow_time is not UNSET:
            field_dict["max_flow_time"] = max_flow_time
        if family is not UNSET:
            field_dict["family"] = family

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.product_meta_type_0 import ProductMetaType0  # noqa: PLC0415
        from ..models.product_times import ProductTimes  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        times = ProductTimes.from_dict(d.pop("times"))

        def _parse_meta(data: object) -> None | ProductMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = ProductMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ProductMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_max_flow_time(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        max_flow_time = _parse_max_flow_time(d.pop("max_flow_time", UNSET))

        def _parse_family(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        family = _parse_family(d.pop("family", UNSET))

        product = cls(
            id=id,
            times=times,
            meta=meta,
            max_flow_time=max_flow_time,
            family=family,
        )

        return product
