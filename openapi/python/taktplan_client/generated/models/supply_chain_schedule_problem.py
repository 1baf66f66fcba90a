from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.supply_chain_schedule_problem_sourcing import (
    SupplyChainScheduleProblemSourcing,
    check_supply_chain_schedule_problem_sourcing,
)
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.assembled_product import AssembledProduct
    from ..models.chebyshev import Chebyshev
    from ..models.horizon import Horizon
    from ..models.line_supplier import LineSupplier
    from ..models.pareto import Pareto
    from ..models.part import Part
    from ..models.plant_stage import PlantStage
    from ..models.priced_order import PricedOrder
    from ..models.supply_chain_schedule_problem_limits import SupplyChainScheduleProblemLimits
    from ..models.weighted import Weighted


T = TypeVar("T", bound="SupplyChainScheduleProblem")


@_attrs_define
class SupplyChainScheduleProblem:
    """
    Attributes:
        horizon (Horizon): The periods that are planned. With a `start`, any period may be sent as a date.
        stages (list[PlantStage]): The plant's stages.
        products (list[AssembledProduct]): What the producer can make.
        orders (list[PricedOrder]): The order book. Every order that is due in the horizon is made in it.
        period_length (float): Time units that a supplier's line has in a period.
        parts (list[Part]): What products are made of.
        suppliers (list[LineSupplier]): Who makes the parts.
        objectives (list[str] | Unset): Names of the kind's measures, most important first.
        limits (SupplyChainScheduleProblemLimits | Unset): By measure, the value that it may be no worse than.
        tradeoff (Chebyshev | None | Pareto | Unset | Weighted): How objectives are traded; left out, they are met in
            strict order of priority.
        sourcing (SupplyChainScheduleProblemSourcing | Unset): `shared`: parts are pooled. `single`: an order's parts
            all come from one supplier, or all from opening stock. Default: 'shared'.
    """

    horizon: Horizon
    stages: list[PlantStage]
    products: list[AssembledProduct]
    orders: list[PricedOrder]
    period_length: float
    parts: list[Part]
    suppliers: list[LineSupplier]
    objectives: list[str] | Unset = UNSET
    limits: SupplyChainScheduleProblemLimits | Unset = UNSET
    tradeoff: Chebyshev | None | Pareto | Unset | Weighted = UNSET
    sourcing: SupplyChainScheduleProblemSourcing | Unset = "shared"

    def to_dict(self) -> dict[str, Any]:
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.weighted import Weighted  # noqa: PLC0415

        horizon = self.horizon.to_dict()

        stages = []
        for stages_item_data in self.stages:
            stages_item = stages_item_data.to_dict()
            stages.append(stages_item)

        products = []
        for products_item_data in self.products:
            products_item = products_item_data.to_dict()
            products.append(products_item)

        orders = []
        for orders_item_data in self.orders:
            orders_item = orders_item_data.to_dict()
            orders.append(orders_item)

        period_length = self.period_length

        parts = []
        for parts_item_data in self.parts:
            parts_item = parts_item_data.to_dict()
            parts.append(parts_item)

        suppliers = []
        for suppliers_item_data in self.suppliers:
            suppliers_item = suppliers_item_data.to_dict()
            suppliers.append(suppliers_item)

        objectives: list[str] | Unset = UNSET
        if not isinstance(self.objectives, Unset):
            objectives = self.objectives

        limits: dict[str, Any] | Unset = UNSET
        if not isinstance(self.limits, Unset):
            limits = self.limits.to_dict()

        tradeoff: dict[str, Any] | None | Unset
        if isinstance(self.tradeoff, Unset):
            tradeoff = UNSET
        elif isinstance(self.tradeoff, Weighted):
            tradeoff = self.tradeoff.to_dict()
        elif isinstance(self.tradeoff, Chebyshev):
            tradeoff = self.tradeoff.to_dict()
        elif isinstance(self.tradeoff, Pareto):
            tradeoff = self.tradeoff.to_dict()
        else:
            tradeoff = self.tradeoff

        sourcing: str | Unset = UNSET
        if not isinstance(self.sourcing, Unset):
            sourcing = self.sourcing

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "horizon": horizon,
                "stages": stages,
                "products": products,
                "orders": orders,
                "period_length": period_length,
                "parts": parts,
                "suppliers": suppliers,
            }
        )
        if objectives is not UNSET:
            field_dict["objectives"] = objectives
        if limits is not UNSET:
            field_dict["limits"] = limits
        if tradeoff is not UNSET:
            field_dict["tradeoff"] = tradeoff
        if sourcing is not UNSET:
            field_dict["sourcing"] = sourcing

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.assembled_product import AssembledProduct  # noqa: PLC0415
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.horizon import Horizon  # noqa: PLC0415
        from ..models.line_supplier import LineSupplier  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.part import Part  # noqa: PLC0415
        from ..models.plant_stage import PlantStage  # noqa: PLC0415
        from ..models.priced_order import PricedOrder  # noqa: PLC0415
        from ..models.supply_chain_schedule_problem_limits import SupplyChainScheduleProblemLimits  # noqa: PLC0415
        from ..models.weighted import Weighted  # noqa: PLC0415

        d = dict(src_dict)
        horizon = Horizon.from_dict(d.pop("horizon"))

        stages = []
        _stages = d.pop("stages")
        for stages_item_data in _stages:
            stages_item = PlantStage.from_dict(stages_item_data)

            stages.append(stages_item)

        products = []
        _products = d.pop("products")
        for products_item_data in _products:
            products_item = AssembledProduct.from_dict(products_item_data)

            products.append(products_item)

        orders = []
        _orders = d.pop("orders")
        for orders_item_data in _orders:
            orders_item = PricedOrder.from_dict(orders_item_data)

            orders.append(orders_item)

        period_length = d.pop("period_length")

        parts = []
        _parts = d.pop("parts")
        for parts_item_data in _parts:
            parts_item = Part.from_dict(parts_item_data)

            parts.append(parts_item)

        suppliers = []
        _suppliers = d.pop("suppliers")
        for suppliers_item_data in _suppliers:
            suppliers_item = LineSupplier.from_dict(suppliers_item_data)

            suppliers.append(suppliers_item)

        objectives = cast(list[str], d.pop("objectives", UNSET))

        _limits = d.pop("limits", UNSET)
        limits: SupplyChainScheduleProblemLimits | Unset
        if isinstance(_limits, Unset):
            limits = UNSET
        else:
            limits = SupplyChainScheduleProblemLimits.from_dict(_limits)

        def _parse_tradeoff(data: object) -> Chebyshev | None | Pareto | Unset | Weighted:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                tradeoff_type_0_type_0 = Weighted.from_dict(data)

                return tradeoff_type_0_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                tradeoff_type_0_type_1 = Chebyshev.from_dict(data)

                return tradeoff_type_0_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                tradeoff_type_0_type_2 = Pareto.from_dict(data)

                return tradeoff_type_0_type_2
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(Chebyshev | None | Pareto | Unset | Weighted, data)

        tradeoff = _parse_tradeoff(d.pop("tradeoff", UNSET))

        _sourcing = d.pop("sourcing", UNSET)
        sourcing: SupplyChainScheduleProblemSourcing | Unset
        if isinstance(_sourcing, Unset):
            sourcing = UNSET
        else:
            sourcing = check_supply_chain_schedule_problem_sourcing(_sourcing)

        supply_chain_schedule_problem = cls(
            horizon=horizon,
            stages=stages,
            products=products,
            orders=orders,
            period_length=period_length,
            parts=parts,
            suppliers=suppliers,
            objectives=objectives,
            limits=limits,
            tradeoff=tradeoff,
            sourcing=sourcing,
        )

        return supply_chain_schedule_problem
