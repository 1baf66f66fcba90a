from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.cell_operation_meta_type_0 import CellOperationMetaType0


T = TypeVar("T", bound="CellOperation")


@_attrs_define
class CellOperation:
    """
    Attributes:
        work_centers (list[str]): The cell's work centers that share it.
        time (float): Time units per part.
        meta (CellOperationMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
    """

    work_centers: list[str]
    time: float
    meta: CellOperationMetaType0 | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.cell_operation_meta_type_0 import CellOperationMetaType0  # noqa: PLC0415

        work_centers = self.work_centers

        time = self.time

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, CellOperationMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "work_centers": work_centers,
                "time": time,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.cell_operation_meta_type_0 import CellOperationMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        work_centers = cast(list[str], d.pop("work_centers"))

        time = d.pop("time")

        def _parse_meta(data: object) -> CellOperationMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = CellOperationMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(CellOperationMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        cell_operation = cls(
            work_centers=work_centers,
            time=time,
            meta=meta,
        )

        return cell_operation
