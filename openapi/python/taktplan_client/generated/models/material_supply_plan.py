from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.material_account import MaterialAccount
    from ..models.material_delivery import MaterialDelivery
    from ..models.storage_use import StorageUse


T = TypeVar("T", bound="MaterialSupplyPlan")


@_attrs_define
class MaterialSupplyPlan:
    """
    Attributes:
        deliveries (list[MaterialDelivery]): What arrives when, besides the receipts.
        materials (list[MaterialAccount]): Stock and costs of each material.
        storage (list[StorageUse]): A row for each period.
    """

    deliveries: list[MaterialDelivery]
    materials: list[MaterialAccount]
    storage: list[StorageUse]

    def to_dict(self) -> dict[str, Any]:
        deliveries = []
        for deliveries_item_data in self.deliveries:
            deliveries_item = deliveries_item_data.to_dict()
            deliveries.append(deliveries_item)

        materials = []
        for materials_item_data in self.materials:
            materials_item = materials_item_data.to_dict()
            materials.append(materials_item)

        storage = []
        for storage_item_data in self.storage:
            storage_item = storage_item_data.to_dict()
            storage.append(storage_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "deliveries": deliveries,
                "materials": materials,
                "storage": storage,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.material_account import MaterialAccount  # noqa: PLC0415
        from ..models.material_delivery import MaterialDelivery  # noqa: PLC0415
        from ..models.storage_use import StorageUse  # noqa: PLC0415

        d = dict(src_dict)
        deliveries = []
        _deliveries = d.pop("deliveries")
        for deliveries_item_data in _deliveries:
            deliveries_item = MaterialDelivery.from_dict(deliveries_item_data)

            deliveries.append(deliveries_item)

        materials = []
        _materials = d.pop("materials")
        for materials_item_data in _materials:
            materials_item = MaterialAccount.from_dict(materials_item_data)

            materials.append(materials_item)

        storage = []
        _storage = d.pop("storage")
        for storage_item_data in _storage:
            storage_item = StorageUse.from_dict(storage_item_data)

            storage.append(storage_item)

        material_supply_plan = cls(
            deliveries=deliveries,
            materials=materials,
            storage=storage,
        )

        return material_supply_plan
