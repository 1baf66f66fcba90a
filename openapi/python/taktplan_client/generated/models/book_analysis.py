from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.critical_load import CriticalLoad


T = TypeVar("T", bound="BookAnalysis")


@_attrs_define
class BookAnalysis:
    """
    Attributes:
        load_index (list[CriticalLoad]): Sawik's critical load index, by stage and period. Above 1, some order due by
            then must be late.
    """

    load_index: list[CriticalLoad]

    def to_dict(self) -> dict[str, Any]:
        load_index = []
        for load_index_item_data in self.load_index:
            load_index_item = load_index_item_data.to_dict()
            load_index.append(load_index_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "load_index": load_index,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.critical_load import CriticalLoad  # noqa: PLC0415

        d = dict(src_dict)
        load_index = []
        _load_index = d.pop("load_index")
        for load_index_item_data in _load_index:
            load_index_item = CriticalLoad.from_dict(load_index_item_data)

            load_index.append(load_index_item)

        book_analysis = cls(
            load_index=load_index,
        )

        return book_analysis
