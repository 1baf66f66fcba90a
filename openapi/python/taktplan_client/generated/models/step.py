from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.step_meta_type_0 import StepMetaType0
    from ..models.step_time_type_1 import StepTimeType1


T = TypeVar("T", bound="Step")


@_attrs_define
class Step:
    """
    Attributes:
        task (str): The task; it need not be listed in `tasks`. A product that does not use `after` may name it more
            than once.
        time (float | StepTimeType1): Time units: one number, or one per station that can do it.
        meta (None | StepMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        after (list[str] | None | Unset): Tasks that must be done first. If any step of a product has this, only these
            precedences hold.
    """

    task: str
    time: float | StepTimeType1
    meta: None | StepMetaType0 | Unset = UNSET
    after: list[str] | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.step_meta_type_0 import StepMetaType0  # noqa: PLC0415
        from ..models.step_time_type_1 import StepTimeType1  # noqa: PLC0415

        task = self.task

        time: dict[str, Any] | float
        if isinstance(self.time, StepTimeType1):
            time = self.time.to_dict()
        else:
            time = self.time

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, StepMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        after: list[str] | None | Unset
        if isinstance(self.after, Unset):
            after = UNSET
        elif isinstance(self.after, list):
            after = self.after

        else:
            after = self.after

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "task": task,
                "time": time,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if after is not UNSET:
            field_dict["after"] = after

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.step_meta_type_0 import StepMetaType0  # noqa: PLC0415
        from ..models.step_time_type_1 import StepTimeType1  # noqa: PLC0415

        d = dict(src_dict)
        task = d.pop("task")

        def _parse_time(data: object) -> float | StepTimeType1:
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                time_type_1 = StepTimeType1.from_dict(data)

                return time_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | StepTimeType1, data)

        time = _parse_time(d.pop("time"))

        def _parse_meta(data: object) -> None | StepMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = StepMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | StepMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_after(data: object) -> list[str] | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                after_type_0 = cast(list[str], data)

                return after_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[str] | None | Unset, data)

        after = _parse_after(d.pop("after", UNSET))

        step = cls(
            task=task,
            time=time,
            meta=meta,
            after=after,
        )

        return step
