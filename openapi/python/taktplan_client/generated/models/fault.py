from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.fault_cell import FaultCell


T = TypeVar("T", bound="Fault")


@_attrs_define
class Fault:
    """
    Attributes:
        pointer (str): Where the fault is: a JSON pointer into the body, or `/query/...` or `/header/...`.
        detail (str): What is wrong there.
        cell (FaultCell | None | Unset): In an imported spreadsheet, where the value stands.
    """

    pointer: str
    detail: str
    cell: FaultCell | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.fault_cell import FaultCell  # noqa: PLC0415

        pointer = self.pointer

        detail = self.detail

        cell: dict[str, Any] | None | Unset
        if isinstance(self.cell, Unset):
            cell = UNSET
        elif isinstance(self.cell, FaultCell):
            cell = self.cell.to_dict()
        else:
            cell = self.cell

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "pointer": pointer,
                "detail": detail,
            }
        )
        if cell is not UNSET:
            field_dict["cell"] = cell

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.fault_cell import FaultCell  # noqa: PLC0415

        d = dict(src_dict)
        pointer = d.pop("pointer")

        detail = d.pop("detail")

        def _parse_cell(data: object) -> FaultCell | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                cell_type_0 = FaultCell.from_dict(data)

                return cell_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(FaultCell | None | Unset, data)

        cell = _parse_cell(d.pop("cell", UNSET))

        fault = cls(
            pointer=pointer,
            detail=detail,
            cell=cell,
        )

        return fault
