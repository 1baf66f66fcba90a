from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

T = TypeVar("T", bound="Note")


@_attrs_define
class Note:
    """An explanation, a warning or a violation.

    Attributes:
        code (str): A stable name for this sort of note.
        message (str): The note, in a planner's words.
        pointers (list[str]): JSON pointers to the parts of the request or plan that it is about.
    """

    code: str
    message: str
    pointers: list[str]

    def to_dict(self) -> dict[str, Any]:
        code = self.code

        message = self.message

        pointers = self.pointers

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "code": code,
                "message": message,
                "pointers": pointers,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        code = d.pop("code")

        message = d.pop("message")

        pointers = cast(list[str], d.pop("pointers"))

        note = cls(
            code=code,
            message=message,
            pointers=pointers,
        )

        return note
