from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.rescheduling_problem_policy import ReschedulingProblemPolicy, check_rescheduling_problem_policy
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.baseline_part import BaselinePart
    from ..models.buffers import Buffers
    from ..models.chebyshev import Chebyshev
    from ..models.horizon import Horizon
    from ..models.pareto import Pareto
    from ..models.pin import Pin
    from ..models.plant_product import PlantProduct
    from ..models.plant_stage import PlantStage
    from ..models.rescheduling_problem_limits import ReschedulingProblemLimits
    from ..models.revised_order import RevisedOrder
    from ..models.weighted import Weighted


T = TypeVar("T", bound="ReschedulingProblem")


@_attrs_define
class ReschedulingProblem:
    """
    Attributes:
        horizon (Horizon): The periods that are planned. With a `start`, any period may be sent as a date.
        stages (list[PlantStage]): The plant's stages.
        products (list[PlantProduct]): What the plant can make.
        orders (list[RevisedOrder]): The order book as it now stands. Quantities include what is done.
        from_period (int | str): The first period that can still change. What the baseline makes before it is done.
        objectives (list[str] | Unset): Names of measures, most important first. With `allow_unscheduled`, the default
            starts with those left out.
        limits (ReschedulingProblemLimits | Unset): By measure, the value that it may be no worse than.
        tradeoff (Chebyshev | None | Pareto | Unset | Weighted): How objectives are traded; left out, they are met in
            strict order of priority.
        buffers (Buffers | Unset):
        allow_unscheduled (bool | Unset): Orders may stay wholly unmade. They are then not tardy, and their material
            stays in stock. Unless
            `unscheduled_orders` is an objective or a limit, it comes before all objectives and any `tradeoff`. Default:
            False.
        pins (list[Pin] | Unset): What must be made in a given period.
        baseline (list[BaselinePart] | None | Unset): The running plan.
        baseline_job (None | str | Unset): In place of `baseline`: a job whose schedule is copied in, and its pins too
            unless you send `pins`.
        policy (ReschedulingProblemPolicy | Unset): Which unchanged, unstarted orders may move. `awaiting-material`:
            those that start after the earliness limit. Default: 'all'.
        earliness_limit (int | None | Unset): Periods before its due date at which an order's material arrives;
            unlimited by default.
    """

    horizon: Horizon
    stages: list[PlantStage]
    products: list[PlantProduct]
    orders: list[RevisedOrder]
    from_period: int | str
    objectives: list[str] | Unset = UNSET
    limits: ReschedulingProblemLimits | Unset = UNSET
    tradeoff: Chebyshev | None | Pareto | Unset | Weighted = UNSET
    buffers: Buffers | Unset = UNSET
    allow_unscheduled: bool | Unset = False
    pins: list[Pin] | Unset = UNSET
    baseline: list[BaselinePart] | None | Unset = UNSET
    baseline_job: None | str | Unset = UNSET
    policy: ReschedulingProblemPolicy | Unset = "all"
    earliness_limit: int | None | Unset = UNSET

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

        from_period: int | str
        from_period = self.from_period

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

        baseline: list[dict[str, Any]] | None | Unset
        if isinstance(self.baseline, Unset):
            baseline = UNSET
        elif isinstance(self.baseline, list):
            baseline = []
            for baseline_type_0_item_data in self.baseline:
                baseline_type_0_item = baseline_type_0_item_data.to_dict()
                baseline.append(baseline_type_0_item)

        else:
            baseline = self.baseline

        baseline_job: None | str | Unset
        if isinstance(self.baseline_job, Unset):
            baseline_job = UNSET
        else:
            baseline_job = self.baseline_job

        policy: str | Unset = UNSET
        if not isinstance(self.policy, Unset):
            policy = self.policy

        earliness_limit: int | None | Unset
        if isinstance(self.earliness_limit, Unset):
            earliness_limit = UNSET
        else:
            earliness_limit = self.earliness_limit

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "horizon": horizon,
                "stages": stages,
                "products": products,
                "orders": orders,
                "from_period": from_period,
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
        if baseline is not UNSET:
            field_dict["baseline"] = baseline
        if baseline_job is not UNSET:
            field_dict["baseline_job"] = baseline_job
        if policy is not UNSET:
            field_dict["policy"] = policy
        if earliness_limit is not UNSET:
            field_dict["earliness_limit"] = earliness_limit

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.baseline_part import BaselinePart  # noqa: PLC0415
        from ..models.buffers import Buffers  # noqa: PLC0415
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.horizon import Horizon  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.pin import Pin  # noqa: PLC0415
        from ..models.plant_product import PlantProduct  # noqa: PLC0415
        from ..models.plant_stage import PlantStage  # noqa: PLC0415
        from ..models.rescheduling_problem_limits import ReschedulingProblemLimits  # noqa: PLC0415
        from ..models.revised_order import RevisedOrder  # noqa: PLC0415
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
            orders_item = RevisedOrder.from_dict(orders_item_data)

            orders.append(orders_item)

        def _parse_from_period(data: object) -> int | str:
            return cast(int | str, data)

        from_period = _parse_from_period(d.pop("from_period"))

        objectives = cast(list[str], d.pop("objectives", UNSET))

        _limits = d.pop("limits", UNSET)
        limits: ReschedulingProblemLimits | Unset
        if isinstance(_limits, Unset):
            limits = UNSET
        else:
            limits = ReschedulingProblemLimits.from_dict(_limits)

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

        def _parse_baseline(data: object) -> list[BaselinePart] | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                baseline_type_0 = []
                _baseline_type_0 = data
                for baseline_type_0_item_data in _baseline_type_0:
                    baseline_type_0_item = BaselinePart.from_dict(baseline_type_0_item_data)

                    baseline_type_0.append(baseline_type_0_item)

                return baseline_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[BaselinePart] | None | Unset, data)

        baseline = _parse_baseline(d.pop("baseline", UNSET))

        def _parse_baseline_job(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        baseline_job = _parse_baseline_job(d.pop("baseline_job", UNSET))

        _policy = d.pop("policy", UNSET)
        policy: ReschedulingProblemPolicy | Unset
        if isinstance(_policy, Unset):
            policy = UNSET
        else:
            policy = check_rescheduling_problem_policy(_policy)

        def _parse_earliness_limit(data: object) -> int | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        earliness_limit = _parse_earliness_limit(d.pop("earliness_limit", UNSET))

        rescheduling_problem = cls(
            horizon=horizon,
            stages=stages,
            products=products,
            orders=orders,
            from_period=from_period,
            objectives=objectives,
            limits=limits,
            tradeoff=tradeoff,
            buffers=buffers,
            allow_unscheduled=allow_unscheduled,
            pins=pins,
            baseline=baseline,
            baseline_job=baseline_job,
            policy=policy,
            earliness_limit=earliness_limit,
        )

        return rescheduling_problem
