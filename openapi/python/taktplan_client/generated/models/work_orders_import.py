from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.note import Note
    from ..models.work_orders_request import WorkOrdersRequest


T = TypeVar("T", bound="WorkOrdersImport")


@_attrs_define
class WorkOrdersImport:
    """
    Attributes:
        request (WorkOrdersRequest):
        warnings (list[Note]): What was assumed or left out.
    """

    request: WorkOrdersRequest
    warnings: list[Note]

    def to_dict(self) -> dict[str, Any]:
        request = self.request.to_dict()

        warnings = []
        for warnings_item_data in self.warnings:
            warnings_item = warnings_item_data.to_dict()
            warnings.append(warnings_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "request": request,
                "warnings": warnings,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.note import Note  # noqa: PLC0415
        from ..models.work_orders_request import WorkOrdersRequest  # noqa: PLC0415

        d = dict(src_dict)
        request = WorkOrdersRequest.from_dict(d.pop("request"))

        warnings = []
        _warnings = d.pop("warnings")
        for warnings_item_data in _warnings:
            warnings_item = Note.from_dict(warnings_item_data)

            warnings.append(warnings_item)

        work_orders_import = cls(
            request=request,
            warnings=warnings,
        )

        return work_orders_import
