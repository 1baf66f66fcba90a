from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.operation_pin_meta_type_0 import OperationPinMetaType0


T = TypeVar("T", bound="OperationPin")


@_attrs_define
class OperationPin:
    """A planner's own decision. It is kept if any plan can keep it, whatever that costs.

    Attributes:
        order (str): The work order.
        operation (str): Its operation.
        meta (None | OperationPinMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        work_center (None | str | Unset): The work center that should do it.
        machine (None | str | Unset): The machine that should do it.
        start (float | None | str | Unset): When its run should start. A moment that is past is ignored.
    """

    order: str
    operation: str
    meta: None | OperationPinMetaType0 | Unset = UNSET
    work_center: None | str | Unset = UNSET
    machine: None | str | Unset = UNSET
    start: float | None | str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.operation_pin_meta_type_0 import OperationPinMetaType0  # noqa: PLC0415

        order = self.order

        operation = self.operation

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, OperationPinMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        work_center: None | str | Unset
        if isinstance(self.work_center, Unset):
            work_center = UNSET
        else:
            work_center = self.work_center

        machine: None | str | Unset
        if isinstance(self.machine, Unset):
            machine = UNSET
        else:
            machine = self.machine

        start: float | None | str | Unset
        if isinstance(self.start, Unset):
            start = UNSET
        else:
            start = self.start

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "order": order,
                "operation": operation,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if work_center is not UNSET:
            field_dict["work_center"] = work_center
        if machine is not UNSET:
            field_dict["machine"] = machine
        if start is not UNSET:
            field_dict["start"] = start

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.operation_pin_meta_type_0 import OperationPinMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        order = d.pop("order")

        operation = d.pop("operation")

        def _parse_meta(data: object) -> None | OperationPinMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = OperationPinMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | OperationPinMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_work_center(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        work_center = _parse_work_center(d.pop("work_center", UNSET))

        def _parse_machine(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        machine = _parse_machine(d.pop("machine", UNSET))

        def _parse_start(data: object) -> float | None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | str | Unset, data)

        start = _parse_start(d.pop("start", UNSET))

        operation_pin = cls(
            order=order,
            operation=operation,
            meta=meta,
            work_center=work_center,
            machine=machine,
            start=start,
        )

        return operation_pin
