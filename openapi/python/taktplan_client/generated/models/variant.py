from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.network_operation import NetworkOperation
    from ..models.variant_bom_type_0 import VariantBomType0
    from ..models.variant_meta_type_0 import VariantMetaType0


T = TypeVar("T", bound="Variant")


@_attrs_define
class Variant:
    """
    Attributes:
        probability (float): The share of the units that are made this way; with `samples`, the chance that a scenario
            makes all so.
        meta (None | Unset | VariantMetaType0): Your own data: stored with the request and otherwise ignored.
        operations (list[NetworkOperation] | None | Unset): In place of the product's own.
        bom (None | Unset | VariantBomType0): In place of the product's own.
    """

    probability: float
    meta: None | Unset | VariantMetaType0 = UNSET
    operations: list[NetworkOperation] | None | Unset = UNSET
    bom: None | Unset | VariantBomType0 = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.variant_bom_type_0 import VariantBomType0  # noqa: PLC0415
        from ..models.variant_meta_type_0 import VariantMetaType0  # noqa: PLC0415

        probability = self.probability

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, VariantMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        operations: list[dict[str, Any]] | None | Unset
        if isinstance(self.operations, Unset):
            operations = UNSET
        elif isinstance(self.operations, list):
            operations = []
            for operations_type_0_item_data in self.operations:
                operations_type_0_item = operations_type_0_item_data.to_dict()
                operations.append(operations_type_0_item)

        else:
            operations = self.operations

        bom: dict[str, Any] | None | Unset
        if isinstance(self.bom, Unset):
            bom = UNSET
        elif isinstance(self.bom, VariantBomType0):
            bom = self.bom.to_dict()
        else:
            bom = self.bom

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "probability": probability,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if operations is not UNSET:
            field_dict["operations"] = operations
        if bom is not UNSET:
            field_dict["bom"] = bom

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.network_operation import NetworkOperation  # noqa: PLC0415
        from ..models.variant_bom_type_0 import VariantBomType0  # noqa: PLC0415
        from ..models.variant_meta_type_0 import VariantMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        probability = d.pop("probability")

        def _parse_meta(data: object) -> None | Unset | VariantMetaType0:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = VariantMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | Unset | VariantMetaType0, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_operations(data: object) -> list[NetworkOperation] | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                operations_type_0 = []
                _operations_type_0 = data
                for operations_type_0_item_data in _operations_type_0:
                    operations_type_0_item = NetworkOperation.from_dict(operations_type_0_item_data)

                    operations_type_0.append(operations_type_0_item)

                return operations_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[NetworkOperation] | None | Unset, data)

        operations = _parse_operations(d.pop("operations", UNSET))

        def _parse_bom(data: object) -> None | Unset | VariantBomType0:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                bom_type_0 = VariantBomType0.from_dict(data)

                return bom_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | Unset | VariantBomType0, data)

        bom = _parse_bom(d.pop("bom", UNSET))

        variant = cls(
            probability=probability,
            meta=meta,
            operations=operations,
            bom=bom,
        )

        return variant
