from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.draft_material_delivery import DraftMaterialDelivery
    from ..models.material_account import MaterialAccount
    from ..models.storage_use import StorageUse


T = TypeVar("T", bound="MaterialSupplyDraft")


@_attrs_define
class MaterialSupplyDraft:
    """
    Attributes:
        deliveries (list[DraftMaterialDelivery]): What arrives when, besides the receipts.
        materials (list[MaterialAccount] | Unset): Ignored.
        storage (list[StorageUse] | Unset): Ignored.
    """

    deliveries: list[DraftMaterialDelivery]
    materials: list[MaterialAccount] | Unset = UNSET
    storage: list[StorageUse] | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        deliveries = []
        for deliveries_item_data in self.deliveries:
            deliveries_item = deliveries_item_data.to_dict()
            deliveries.append(deliveries_item)

        materials: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.materials, Unset):
            materials = []
            for materials_item_data in self.materials:
                materials_item = materials_item_data.to_dict()
                materials.append(materials_item)

        storage: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.storage, Unset):
            storage = []
            for storage_item_data in self.storage:
                storage_item = storage_item_data.to_dict()
                storage.append(storage_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "deliveries": deliveries,
            }
        )
        if materials is not UNSET:
            field_dict["materials"] = materials
        if storage is not UNSET:
            field_dict["storage"] = storage

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.draft_material_delivery import DraftMaterialDelivery  # noqa: PLC0415
        from ..models.material_account import MaterialAccount  # noqa: PLC0415
        from ..models.storage_use import StorageUse  # noqa: PLC0415

        d = dict(src_dict)
        deliveries = []
        _deliveries = d.pop("deliveries")
        for deliveries_item_data in _deliveries:
            deliveries_item = DraftMaterialDelivery.from_dict(deliveries_item_data)

            deliveries.append(deliveries_item)

        _materials = d.pop("materials", UNSET)
        materials: list[MaterialAccount] | Unset = UNSET
        if _materials is not UNSET:
            materials = []
            for materials_item_data in _materials:
                materials_item = MaterialAccount.from_dict(materials_item_data)

                materials.append(materials_item)

        _storage = d.pop("storage", UNSET)
        storage: list[StorageUse] | Unset = UNSET
        if _storage is not UNSET:
            storage = []
            for storage_item_data in _storage:
                storage_item = StorageUse.from_dict(storage_item_data)

                storage.append(storage_item)

        material_supply_draft = cls(
            deliveries=deliveries,
            materials=materials,
            storage=storage,
        )

        return material_supply_draft
