from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.revised_order_meta_type_0 import RevisedOrderMetaType0


T = TypeVar("T", bound="RevisedOrder")


@_attrs_define
class RevisedOrder:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        product (str): What is ordered.
        quantity (int): How many units.
        due (int | str): The period in which it is wanted. A day off means the working day before.
        meta (None | RevisedOrderMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        release (int | str | Unset): The first period in which it may be made. A day off means the working day after.
            Default: 1.
        max_periods (int | None | Unset): It may be split over up to this many consecutive periods, each part at least a
            lot. If you leave this out, an
            order that fits one period is not split, and a larger one may take one period more than it needs.
        changed (bool | Unset): Its date changed. One with another quantity than the baseline's, or not in it, is
            changed without saying so. Default: False.
    """

    id: str
    product: str
    quantity: int
    due: int | str
    meta: None | RevisedOrderMetaType0 | Unset = UNSET
    release: int | str | Unset = 1
    max_periods: int | None | Unset = UNSET
    changed: bool | Unset = False

    def to_dict(self) -> dict[str, Any]:
        from ..models.revised_order_meta_type_0 import RevisedOrderMetaType0  # noqa: PLC0415

        id = self.id

        product = self.product

        quantity = self.quantity

        due: int | str
        due = self.due

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, RevisedOrderMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        release: int | str | Unset
        if isinstance(self.release, Unset):
            release = UNSET
        else:
            release = self.release

        max_periods: int | None | Unset
        if isinstance(self.max_periods, Unset):
            max_periods = UNSET
        else:
            max_periods = self.max_periods

        changed = self.changed

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
                "product": product,
                "quantity": quantity,
                "due": due,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if release is not UNSET:
            field_dict["release"] = release
        if max_periods is not UNSET:
            field_dict["max_periods"] = max_periods
        if changed is not UNSET:
            field_dict["changed"] = changed

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.revised_order_meta_type_0 import RevisedOrderMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        product = d.pop("product")

        quantity = d.pop("quantity")

        def _parse_due(data: object) -> int | str:
            return cast(int | str, data)

        due = _parse_due(d.pop("due"))

        def _parse_meta(data: object) -> None | RevisedOrderMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = RevisedOrderMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | RevisedOrderMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_release(data: object) -> int | str | Unset:
            if isinstance(data, Unset):
                return data
            return cast(int | str | Unset, data)

        release = _parse_release(d.pop("release", UNSET))

        def _parse_max_periods(data: object) -> int | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        max_periods = _parse_max_periods(d.pop("max_periods", UNSET))

        changed = d.pop("changed", UNSET)

        revised_order = cls(
            id=id,
            product=product,
            quantity=quantity,
            due=due,
            meta=meta,
            release=release,
            max_periods=max_periods,
            changed=changed,
        )

        return revised_order
