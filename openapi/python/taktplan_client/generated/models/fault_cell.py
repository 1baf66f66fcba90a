from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="FaultCell")


@_attrs_define
class FaultCell:
    """
    Attributes:
        sheet (str): The sheet, or the CSV file.
        row (int | None | Unset): The row, counted from 1.
        column (None | str | Unset): The column's letters.
    """

    sheet: str
    row: int | None | Unset = UNSET
    column: None | str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        sheet = self.sheet

        row: int | None | Unset
        if isinstance(self.row, Unset):
            row = UNSET
        else:
            row = self.row

        column: None | str | Unset
        if isinstance(self.column, Unset):
            column = UNSET
        else:
            column = self.column

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "sheet": sheet,
            }
        )
        if row is not UNSET:
            field_dict["row"] = row
        if column is not UNSET:
            field_dict["column"] = column

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        sheet = d.pop("sheet")

        def _parse_row(data: object) -> int | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        row = _parse_row(d.pop("row", UNSET))

        def _parse_column(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        column = _parse_column(d.pop("column", UNSET))

        fault_cell = cls(
            sheet=sheet,
            row=row,
            column=column,
        )

        return fault_cell
