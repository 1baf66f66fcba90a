from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.shared_buffer_side import SharedBufferSide, check_shared_buffer_side
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.shared_buffer_meta_type_0 import SharedBufferMetaType0


T = TypeVar("T", bound="SharedBuffer")


@_attrs_define
class SharedBuffer:
    """
    Attributes:
        side (SharedBufferSide): Whether the place is ahead of the machines or behind them.
        machines (list[str]): The station's machines that may use it.
        meta (None | SharedBufferMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
    """

    side: SharedBufferSide
    machines: list[str]
    meta: None | SharedBufferMetaType0 | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.shared_buffer_meta_type_0 import SharedBufferMetaType0  # noqa: PLC0415

        side: str = self.side

        machines = self.machines

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, SharedBufferMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "side": side,
                "machines": machines,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.shared_buffer_meta_type_0 import SharedBufferMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        side = check_shared_buffer_side(d.pop("side"))

        machines = cast(list[str], d.pop("machines"))

        def _parse_meta(data: object) -> None | SharedBufferMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = SharedBufferMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | SharedBufferMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        shared_buffer = cls(
            side=side,
            machines=machines,
            meta=meta,
        )

        return shared_buffer
