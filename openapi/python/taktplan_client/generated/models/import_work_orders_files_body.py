from __future__ import annotations

from collections.abc import Mapping
from io import BytesIO
from typing import Any, TypeVar

from attrs import define as _attrs_define
from attrs import field as _attrs_field

from .. import types
from ..types import UNSET, File, FileTypes, Unset

T = TypeVar("T", bound="ImportWorkOrdersFilesBody")


@_attrs_define
class ImportWorkOrdersFilesBody:
    """
    Attributes:
        file (File): The file.
        base (File | Unset): A request to lay it over.
    """

    file: File
    base: File | Unset = UNSET
    additional_properties: dict[str, Any] = _attrs_field(init=False, factory=dict)

    def to_dict(self) -> dict[str, Any]:
        file = self.file.to_tuple()

        base: FileTypes | Unset = UNSET
        if not isinstance(self.base, Unset):
            base = self.base.to_tuple()

        field_dict: dict[str, Any] = {}
        field_dict.update(self.additional_properties)
        field_dict.update(
            {
                "file": file,
            }
        )
        if base is not UNSET:
            field_dict["base"] = base

        return field_dict

    def to_multipart(self) -> types.RequestFiles:
        files: types.RequestFiles = []

        files.append(("file", self.file.to_tuple()))

        if not isinstance(self.base, Unset):
            files.append(("base", self.base.to_tuple()))

        for prop_name, prop in self.additional_properties.items():
            files.append((prop_name, (None, str(prop).encode(), "text/plain")))

        return files

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        file = File(payload=BytesIO(d.pop("file")))

        _base = d.pop("base", UNSET)
        base: File | Unset
        if isinstance(_base, Unset):
            base = UNSET
        else:
            base = File(payload=BytesIO(_base))

        import_work_orders_files_body = cls(
            file=file,
            base=base,
        )

        import_work_orders_files_body.additional_properties = d
        return import_work_orders_files_body

    @property
    def additional_keys(self) -> list[str]:
        return list(self.additional_properties.keys())

    def __getitem__(self, key: str) -> Any:
        return self.additional_properties[key]

    def __setitem__(self, key: str, value: Any) -> None:
        self.additional_properties[key] = value

    def __delitem__(self, key: str) -> None:
        del self.additional_properties[key]

    def __contains__(self, key: str) -> bool:
        return key in self.additional_properties
