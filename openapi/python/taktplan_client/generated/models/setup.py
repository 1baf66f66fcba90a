from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.setup_meta_type_0 import SetupMetaType0


T = TypeVar("T", bound="Setup")


@_attrs_define
class Setup:
    """
    Attributes:
        stage (str): The stage whose machines need the setup.
        time (float): Time units for which the machine must be empty. It may be down meanwhile.
        meta (None | SetupMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        previous (None | str | Unset): The product or family before; left out, anything, a machine's start included.
        next_ (None | str | Unset): The product or family after; left out, anything.
    """

    stage: str
    time: float
    meta: None | SetupMetaType0 | Unset = UNSET
    previous: None | str | Unset = UNSET
    next_: None | str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.setup_meta_type_0 import SetupMetaType0  # noqa: PLC0415

        stage = self.stage

        time = self.time

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, SetupMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        previous: None | str | Unset
        if isinstance(self.previous, Unset):
            previous = UNSET
        else:
            previous = self.previous

        next_: None | str | Unset
        if isinstance(self.next_, Unset):
            next_ = UNSET
        else:
            next_ = self.next_

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "stage": stage,
                "time": time,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if previous is not UNSET:
            field_dict["previous"] = previous
        if next_ is not UNSET:
            field_dict["next"] = next_

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.setup_meta_type_0 import SetupMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        stage = d.pop("stage")

        time = d.pop("time")

        def _parse_meta(data: object) -> None | SetupMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = SetupMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | SetupMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_previous(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        previous = _parse_previous(d.pop("previous", UNSET))

        def _parse_next_(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        next_ = _parse_next_(d.pop("next", UNSET))

        setup = cls(
            stage=stage,
            time=time,
            meta=meta,
            previous=previous,
            next_=next_,
        )

        return setup
