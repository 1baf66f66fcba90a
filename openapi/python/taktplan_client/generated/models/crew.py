from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.crew_meta_type_0 import CrewMetaType0
    from ..models.crew_size_type_1 import CrewSizeType1


T = TypeVar("T", bound="Crew")


@_attrs_define
class Crew:
    """People, or anything else that is needed only while work goes on.

    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        size (CrewSizeType1 | float): How many there are: one number for all times, or one per calendar, summed over the
            calendars that are open.
        meta (CrewMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
    """

    id: str
    size: CrewSizeType1 | float
    meta: CrewMetaType0 | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.crew_meta_type_0 import CrewMetaType0  # noqa: PLC0415
        from ..models.crew_size_type_1 import CrewSizeType1  # noqa: PLC0415

        id = self.id

        size: dict[str, Any] | float
        if isinstance(self.size, CrewSizeType1):
            size = self.size.to_dict()
        else:
            size = self.size

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, CrewMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
                "size": size,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.crew_meta_type_0 import CrewMetaType0  # noqa: PLC0415
        from ..models.crew_size_type_1 import CrewSizeType1  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_size(data: object) -> CrewSizeType1 | float:
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                size_type_1 = CrewSizeType1.from_dict(data)

                return size_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(CrewSizeType1 | float, data)

        size = _parse_size(d.pop("size"))

        def _parse_meta(data: object) -> CrewMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = CrewMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(CrewMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        crew = cls(
            id=id,
            size=size,
            meta=meta,
        )

        return crew
