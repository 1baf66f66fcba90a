from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.routing_operation import RoutingOperation
    from ..models.work_order_bom_type_0 import WorkOrderBomType0
    from ..models.work_order_meta_type_0 import WorkOrderMetaType0


T = TypeVar("T", bound="WorkOrder")


@_attrs_define
class WorkOrder:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        product (str): What it makes. With its own `operations`, this needs no entry in `products`.
        meta (None | Unset | WorkOrderMetaType0): Your own data: stored with the request and otherwise ignored.
        quantity (float | Unset): How many units it makes. Default: 1.0.
        release (float | str | Unset): None of its runs starts before this moment. A setup may. Default: 0.0.
        due (float | None | str | Unset): The moment by which it should end. A bare date means the end of that day.
        priority (float | Unset): Its weight in `total_tardiness` and `unscheduled_orders`. Default: 1.0.
        after (list[str] | Unset): Orders that must have ended before any of its runs starts.
        operations (list[RoutingOperation] | None | Unset): Its own routing, in place of the product's.
        bom (None | Unset | WorkOrderBomType0): Its own materials for each unit, in place of the product's.
    """

    id: str
    product: str
    meta: None | Unset | WorkOrderMetaType0 = UNSET
    quantity: float | Unset = 1.0
    release: float | str | Unset = 0.0
    due: float | None | str | Unset = UNSET
    priority: float | Unset = 1.0
    after: list[str] | Unset = UNSET
    operations: list[RoutingOperation] | None | Unset = UNSET
    bom: None | Unset | WorkOrderBomType0 = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.work_order_bom_type_0 import WorkOrderBomType0  # noqa: PLC0415
        from ..models.work_order_meta_type_0 import WorkOrderMetaType0  # noqa: PLC0415

        id = self.id

        product = self.product

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, WorkOrderMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        quantity = self.quantity

        release: float | str | Unset
        if isinstance(self.release, Unset):
            release = UNSET
        else:
            release = self.release

        due: float | None | str | Unset
        if isinstance(self.due, Unset):
            due = UNSET
        else:
            due = self.due

        priority = self.priority

        after: list[str] | Unset = UNSET
        if not isinstance(self.after, Unset):
            after = self.after

        operations: list[dict[str, Any]] | None | Unset
        if isinstance(self.operations, Unset):
            operations = UNSET
        elif isinstance(self.operations, list):
            operations = []
            for operations_type_0_item_data in self.operations:
                operations_type_0_item = operations_type_0_item_data.to_dict()
                operations.append(operations_type_0_item)

        else:
            operations = self.operations

        bom: dict[str, Any] | None | Unset
        if isinstance(self.bom, Unset):
            bom = UNSET
        elif isinstance(self.bom, WorkOrderBomType0):
            bom = self.bom.to_dict()
        else:
            bom = self.bom

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
                "product": product,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if quantity is not UNSET:
            field_dict["quantity"] = quantity
        if release is not UNSET:
            field_dict["release"] = release
        if due is not UNSET:
            field_dict["due"] = due
        if priority is not UNSET:
            field_dict["priority"] = priority
        if after is not UNSET:
            field_dict["after"] = after
        if operations is not UNSET:
            field_dict["operations"] = operations
        if bom is not UNSET:
            field_dict["bom"] = bom

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.routing_operation import RoutingOperation  # noqa: PLC0415
        from ..models.work_order_bom_type_0 import WorkOrderBomType0  # noqa: PLC0415
        from ..models.work_order_meta_type_0 import WorkOrderMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        product = d.pop("product")

        def _parse_meta(data: object) -> None | Unset | WorkOrderMetaType0:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = WorkOrderMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | Unset | WorkOrderMetaType0, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        quantity = d.pop("quantity", UNSET)

        def _parse_release(data: object) -> float | str | Unset:
            if isinstance(data, Unset):
                return data
            return cast(float | str | Unset, data)

        release = _parse_release(d.pop("release", UNSET))

        def _parse_due(data: object) -> float | None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | str | Unset, data)

        due = _parse_due(d.pop("due", UNSET))

        priority = d.pop("priority", UNSET)

        after = cast(list[str], d.pop("after", UNSET))

        def _parse_operations(data: object) -> list[RoutingOperation] | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                operations_type_0 = []
                _operations_type_0 = data
                for operations_type_0_item_data in _operations_type_0:
                    operations_type_0_item = RoutingOperation.from_dict(operations_type_0_item_data)

                    operations_type_0.append(operations_type_0_item)

                return operations_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[RoutingOperation] | None | Unset, data)

        operations = _parse_operations(d.pop("operations", UNSET))

        def _parse_bom(data: object) -> None | Unset | WorkOrderBomType0:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                bom_type_0 = WorkOrderBomType0.from_dict(data)

                return bom_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | Unset | WorkOrderBomType0, data)

        bom = _parse_bom(d.pop("bom", UNSET))

        work_order = cls(
            id=id,
            product=product,
            meta=meta,
            quantity=quantity,
            release=release,
            due=due,
            priority=priority,
            after=after,
            operations=operations,
            bom=bom,
        )

        return work_order
