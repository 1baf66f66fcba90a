from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.baseline_part_meta_type_0 import BaselinePartMetaType0


T = TypeVar("T", bound="BaselinePart")


@_attrs_define
class BaselinePart:
    """
    Attributes:
        order (str): The order; one that is no longer in the book is cancelled.
        period (int | str): The period.
        quantity (int): Units made then.
        meta (BaselinePartMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
        product (None | str | Unset): Ignored, so that a plan's `schedule` can be sent as it is.
        date (None | str | Unset): The day on which they are made. If the horizon has a `start`, this counts and
            `period` does not.
    """

    order: str
    period: int | str
    quantity: int
    meta: BaselinePartMetaType0 | None | Unset = UNSET
    product: None | str | Unset = UNSET
    date: None | str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.baseline_part_meta_type_0 import BaselinePartMetaType0  # noqa: PLC0415

        order = self.order

        period: int | str
        period = self.period

        quantity = self.quantity

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, BaselinePartMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        product: None | str | Unset
        if isinstance(self.product, Unset):
            product = UNSET
        else:
            product = self.product

        date: None | str | Unset
        if isinstance(self.date, Unset):
            date = UNSET
        else:
            date = self.date

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "order": order,
                "period": period,
                "quantity": quantity,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if product is not UNSET:
            field_dict["product"] = product
        if date is not UNSET:
            field_dict["date"] = date

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.baseline_part_meta_type_0 import BaselinePartMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        order = d.pop("order")

        def _parse_period(data: object) -> int | str:
            return cast(int | str, data)

        period = _parse_period(d.pop("period"))

        quantity = d.pop("quantity")

        def _parse_meta(data: object) -> BaselinePartMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = BaselinePartMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(BaselinePartMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_product(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        product = _parse_product(d.pop("product", UNSET))

        def _parse_date(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        date = _parse_date(d.pop("date", UNSET))

        baseline_part = cls(
            order=order,
            period=period,
            quantity=quantity,
            meta=meta,
            product=product,
            date=date,
        )

        return baseline_part
