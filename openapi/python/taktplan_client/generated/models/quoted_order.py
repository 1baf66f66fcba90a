from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.delay_loss import DelayLoss
    from ..models.quoted_order_meta_type_0 import QuotedOrderMetaType0


T = TypeVar("T", bound="QuotedOrder")


@_attrs_define
class QuotedOrder:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        product (str): What is ordered.
        quantity (int): How many units.
        due (int | str): The period in which it is wanted. A day off means the working day before.
        meta (None | QuotedOrderMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        release (int | str | Unset): The first period in which it may be made. A day off means the working day after.
            Default: 1.
        max_periods (int | None | Unset): It may be split over up to this many consecutive periods, each part at least a
            lot. If you leave this out, an
            order that fits one period is not split, and a larger one may take one period more than it needs.
        unit_revenue (float | Unset): Money per unit that is on time. Default: 0.0.
        delay_loss (DelayLoss | Unset):
        committed (bool | Unset): Already promised: `due` is a deadline, past the horizon too. It counts in no measure
            but `max_earliness`. Default: False.
        max_delay (int | None | Unset): The most periods of delay that the customer takes; unlimited by default. It can
            still be rejected.
        rejection_cost (float | Unset): Money per unit that a rejection costs. Default: 0.0.
        priority (float | Unset): Weighs it in `rejected_orders`, `delayed_orders` and `total_delay`. Default: 1.0.
    """

    id: str
    product: str
    quantity: int
    due: int | str
    meta: None | QuotedOrderMetaType0 | Unset = UNSET
    release: int | str | Unset = 1
    max_periods: int | None | Unset = UNSET
    unit_revenue: float | Unset = 0.0
    delay_loss: DelayLoss | Unset = UNSET
    committed: bool | Unset = False
    max_delay: int | None | Unset = UNSET
    rejection_cost: float | Unset = 0.0
    priority: float | Unset = 1.0

    def to_dict(self) -> dict[str, Any]:
        from ..models.quoted_order_meta_type_0 import QuotedOrderMetaType0  # noqa: PLC0415

        id = self.id

        product = self.product

        quantity = self.quantity

        due: int | str
        due = self.due

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, QuotedOrderMetaType0):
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

        unit_revenue = self.unit_revenue

        delay_loss: dict[str, Any] | Unset = UNSET
        if not isinstance(self.delay_loss, Unset):
            delay_loss = self.delay_loss.to_dict()

        committed = self.committed

        max_delay: int | None | Unset
        if isinstance(self.max_delay, Unset):
            max_delay = UNSET
        else:
            max_delay = self.max_delay

        rejection_cost = self.rejection_cost

        priority = self.priority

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
        if unit_revenue is not UNSET:
            field_dict["unit_revenue"] = unit_revenue
        if delay_loss is not UNSET:
            field_dict["delay_loss"] = delay_loss
        if committed is not UNSET:
            field_dict["committed"] = committed
        if max_delay is not UNSET:
            field_dict["max_delay"] = max_delay
        if rejection_cost is not UNSET:
            field_dict["rejection_cost"] = rejection_cost
        if priority is not UNSET:
            field_dict["priority"] = priority

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.delay_loss import DelayLoss  # noqa: PLC0415
        from ..models.quoted_order_meta_type_0 import QuotedOrderMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        product = d.pop("product")

        quantity = d.pop("quantity")

        def _parse_due(data: object) -> int | str:
            return cast(int | str, data)

        due = _parse_due(d.pop("due"))

        def _parse_meta(data: object) -> None | QuotedOrderMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = QuotedOrderMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | QuotedOrderMetaType0 | Unset, data)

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

        unit_revenue = d.pop("unit_revenue", UNSET)

        _delay_loss = d.pop("delay_loss", UNSET)
        delay_loss: DelayLoss | Unset
        if isinstance(_delay_loss, Unset):
            delay_loss = UNSET
        else:
            delay_loss = DelayLoss.from_dict(_delay_loss)

        committed = d.pop("committed", UNSET)

        def _parse_max_delay(data: object) -> int | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        max_delay = _parse_max_delay(d.pop("max_delay", UNSET))

        rejection_cost = d.pop("rejection_cost", UNSET)

        priority = d.pop("priority", UNSET)

        quoted_order = cls(
            id=id,
            product=product,
            quantity=quantity,
            due=due,
            meta=meta,
            release=release,
            max_periods=max_periods,
            unit_revenue=unit_revenue,
            delay_loss=delay_loss,
            committed=committed,
            max_delay=max_delay,
            rejection_cost=rejection_cost,
            priority=priority,
        )

        return quoted_order
