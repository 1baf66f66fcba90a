from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.staffed_product_meta_type_0 import StaffedProductMetaType0
    from ..models.staffed_product_operators import StaffedProductOperators
    from ..models.staffed_product_times import StaffedProductTimes


T = TypeVar("T", bound="StaffedProduct")


@_attrs_define
class StaffedProduct:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        meta (None | StaffedProductMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        times (StaffedProductTimes | Unset): Time units per unit, by stage. A stage that is left out is bypassed.
        lot_size (int | None | Unset): Units in a lot: no part of a split order is smaller, and a shift cuts orders into
            such lots.
        operators (StaffedProductOperators | Unset): Operators per lot by stage, or by stage and machine; 0 where it is
            left out.
    """

    id: str
    meta: None | StaffedProductMetaType0 | Unset = UNSET
    times: StaffedProductTimes | Unset = UNSET
    lot_size: int | None | Unset = UNSET
    operators: StaffedProductOperators | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.staffed_product_meta_type_0 import StaffedProductMetaType0  # noqa: PLC0415

        id = self.id

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, StaffedProductMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        times: dict[str, Any] | Unset = UNSET
        if not isinstance(self.times, Unset):
            times = self.times.to_dict()

        lot_size: int | None | Unset
        if isinstance(self.lot_size, Unset):
            lot_size = UNSET
        else:
            lot_size = self.lot_size

        operators: dict[str, Any] | Unset = UNSET
        if not isinstance(self.operators, Unset):
            operators = self.operators.to_dict()

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if times is not UNSET:
            field_dict["times"] = times
        if lot_size is not UNSET:
            field_dict["lot_size"] = lot_size
        if operators is not UNSET:
            field_dict["operators"] = operators

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.staffed_product_meta_type_0 import StaffedProductMetaType0  # noqa: PLC0415
        from ..models.staffed_product_operators import StaffedProductOperators  # noqa: PLC0415
        from ..models.staffed_product_times import StaffedProductTimes  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_meta(data: object) -> None | StaffedProductMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = StaffedProductMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | StaffedProductMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        _times = d.pop("times", UNSET)
        times: StaffedProductTimes | Unset
        if isinstance(_times, Unset):
            times = UNSET
        else:
            times = StaffedProductTimes.from_dict(_times)

        def _parse_lot_size(data: object) -> int | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        lot_size = _parse_lot_size(d.pop("lot_size", UNSET))

        _operators = d.pop("operators", UNSET)
        operators: StaffedProductOperators | Unset
        if isinstance(_operators, Unset):
            operators = UNSET
        else:
            operators = StaffedProductOperators.from_dict(_operators)

        staffed_product = cls(
            id=id,
            meta=meta,
            times=times,
            lot_size=lot_size,
            operators=operators,
        )

        return staffed_product
