from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.book_order import BookOrder
    from ..models.buffers import Buffers
    from ..models.chebyshev import Chebyshev
    from ..models.horizon import Horizon
    from ..models.master_schedule_problem_limits import MasterScheduleProblemLimits
    from ..models.pareto import Pareto
    from ..models.pin import Pin
    from ..models.plant_product import PlantProduct
    from ..models.plant_stage import PlantStage
    from ..models.weighted import Weighted


T = TypeVar("T", bound="MasterScheduleProblem")


@_attrs_define
class MasterScheduleProblem:
    """
    Attributes:
        horizon (Horizon): The periods that are planned. With a `start`, any period may be sent as a date.
        stages (list[PlantStage]): The plant's stages.
        products (list[PlantProduct]): What the plant can make.
        orders (list[BookOrder]): The order book.
        objectives (list[str] | Unset): Names of measures, most important first. With `allow_unscheduled`, the default
            starts with those left out.
        limits (MasterScheduleProblemLimits | Unset): By measure, the value that it may be no worse than.
        tradeoff (Chebyshev | None | Pareto | Unset | Weighted): How objectives are traded; left out, they are met in
            strict order of priority.
        buffers (Buffers | Unset):
        allow_unscheduled (bool | Unset): Orders may stay wholly unmade. They are then not tardy, and their material
            stays in stock. Unless
            `unscheduled_orders` is an objective or a limit, it comes before all objectives and any `tradeoff`. Default:
            False.
        pins (list[Pin] | Unset): What must be made in a given period.
    """

    horizon: Horizon
    stages: list[PlantStage]
    products: list[PlantProduct]
    orders: list[BookOrder]
    objectives: list[str] | Unset = UNSET
    limits: MasterScheduleProblemLimits | Unset = UNSET
    tradeoff: Chebyshev | None | Pareto | Unset | Weighted = UNSET
    buffers: Buffers | Unset = UNSET
    allow_unscheduled: bool | Unset = False
    pins: list[Pin] | Unset = UNSET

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

        buffers: dict[str, Any] | Unset = UNSET
        if not isinstance(self.buffers, Unset):
            buffers = self.buffers.to_dict()

        allow_unscheduled = self.allow_unscheduled

        pins: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.pins, Unset):
            pins = []
            for pins_item_data in self.pins:
                pins_item = pins_item_data.to_dict()
                pins.append(pins_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "horizon": horizon,
                "stages": stages,
                "products": products,
                "orders": orders,
            }
        )
        if objectives is not UNSET:
            field_dict["objectives"] = objectives
        if limits is not UNSET:
            field_dict["limits"] = limits
        if tradeoff is not UNSET:
            field_dict["tradeoff"] = tradeoff
        if buffers is not UNSET:
            field_dict["buffers"] = buffers
        if allow_unscheduled is not UNSET:
            field_dict["allow_unscheduled"] = allow_unscheduled
        if pins is not UNSET:
            field_dict["pins"] = pins

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.book_order import BookOrder  # noqa: PLC0415
        from ..models.buffers import Buffers  # noqa: PLC0415
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.horizon import Horizon  # noqa: PLC0415
        from ..models.master_schedule_problem_limits import MasterScheduleProblemLimits  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.pin import Pin  # noqa: PLC0415
        from ..models.plant_product import PlantProduct  # noqa: PLC0415
        from ..models.plant_stage import PlantStage  # noqa: PLC0415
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
            products_item = PlantProduct.from_dict(products_item_data)

            products.append(products_item)

        orders = []
        _orders = d.pop("orders")
        for orders_item_data in _orders:
            orders_item = BookOrder.from_dict(orders_item_data)

            orders.append(orders_item)

        objectives = cast(list[str], d.pop("objectives", UNSET))

        _limits = d.pop("limits", UNSET)
        limits: MasterScheduleProblemLimits | Unset
        if isinstance(_limits, Unset):
            limits = UNSET
        else:
            limits = MasterScheduleProblemLimits.from_dict(_limits)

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

        _buffers = d.pop("buffers", UNSET)
        buffers: Buffers | Unset
        if isinstance(_buffers, Unset):
            buffers = UNSET
        else:
            buffers = Buffers.from_dict(_buffers)

        allow_unscheduled = d.pop("allow_unscheduled", UNSET)

        _pins = d.pop("pins", UNSET)
        pins: list[Pin] | Unset = UNSET
        if _pins is not UNSET:
            pins = []
            for pins_item_data in _pins:
                pins_item = Pin.from_dict(pins_item_data)

                pins.append(pins_item)

        master_schedule_problem = cls(
            horizon=horizon,
            stages=stages,
            products=products,
            orders=orders,
            objectives=objectives,
            limits=limits,
            tradeoff=tradeoff,
            buffers=buffers,
            allow_unscheduled=allow_unscheduled,
            pins=pins,
        )

        return master_schedule_problem
