from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.task_meta_type_0 import TaskMetaType0
    from ..models.task_space_type_0 import TaskSpaceType0


T = TypeVar("T", bound="Task")


@_attrs_define
class Task:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        meta (None | TaskMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        space (None | TaskSpaceType0 | Unset): The room that its tooling takes at each station that can do it.

            If you leave this out, the task needs no space and any station can do it.
    """

    id: str
    meta: None | TaskMetaType0 | Unset = UNSET
    space: None | TaskSpaceType0 | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.task_meta_type_0 import TaskMetaType0  # noqa: PLC0415
        from ..models.task_space_type_0 import TaskSpaceType0  # noqa: PLC0415

        id = self.id

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, TaskMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        space: dict[str, Any] | None | Unset
        if isinstance(self.space, Unset):
            space = UNSET
        elif isinstance(self.space, TaskSpaceType0):
            space = self.space.to_dict()
        else:
            space = self.space

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if space is not UNSET:
            field_dict["space"] = space

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.task_meta_type_0 import TaskMetaType0  # noqa: PLC0415
        from ..models.task_space_type_0 import TaskSpaceType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_meta(data: object) -> None | TaskMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = TaskMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | TaskMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_space(data: object) -> None | TaskSpaceType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                space_type_0 = TaskSpaceType0.from_dict(data)

                return space_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | TaskSpaceType0 | Unset, data)

        space = _parse_space(d.pop("space", UNSET))

        task = cls(
            id=id,
            meta=meta,
            space=space,
        )

        return task
