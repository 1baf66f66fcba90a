from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.cell_center import CellCenter
    from ..models.cell_meta_type_0 import CellMetaType0


T = TypeVar("T", bound="Cell")


@_attrs_define
class Cell:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        work_centers (list[CellCenter]): Its work centers.
        meta (CellMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
    """

    id: str
    work_centers: list[CellCenter]
    meta: CellMetaType0 | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.cell_meta_type_0 import CellMetaType0  # noqa: PLC0415

        id = self.id

        work_centers = []
        for work_centers_item_data in self.work_centers:
            work_centers_item = work_centers_item_data.to_dict()
            work_centers.append(work_centers_item)

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, CellMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
                "work_centers": work_centers,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.cell_center import CellCenter  # noqa: PLC0415
        from ..models.cell_meta_type_0 import CellMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        work_centers = []
        _work_centers = d.pop("work_centers")
        for work_centers_item_data in _work_centers:
            work_centers_item = CellCenter.from_dict(work_centers_item_data)

            work_centers.append(work_centers_item)

        def _parse_meta(data: object) -> CellMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = CellMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(CellMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        cell = cls(
            id=id,
            work_centers=work_centers,
            meta=meta,
        )

        return cell
