from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.family_setup_meta_type_0 import FamilySetupMetaType0


T = TypeVar("T", bound="FamilySetup")


@_attrs_define
class FamilySetup:
    """The time to change a machine from one family to another.

    Attributes:
        work_center (str): The work center whose machines it holds for.
        time (float): The working time of the setup, in time units.
        meta (FamilySetupMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
        previous (None | str | Unset): The family that ran before. If you leave this out, any does, and so does the
            start of the plan.
        next_ (None | str | Unset): The family that runs next. If you leave this out, any does.
    """

    work_center: str
    time: float
    meta: FamilySetupMetaType0 | None | Unset = UNSET
    previous: None | str | Unset = UNSET
    next_: None | str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.family_setup_meta_type_0 import FamilySetupMetaType0  # noqa: PLC0415

        work_center = self.work_center

        time = self.time

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, FamilySetupMetaType0):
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
                "work_center": work_center,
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
        from ..models.family_setup_meta_type_0 import FamilySetupMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        work_center = d.pop("work_center")

        time = d.pop("time")

        def _parse_meta(data: object) -> FamilySetupMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = FamilySetupMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(FamilySetupMetaType0 | None | Unset, data)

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

        family_setup = cls(
            work_center=work_center,
            time=time,
            meta=meta,
            previous=previous,
            next_=next_,
        )

        return family_setup
