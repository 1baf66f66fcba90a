from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.network_operation import NetworkOperation
    from ..models.network_product_bom import NetworkProductBom
    from ..models.network_product_meta_type_0 import NetworkProductMetaType0
    from ..models.variant import Variant


T = TypeVar("T", bound="NetworkProduct")


@_attrs_define
class NetworkProduct:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        operations (list[NetworkOperation]): What making a unit takes.
        meta (NetworkProductMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
        price (float | Unset): Money per unit sold. Default: 0.0.
        demand (float | Unset): Units: 0, or at least 0.001. What is not met is lost at no cost. Default: 0.0.
        bom (NetworkProductBom | Unset): Units of each material in a unit.
        outsourcing_cost (float | None | Unset): Money per unit bought finished. Left out, none can be.
        demand_cv (float | Unset): The standard deviation of the demand over its mean, in drawn scenarios. Default: 0.0.
        variants (list[Variant] | Unset): The generic bill of material: the ways in which the product is made, with
            probabilities that add up to 1.
    """

    id: str
    operations: list[NetworkOperation]
    meta: NetworkProductMetaType0 | None | Unset = UNSET
    price: float | Unset = 0.0
    demand: float | Unset = 0.0
    bom: NetworkProductBom | Unset = UNSET
    outsourcing_cost: float | None | Unset = UNSET
    demand_cv: float | Unset = 0.0
    variants: list[Variant] | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.network_product_meta_type_0 import NetworkProductMetaType0  # noqa: PLC0415

        id = self.id

        operations = []
        for operations_item_data in self.operations:
            operations_item = operations_item_data.to_dict()
            operations.append(operations_item)

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, NetworkProductMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        price = self.price

        demand = self.demand

        bom: dict[str, Any] | Unset = UNSET
        if not isinstance(self.bom, Unset):
            bom = self.bom.to_dict()

        outsourcing_cost: float | None | Unset
        if isinstance(self.outsourcing_cost, Unset):
            outsourcing_cost = UNSET
        else:
            outsourcing_cost = self.outsourcing_cost

        demand_cv = self.demand_cv

        variants: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.variants, Unset):
            variants = []
            for variants_item_data in self.variants:
                variants_item = variants_item_data.to_dict()
                variants.append(variants_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
                "operations": operations,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if price is not UNSET:
            field_dict["price"] = price
        if demand is not UNSET:
            field_dict["demand"] = demand
        if bom is not UNSET:
            field_dict["bom"] = bom
        if outsourcing_cost is not UNSET:
            field_dict["outsourcing_cost"] = outsourcing_cost
        if demand_cv is not UNSET:
            field_dict["demand_cv"] = demand_cv
        if variants is not UNSET:
            field_dict["variants"] = variants

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.network_operation import NetworkOperation  # noqa: PLC0415
        from ..models.network_product_bom import NetworkProductBom  # noqa: PLC0415
        from ..models.network_product_meta_type_0 import NetworkProductMetaType0  # noqa: PLC0415
        from ..models.variant import Variant  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        operations = []
        _operations = d.pop("operations")
        for operations_item_data in _operations:
            operations_item = NetworkOperation.from_dict(operations_item_data)

            operations.append(operations_item)

        def _parse_meta(data: object) -> NetworkProductMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = NetworkProductMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(NetworkProductMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        price = d.pop("price", UNSET)

        demand = d.pop("demand", UNSET)

        _bom = d.pop("bom", UNSET)
        bom: NetworkProductBom | Unset
        if isinstance(_bom, Unset):
            bom = UNSET
        else:
            bom = NetworkProductBom.from_dict(_bom)

        def _parse_outsourcing_cost(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        outsourcing_cost = _parse_outsourcing_cost(d.pop("outsourcing_cost", UNSET))

        demand_cv = d.pop("demand_cv", UNSET)

        _variants = d.pop("variants", UNSET)
        variants: list[Variant] | Unset = UNSET
        if _variants is not UNSET:
            variants = []
            for variants_item_data in _variants:
                variants_item = Variant.from_dict(variants_item_data)

                variants.append(variants_item)

        network_product = cls(
            id=id,
            operations=operations,
            meta=meta,
            price=price,
            demand=demand,
            bom=bom,
            outsourcing_cost=outsourcing_cost,
            demand_cv=demand_cv,
            variants=variants,
        )

        return network_product
