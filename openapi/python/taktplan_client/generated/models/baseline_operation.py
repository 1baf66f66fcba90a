from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.baseline_operation_meta_type_0 import BaselineOperationMetaType0


T = TypeVar("T", bound="BaselineOperation")


@_attrs_define
class BaselineOperation:
    """A row of the plan in force. A result's `operations` can be sent as they are.

    Attributes:
        order (str): The work order.
        operation (str): Its operation.
        work_center (str): Where it was planned.
        meta (BaselineOperationMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
        machine (None | str | Unset): The machine that it was planned on; null at an unlimited work center.
        start (float | None | str | Unset): When its run was to start.
        start_at (None | str | Unset): When its run was to start, as a timestamp. With a `clock`, this counts in place
            of `start`.
        alternative (int | None | Unset): Ignored.
        quantity (float | None | Unset): Ignored.
        setup_start (float | None | str | Unset): Ignored.
        setup_end (float | None | str | Unset): Ignored.
        end (float | None | str | Unset): Ignored.
        setup_start_at (None | str | Unset): Ignored.
        setup_end_at (None | str | Unset): Ignored.
        end_at (None | str | Unset): Ignored.
    """

    order: str
    operation: str
    work_center: str
    meta: BaselineOperationMetaType0 | None | Unset = UNSET
    machine: None | str | Unset = UNSET
    start: float | None | str | Unset = UNSET
    start_at: None | str | Unset = UNSET
    alternative: int | None | Unset = UNSET
    quantity: float | None | Unset = UNSET
    setup_start: float | None | str | Unset = UNSET
    setup_end: float | None | str | Unset = UNSET
    end: float | None | str | Unset = UNSET
    setup_start_at: None | str | Unset = UNSET
    setup_end_at: None | str | Unset = UNSET
    end_at: None | str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.baseline_operation_meta_type_0 import BaselineOperationMetaType0  # noqa: PLC0415

        order = self.order

        operation = self.operation

        work_center = self.work_center

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, BaselineOperationMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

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

        start_at: None | str | Unset
        if isinstance(self.start_at, Unset):
            start_at = UNSET
        else:
            start_at = self.start_at

        alternative: int | None | Unset
        if isinstance(self.alternative, Unset):
            alternative = UNSET
        else:
            alternative = self.alternative

        quantity: float | None | Unset
        if isinstance(self.quantity, Unset):
            quantity = UNSET
        else:
            quantity = self.quantity

        setup_start: float | None | str | Unset
        if isinstance(self.setup_start, Unset):
            setup_start = UNSET
        else:
            setup_start = self.setup_start

        setup_end: float | None | str | Unset
        if isinstance(self.setup_end, Unset):
            setup_end = UNSET
        else:
            setup_end = self.setup_end

        end: float | None | str | Unset
        if isinstance(self.end, Unset):
            end = UNSET
        else:
            end = self.end

        setup_start_at: None | str | Unset
        if isinstance(self.setup_start_at, Unset):
            setup_start_at = UNSET
        else:
            setup_start_at = self.setup_start_at

        setup_end_at: None | str | Unset
        if isinstance(self.setup_end_at, Unset):
            setup_end_at = UNSET
        else:
            setup_end_at = self.setup_end_at

        end_at: None | str | Unset
        if isinstance(self.end_at, Unset):
            end_at = UNSET
        else:
            end_at = self.end_at

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "order": order,
                "operation": operation,
                "work_center": work_center,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if machine is not UNSET:
            field_dict["machine"] = machine
        if start is not UNSET:
            field_dict["start"] = start
        if start_at is not UNSET:
            field_dict["start_at"] = start_at
        if alternative is not UNSET:
            field_dict["alternative"] = alternative
        if quantity is not UNSET:
            field_dict["quantity"] = quantity
        if setup_start is not UNSET:
            field_dict["setup_start"] = setup_start
        if setup_end is not UNSET:
            field_dict["setup_end"] = setup_end
        if end is not UNSET:
            field_dict["end"] = end
        if setup_start_at is not UNSET:
            field_dict["setup_start_at"] = setup_start_at
        if setup_end_at is not UNSET:
            field_dict["setup_end_at"] = setup_end_at
        if end_at is not UNSET:
            field_dict["end_at"] = end_at

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.baseline_operation_meta_type_0 import BaselineOperationMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        order = d.pop("order")

        operation = d.pop("operation")

        work_center = d.pop("work_center")

        def _parse_meta(data: object) -> BaselineOperationMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = BaselineOperationMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(BaselineOperationMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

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

        def _parse_start_at(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        start_at = _parse_start_at(d.pop("start_at", UNSET))

        def _parse_alternative(data: object) -> int | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        alternative = _parse_alternative(d.pop("alternative", UNSET))

        def _parse_quantity(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        quantity = _parse_quantity(d.pop("quantity", UNSET))

        def _parse_setup_start(data: object) -> float | None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | str | Unset, data)

        setup_start = _parse_setup_start(d.pop("setup_start", UNSET))

        def _parse_setup_end(data: object) -> float | None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | str | Unset, data)

        setup_end = _parse_setup_end(d.pop("setup_end", UNSET))

        def _parse_end(data: object) -> float | None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | str | Unset, data)

        end = _parse_end(d.pop("end", UNSET))

        def _parse_setup_start_at(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        setup_start_at = _parse_setup_start_at(d.pop("setup_start_at", UNSET))

        def _parse_setup_end_at(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        setup_end_at = _parse_setup_end_at(d.pop("setup_end_at", UNSET))

        def _parse_end_at(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        end_at = _parse_end_at(d.pop("end_at", UNSET))

        baseline_operation = cls(
            order=order,
            operation=operation,
            work_center=work_center,
            meta=meta,
            machine=machine,
            start=start,
            start_at=start_at,
            alternative=alternative,
            quantity=quantity,
            setup_start=setup_start,
            setup_end=setup_end,
            end=end,
            setup_start_at=setup_start_at,
            setup_end_at=setup_end_at,
            end_at=end_at,
        )

        return baseline_operation
