from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.bass_demand import BassDemand
    from ..models.normal_demand import NormalDemand
    from ..models.sold_product_meta_type_0 import SoldProductMetaType0


T = TypeVar("T", bound="SoldProduct")


@_attrs_define
class SoldProduct:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        meta (None | SoldProductMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        price (float | list[float] | Unset): Money per unit sold, per period. Default: 0.0.
        demand (float | list[float] | Unset): The most units that are sold, per period. There is no stock. Default: 0.0.
        shortage_penalty (float | Unset): Money per unit short in period 1; each later period multiplies it by
            `penalty_discount`. Default: 0.0.
        demand_model (BassDemand | None | NormalDemand | Unset): Makes demand uncertain.
    """

    id: str
    meta: None | SoldProductMetaType0 | Unset = UNSET
    price: float | list[float] | Unset = 0.0
    demand: float | list[float] | Unset = 0.0
    shortage_penalty: float | Unset = 0.0
    demand_model: BassDemand | None | NormalDemand | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.bass_demand import BassDemand  # noqa: PLC0415
        from ..models.normal_demand import NormalDemand  # noqa: PLC0415
        from ..models.sold_product_meta_type_0 import SoldProductMetaType0  # noqa: PLC0415

        id = self.id

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, SoldProductMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        price: float | list[float] | Unset
        if isinstance(self.price, Unset):
            price = UNSET
        elif isinstance(self.price, list):
            price = self.price

        else:
            price = self.price

        demand: float | list[float] | Unset
        if isinstance(self.demand, Unset):
            demand = UNSET
        elif isinstance(self.demand, list):
            demand = self.demand

        else:
            demand = self.demand

        shortage_penalty = self.shortage_penalty

        demand_model: dict[str, Any] | None | Unset
        if isinstance(self.demand_model, Unset):
            demand_model = UNSET
        elif isinstance(self.demand_model, NormalDemand):
            demand_model = self.demand_model.to_dict()
        elif isinstance(self.demand_model, BassDemand):
            demand_model = self.demand_model.to_dict()
        else:
            demand_model = self.demand_model

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if price is not UNSET:
            field_dict["price"] = price
        if demand is not UNSET:
            field_dict["demand"] = demand
        if shortage_penalty is not UNSET:
            field_dict["shortage_penalty"] = shortage_penalty
        if demand_model is not UNSET:
            field_dict["demand_model"] = demand_model

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.bass_demand import BassDemand  # noqa: PLC0415
        from ..models.normal_demand import NormalDemand  # noqa: PLC0415
        from ..models.sold_product_meta_type_0 import SoldProductMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_meta(data: object) -> None | SoldProductMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = SoldProductMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | SoldProductMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_price(data: object) -> float | list[float] | Unset:
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                price_type_1 = cast(list[float], data)

                return price_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float] | Unset, data)

        price = _parse_price(d.pop("price", UNSET))

        def _parse_demand(data: object) -> float | list[float] | Unset:
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                demand_type_1 = cast(list[float], data)

                return demand_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float] | Unset, data)

        demand = _parse_demand(d.pop("demand", UNSET))

        shortage_penalty = d.pop("shortage_penalty", UNSET)

        def _parse_demand_model(data: object) -> BassDemand | None | NormalDemand | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                demand_model_type_0_type_0 = NormalDemand.from_dict(data)

                return demand_model_type_0_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                demand_model_type_0_type_1 = BassDemand.from_dict(data)

                return demand_model_type_0_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(BassDemand | None | NormalDemand | Unset, data)

        demand_model = _parse_demand_model(d.pop("demand_model", UNSET))

        sold_product = cls(
            id=id,
            meta=meta,
            price=price,
            demand=demand,
            shortage_penalty=shortage_penalty,
            demand_model=demand_model,
        )

        return sold_product
