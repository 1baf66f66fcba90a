from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.assembly_operation import AssemblyOperation
    from ..models.tool import Tool


T = TypeVar("T", bound="AssemblyLoadingPlan")


@_attrs_define
class AssemblyLoadingPlan:
    """
    Attributes:
        tooling (list[Tool]): Which station is tooled for which task.
        operations (list[AssemblyOperation]): A row for each step of each unit.
    """

    tooling: list[Tool]
    operations: list[AssemblyOperation]

    def to_dict(self) -> dict[str, Any]:
        tooling = []
        for tooling_item_data in self.tooling:
            tooling_item = tooling_item_data.to_dict()
            tooling.append(tooling_item)

        operations = []
        for operations_item_data in self.operations:
            operations_item = operations_item_data.to_dict()
            operations.append(operations_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "tooling": tooling,
                "operations": operations,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.assembly_operation import AssemblyOperation  # noqa: PLC0415
        from ..models.tool import Tool  # noqa: PLC0415

        d = dict(src_dict)
        tooling = []
        _tooling = d.pop("tooling")
        for tooling_item_data in _tooling:
            tooling_item = Tool.from_dict(tooling_item_data)

            tooling.append(tooling_item)

        operations = []
        _operations = d.pop("operations")
        for operations_item_data in _operations:
            operations_item = AssemblyOperation.from_dict(operations_item_data)

            operations.append(operations_item)

        assembly_loading_plan = cls(
            tooling=tooling,
            operations=operations,
        )

        return assembly_loading_plan
