from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="Note")


@_attrs_define
class Note:
    """An explanation, a warning or a violation.

    Attributes:
        code (str): A stable name for this sort of note.
        message (str): The note, in a planner's words.
        pointers (list[str]): JSON pointers to the parts of the request or plan that it is about.
        best_possible (float | None | Unset): For a limit that cannot be kept, a value that can, with all else
            unchanged. The first pointer names the limit.
    """

    code: str
    message: str
    pointers: list[str]
    best_possible: float | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        code = self.code

        message = self.message

        pointers = self.pointers

        best_possible: float | None | Unset
        if isinstance(self.best_possible, Unset):
            best_possible = UNSET
        else:
            best_possible = self.best_possible

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "code": code,
                "message": message,
                "pointers": pointers,
            }
        )
        if best_possible is not UNSET:
            field_dict["best_possible"] = best_possible

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        code = d.pop("code")

        message = d.pop("message")

        pointers = cast(list[str], d.pop("pointers"))

        def _parse_best_possible(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        best_possible = _parse_best_possible(d.pop("best_possible", UNSET))

        note = cls(
            code=code,
            message=message,
            pointers=pointers,
            best_possible=best_possible,
        )

        return note
