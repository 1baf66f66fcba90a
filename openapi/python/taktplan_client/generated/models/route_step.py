from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.cell_operation import CellOperation
    from ..models.route_step_meta_type_0 import RouteStepMetaType0


T = TypeVar("T", bound="RouteStep")


@_attrs_define
class RouteStep:
    """
    Attributes:
        cell (str): The cell.
        operations (list[CellOperation]): What the cell does to each part.
        meta (None | RouteStepMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        holding_cost (float | Unset): Money per part that waits in front of it, at the start of every period and at the
            end of the last. Default: 0.0.
        initial_stock (float | Unset): Parts that wait there. Default: 0.0.
    """

    cell: str
    operations: list[CellOperation]
    meta: None | RouteStepMetaType0 | Unset = UNSET
    holding_cost: float | Unset = 0.0
    initial_stock: float | Unset = 0.0

    def to_dict(self) -> dict[str, Any]:
        from ..models.route_step_meta_type_0 import RouteStepMetaType0  # noqa: PLC0415

        cell = self.cell

        operations = []
        for operations_item_data in self.operations:
            operations_item = operations_item_data.to_dict()
            operations.append(operations_item)

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, RouteStepMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        holding_cost = self.holding_cost

        initial_stock = self.initial_stock

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "cell": cell,
                "operations": operations,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if holding_cost is not UNSET:
            field_dict["holding_cost"] = holding_cost
        if initial_stock is not UNSET:
            field_dict["initial_stock"] = initial_stock

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.cell_operation import CellOperation  # noqa: PLC0415
        from ..models.route_step_meta_type_0 import RouteStepMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        cell = d.pop("cell")

        operations = []
        _operations = d.pop("operations")
        for operations_item_data in _operations:
            operations_item = CellOperation.from_dict(operations_item_data)

            operations.append(operations_item)

        def _parse_meta(data: object) -> None | RouteStepMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = RouteStepMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | RouteStepMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        holding_cost = d.pop("holding_cost", UNSET)

        initial_stock = d.pop("initial_stock", UNSET)

        route_step = cls(
            cell=cell,
            operations=operations,
            meta=meta,
            holding_cost=holding_cost,
            initial_stock=initial_stock,
        )

        return route_step
