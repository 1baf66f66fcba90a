from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.operation_progress_meta_type_0 import OperationProgressMetaType0


T = TypeVar("T", bound="OperationProgress")


@_attrs_define
class OperationProgress:
    """What the shop has reported. Earlier operations with no report of their own count as finished.

    Attributes:
        order (str): The work order.
        operation (str): Its operation.
        meta (None | OperationProgressMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        done (float | Unset): The units that are through. At the order's quantity or above, the operation is finished.
            Default: 0.0.
        running (bool | Unset): It is on a machine now: it needs no setup, and comes first there. Default: False.
        work_center (None | str | Unset): Where it is running.
        machine (None | str | Unset): The machine on which it is running.
        remaining_time (float | None | Unset): Time units that its run still lasts, in place of what the routing gives.
            Speed does not change them.
    """

    order: str
    operation: str
    meta: None | OperationProgressMetaType0 | Unset = UNSET
    done: float | Unset = 0.0
    running: bool | Unset = False
    work_center: None | str | Unset = UNSET
    machine: None | str | Unset = UNSET
    remaining_time: float | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.operation_progress_meta_type_0 import OperationProgressMetaType0  # noqa: PLC0415

        order = self.order

        operation = self.operation

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, OperationProgressMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        done = self.done

        running = self.running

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

        remaining_time: float | None | Unset
        if isinstance(self.remaining_time, Unset):
            remaining_time = UNSET
        else:
            remaining_time = self.remaining_time

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "order": order,
                "operation": operation,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if done is not UNSET:
            field_dict["done"] = done
        if running is not UNSET:
            field_dict["running"] = running
        if work_center is not UNSET:
            field_dict["work_center"] = work_center
        if machine is not UNSET:
            field_dict["machine"] = machine
        if remaining_time is not UNSET:
            field_dict["remaining_time"] = remaining_time

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.operation_progress_meta_type_0 import OperationProgressMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        order = d.pop("order")

        operation = d.pop("operation")

        def _parse_meta(data: object) -> None | OperationProgressMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = OperationProgressMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | OperationProgressMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        done = d.pop("done", UNSET)

        running = d.pop("running", UNSET)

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

        def _parse_remaining_time(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        remaining_time = _parse_remaining_time(d.pop("remaining_time", UNSET))

        operation_progress = cls(
            order=order,
            operation=operation,
            meta=meta,
            done=done,
            running=running,
            work_center=work_center,
            machine=machine,
            remaining_time=remaining_time,
        )

        return operation_progress
