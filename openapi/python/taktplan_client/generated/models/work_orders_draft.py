from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.broken_pin import BrokenPin
    from ..models.draft_work_operation import DraftWorkOperation
    from ..models.moved_operation import MovedOperation
    from ..models.planned_work_order import PlannedWorkOrder
    from ..models.shortfall_purchase import ShortfallPurchase
    from ..models.unscheduled_work_order import UnscheduledWorkOrder


T = TypeVar("T", bound="WorkOrdersDraft")


@_attrs_define
class WorkOrdersDraft:
    """
    Attributes:
        operations (list[DraftWorkOperation]): A row for each operation that is not finished. An order with no row is
            left out.
        orders (list[PlannedWorkOrder] | Unset): Ignored.
        unscheduled (list[UnscheduledWorkOrder] | Unset): Ignored.
        purchases (list[ShortfallPurchase] | Unset): Ignored.
        moves (list[MovedOperation] | Unset): Ignored.
        broken_pins (list[BrokenPin] | Unset): Ignored.
    """

    operations: list[DraftWorkOperation]
    orders: list[PlannedWorkOrder] | Unset = UNSET
    unscheduled: list[UnscheduledWorkOrder] | Unset = UNSET
    purchases: list[ShortfallPurchase] | Unset = UNSET
    moves: list[MovedOperation] | Unset = UNSET
    broken_pins: list[BrokenPin] | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        operations = []
        for operations_item_data in self.operations:
            operations_item = operations_item_data.to_dict()
            operations.append(operations_item)

        orders: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.orders, Unset):
            orders = []
            for orders_item_data in self.orders:
                orders_item = orders_item_data.to_dict()
                orders.append(orders_item)

        unscheduled: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.unscheduled, Unset):
            unscheduled = []
            for unscheduled_item_data in self.unscheduled:
                unscheduled_item = unscheduled_item_data.to_dict()
                unscheduled.append(unscheduled_item)

        purchases: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.purchases, Unset):
            purchases = []
            for purchases_item_data in self.purchases:
                purchases_item = purchases_item_data.to_dict()
                purchases.append(purchases_item)

        moves: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.moves, Unset):
            moves = []
            for moves_item_data in self.moves:
                moves_item = moves_item_data.to_dict()
                moves.append(moves_item)

        broken_pins: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.broken_pins, Unset):
            broken_pins = []
            for broken_pins_item_data in self.broken_pins:
                broken_pins_item = broken_pins_item_data.to_dict()
                broken_pins.append(broken_pins_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "operations": operations,
            }
        )
        if orders is not UNSET:
            field_dict["orders"] = orders
        if unscheduled is not UNSET:
            field_dict["unscheduled"] = unscheduled
        if purchases is not UNSET:
            field_dict["purchases"] = purchases
        if moves is not UNSET:
            field_dict["moves"] = moves
        if broken_pins is not UNSET:
            field_dict["broken_pins"] = broken_pins

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.broken_pin import BrokenPin  # noqa: PLC0415
        from ..models.draft_work_operation import DraftWorkOperation  # noqa: PLC0415
        from ..models.moved_operation import MovedOperation  # noqa: PLC0415
        from ..models.planned_work_order import PlannedWorkOrder  # noqa: PLC0415
        from ..models.shortfall_purchase import ShortfallPurchase  # noqa: PLC0415
        from ..models.unscheduled_work_order import UnscheduledWorkOrder  # noqa: PLC0415

        d = dict(src_dict)
        operations = []
        _operations = d.pop("operations")
        for operations_item_data in _operations:
            operations_item = DraftWorkOperation.from_dict(operations_item_data)

            operations.append(operations_item)

        _orders = d.pop("orders", UNSET)
        orders: list[PlannedWorkOrder] | Unset = UNSET
        if _orders is not UNSET:
            orders = []
            for orders_item_data in _orders:
                orders_item = PlannedWorkOrder.from_dict(orders_item_data)

                orders.append(orders_item)

        _unscheduled = d.pop("unscheduled", UNSET)
        unscheduled: list[UnscheduledWorkOrder] | Unset = UNSET
        if _unscheduled is not UNSET:
            unscheduled = []
            for unscheduled_item_data in _unscheduled:
                unscheduled_item = UnscheduledWorkOrder.from_dict(unscheduled_item_data)

                unscheduled.append(unscheduled_item)

        _purchases = d.pop("purchases", UNSET)
        purchases: list[ShortfallPurchase] | Unset = UNSET
        if _purchases is not UNSET:
            purchases = []
            for purchases_item_data in _purchases:
                purchases_item = ShortfallPurchase.from_dict(purchases_item_data)

                purchases.append(purchases_item)

        _moves = d.pop("moves", UNSET)
        moves: list[MovedOperation] | Unset = UNSET
        if _moves is not UNSET:
            moves = []
            for moves_item_data in _moves:
                moves_item = MovedOperation.from_dict(moves_item_data)

                moves.append(moves_item)

        _broken_pins = d.pop("broken_pins", UNSET)
        broken_pins: list[BrokenPin] | Unset = UNSET
        if _broken_pins is not UNSET:
            broken_pins = []
            for broken_pins_item_data in _broken_pins:
                broken_pins_item = BrokenPin.from_dict(broken_pins_item_data)

                broken_pins.append(broken_pins_item)

        work_orders_draft = cls(
            operations=operations,
            orders=orders,
            unscheduled=unscheduled,
            purchases=purchases,
            moves=moves,
            broken_pins=broken_pins,
        )

        return work_orders_draft
