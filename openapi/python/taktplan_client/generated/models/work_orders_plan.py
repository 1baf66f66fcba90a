from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.broken_pin import BrokenPin
    from ..models.moved_operation import MovedOperation
    from ..models.planned_work_order import PlannedWorkOrder
    from ..models.shortfall_purchase import ShortfallPurchase
    from ..models.unscheduled_work_order import UnscheduledWorkOrder
    from ..models.work_operation import WorkOperation


T = TypeVar("T", bound="WorkOrdersPlan")


@_attrs_define
class WorkOrdersPlan:
    """
    Attributes:
        operations (list[WorkOperation]): A row for each operation that is not finished, of each order that is planned.
        orders (list[PlannedWorkOrder]): A row for each order that is planned.
        unscheduled (list[UnscheduledWorkOrder]): The orders that are left out.
        purchases (list[ShortfallPurchase]): What to buy, and by when.
        moves (list[MovedOperation]): The operations that count in `moved_operations`.
        broken_pins (list[BrokenPin]): The pins that the plan does not keep.
    """

    operations: list[WorkOperation]
    orders: list[PlannedWorkOrder]
    unscheduled: list[UnscheduledWorkOrder]
    purchases: list[ShortfallPurchase]
    moves: list[MovedOperation]
    broken_pins: list[BrokenPin]

    def to_dict(self) -> dict[str, Any]:
        operations = []
        for operations_item_data in self.operations:
            operations_item = operations_item_data.to_dict()
            operations.append(operations_item)

        orders = []
        for orders_item_data in self.orders:
            orders_item = orders_item_data.to_dict()
            orders.append(orders_item)

        unscheduled = []
        for unscheduled_item_data in self.unscheduled:
            unscheduled_item = unscheduled_item_data.to_dict()
            unscheduled.append(unscheduled_item)

        purchases = []
        for purchases_item_data in self.purchases:
            purchases_item = purchases_item_data.to_dict()
            purchases.append(purchases_item)

        moves = []
        for moves_item_data in self.moves:
            moves_item = moves_item_data.to_dict()
            moves.append(moves_item)

        broken_pins = []
        for broken_pins_item_data in self.broken_pins:
            broken_pins_item = broken_pins_item_data.to_dict()
            broken_pins.append(broken_pins_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "operations": operations,
                "orders": orders,
                "unscheduled": unscheduled,
                "purchases": purchases,
                "moves": moves,
                "broken_pins": broken_pins,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.broken_pin import BrokenPin  # noqa: PLC0415
        from ..models.moved_operation import MovedOperation  # noqa: PLC0415
        from ..models.planned_work_order import PlannedWorkOrder  # noqa: PLC0415
        from ..models.shortfall_purchase import ShortfallPurchase  # noqa: PLC0415
        from ..models.unscheduled_work_order import UnscheduledWorkOrder  # noqa: PLC0415
        from ..models.work_operation import WorkOperation  # noqa: PLC0415

        d = dict(src_dict)
        operations = []
        _operations = d.pop("operations")
        for operations_item_data in _operations:
            operations_item = WorkOperation.from_dict(operations_item_data)

            operations.append(operations_item)

        orders = []
        _orders = d.pop("orders")
        for orders_item_data in _orders:
            orders_item = PlannedWorkOrder.from_dict(orders_item_data)

            orders.append(orders_item)

        unscheduled = []
        _unscheduled = d.pop("unscheduled")
        for unscheduled_item_data in _unscheduled:
            unscheduled_item = UnscheduledWorkOrder.from_dict(unscheduled_item_data)

            unscheduled.append(unscheduled_item)

        purchases = []
        _purchases = d.pop("purchases")
        for purchases_item_data in _purchases:
            purchases_item = ShortfallPurchase.from_dict(purchases_item_data)

            purchases.append(purchases_item)

        moves = []
        _moves = d.pop("moves")
        for moves_item_data in _moves:
            moves_item = MovedOperation.from_dict(moves_item_data)

            moves.append(moves_item)

        broken_pins = []
        _broken_pins = d.pop("broken_pins")
        for broken_pins_item_data in _broken_pins:
            broken_pins_item = BrokenPin.from_dict(broken_pins_item_data)

            broken_pins.append(broken_pins_item)

        work_orders_plan = cls(
            operations=operations,
            orders=orders,
            unscheduled=unscheduled,
            purchases=purchases,
            moves=moves,
            broken_pins=broken_pins,
        )

        return work_orders_plan
