from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.draft_line_operation import DraftLineOperation


T = TypeVar("T", bound="FlowShopDraft")


@_attrs_define
class FlowShopDraft:
    """
    Attributes:
        sequence (list[str]): An order id per unit, in entry order.
        operations (list[DraftLineOperation] | Unset): Left out, the units are placed in turn, each step on the
            permitted machine that ends it first.
    """

    sequence: list[str]
    operations: list[DraftLineOperation] | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        sequence = self.sequence

        operations: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.operations, Unset):
            operations = []
            for operations_item_data in self.operations:
                operations_item = operations_item_data.to_dict()
                operations.append(operations_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "sequence": sequence,
            }
        )
        if operations is not UNSET:
            field_dict["operations"] = operations

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.draft_line_operation import DraftLineOperation  # noqa: PLC0415

        d = dict(src_dict)
        sequence = cast(list[str], d.pop("sequence"))

        _operations = d.pop("operations", UNSET)
        operations: list[DraftLineOperation] | Unset = UNSET
        if _operations is not UNSET:
            operations = []
            for operations_item_data in _operations:
                operations_item = DraftLineOperation.from_dict(operations_item_data)

                operations.append(operations_item)

        flow_shop_draft = cls(
            sequence=sequence,
            operations=operations,
        )

        return flow_shop_draft
