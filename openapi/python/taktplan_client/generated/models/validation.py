from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.note import Note
    from ..models.validation_sizes import ValidationSizes


T = TypeVar("T", bound="Validation")


@_attrs_define
class Validation:
    """
    Attributes:
        valid (bool): Always true: a request with faults gets a 422.
        warnings (list[Note]): What is accepted, though probably not meant.
        sizes (ValidationSizes): The counts that the kind's limits apply to.
    """

    valid: bool
    warnings: list[Note]
    sizes: ValidationSizes

    def to_dict(self) -> dict[str, Any]:
        valid = self.valid

        warnings = []
        for warnings_item_data in self.warnings:
            warnings_item = warnings_item_data.to_dict()
            warnings.append(warnings_item)

        sizes = self.sizes.to_dict()

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "valid": valid,
                "warnings": warnings,
                "sizes": sizes,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.note import Note  # noqa: PLC0415
        from ..models.validation_sizes import ValidationSizes  # noqa: PLC0415

        d = dict(src_dict)
        valid = d.pop("valid")

        warnings = []
        _warnings = d.pop("warnings")
        for warnings_item_data in _warnings:
            warnings_item = Note.from_dict(warnings_item_data)

            warnings.append(warnings_item)

        sizes = ValidationSizes.from_dict(d.pop("sizes"))

        validation = cls(
            valid=valid,
            warnings=warnings,
            sizes=sizes,
        )

        return validation
