from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.routed_product_bom import RoutedProductBom
    from ..models.routed_product_meta_type_0 import RoutedProductMetaType0
    from ..models.routing_operation import RoutingOperation


T = TypeVar("T", bound="RoutedProduct")


@_attrs_define
class RoutedProduct:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        meta (None | RoutedProductMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        operations (list[RoutingOperation] | None | Unset): Its routing. It may be left out if each of its orders brings
            its own.
        bom (RoutedProductBom | Unset): By material, how much one unit takes. The first operation in the list takes it.
    """

    id: str
    meta: None | RoutedProductMetaType0 | Unset = UNSET
    operations: list[RoutingOperation] | None | Unset = UNSET
    bom: RoutedProductBom | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.routed_product_meta_type_0 import RoutedProductMetaType0  # noqa: PLC0415

        id = self.id

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, RoutedProductMetaType0):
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

        bom: dict[str, Any] | Unset = UNSET
        if not isinstance(self.bom, Unset):
            bom = self.bom.to_dict()

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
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
        from ..models.routed_product_bom import RoutedProductBom  # noqa: PLC0415
        from ..models.routed_product_meta_type_0 import RoutedProductMetaType0  # noqa: PLC0415
        from ..models.routing_operation import RoutingOperation  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_meta(data: object) -> None | RoutedProductMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = RoutedProductMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | RoutedProductMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_operations(data: object) -> list[RoutingOperation] | None | Unset:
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
                    operations_type_0_item = RoutingOperation.from_dict(operations_type_0_item_data)

                    operations_type_0.append(operations_type_0_item)

                return operations_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[RoutingOperation] | None | Unset, data)

        operations = _parse_operations(d.pop("operations", UNSET))

        _bom = d.pop("bom", UNSET)
        bom: RoutedProductBom | Unset
        if isinstance(_bom, Unset):
            bom = UNSET
        else:
            bom = RoutedProductBom.from_dict(_bom)

        routed_product = cls(
            id=id,
            meta=meta,
            operations=operations,
            bom=bom,
        )

        return routed_product
