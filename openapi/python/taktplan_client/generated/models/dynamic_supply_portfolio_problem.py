from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.dynamic_supply_portfolio_problem_delay_model import (
    DynamicSupplyPortfolioProblemDelayModel,
    check_dynamic_supply_portfolio_problem_delay_model,
)
from ..models.dynamic_supply_portfolio_problem_scenarios import (
    DynamicSupplyPortfolioProblemScenarios,
    check_dynamic_supply_portfolio_problem_scenarios,
)
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.chebyshev import Chebyshev
    from ..models.dynamic_supply_portfolio_problem_limits import DynamicSupplyPortfolioProblemLimits
    from ..models.horizon import Horizon
    from ..models.pareto import Pareto
    from ..models.period_supplier import PeriodSupplier
    from ..models.timed_parts import TimedParts
    from ..models.weighted import Weighted


T = TypeVar("T", bound="DynamicSupplyPortfolioProblem")


@_attrs_define
class DynamicSupplyPortfolioProblem:
    """
    Attributes:
        suppliers (list[PeriodSupplier]): Who can supply.
        orders (list[TimedParts]): What is to be bought.
        horizon (Horizon): The periods that are planned. With a `start`, any period may be sent as a date.
        objectives (list[str] | Unset): Names of the kind's measures, most important first.
        limits (DynamicSupplyPortfolioProblemLimits | Unset): By measure, the value that it may be no worse than.
        tradeoff (Chebyshev | None | Pareto | Unset | Weighted): How objectives are traded; left out, they are met in
            strict order of priority.
        split_orders (bool | Unset): An order may be shared in any fractions. Default: False.
        global_disruption_probability (float | Unset): The chance that all deliveries are lost at once. Default: 0.0.
        confidence (float | Unset): The level of `var` and `cvar`, from 0 to below 1. Default: 0.95.
        max_defect_rate (float | None | Unset): The most that the defect rate may be, weighted by parts ordered.
        scoring_seed (int | Unset): Fixes the sample on which `cvar` and `var` are scored where the scenarios are too
            many to list. Default: 0.
        delay_model (DynamicSupplyPortfolioProblemDelayModel | Unset): The suppliers' `delays`; none; or all in the last
            period. Default: 'stated'.
        scenarios (DynamicSupplyPortfolioProblemScenarios | Unset): Any losses; at most one per supplier; or all from a
            supplier's first on. Subsets are rescaled to add up to 1. Default: 'all'.
        max_mean_delay (float | None | Unset): The most periods that the average part may be expected to be late; a lost
            one counts 0.
        max_loss_probability (float | None | Unset): The most that the average part's chance of being lost may be.
    """

    suppliers: list[PeriodSupplier]
    orders: list[TimedParts]
    horizon: Horizon
    objectives: list[str] | Unset = UNSET
    limits: DynamicSupplyPortfolioProblemLimits | Unset = UNSET
    tradeoff: Chebyshev | None | Pareto | Unset | Weighted = UNSET
    split_orders: bool | Unset = False
    global_disruption_probability: float | Unset = 0.0
    confidence: float | Unset = 0.95
    max_defect_rate: float | None | Unset = UNSET
    scoring_seed: int | Unset = 0
    delay_model: DynamicSupplyPortfolioProblemDelayModel | Unset = "stated"
    scenarios: DynamicSupplyPortfolioProblemScenarios | Unset = "all"
    max_mean_delay: float | None | Unset = UNSET
    max_loss_probability: float | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.weighted import Weighted  # noqa: PLC0415

        suppliers = []
        for suppliers_item_data in self.suppliers:
            suppliers_item = suppliers_item_data.to_dict()
            suppliers.append(suppliers_item)

        orders = []
        for orders_item_data in self.orders:
            orders_item = orders_item_data.to_dict()
            orders.append(orders_item)

        horizon = self.horizon.to_dict()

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

        split_orders = self.split_orders

        global_disruption_probability = self.global_disruption_probability

        confidence = self.confidence

        max_defect_rate: float | None | Unset
        if isinstance(self.max_defect_rate, Unset):
            max_defect_rate = UNSET
        else:
            max_defect_rate = self.max_defect_rate

        scoring_seed = self.scoring_seed

        delay_model: str | Unset = UNSET
        if not isinstance(self.delay_model, Unset):
            delay_model = self.delay_model

        scenarios: str | Unset = UNSET
        if not isinstance(self.scenarios, Unset):
            scenarios = self.scenarios

        max_mean_delay: float | None | Unset
        if isinstance(self.max_mean_delay, Unset):
            max_mean_delay = UNSET
        else:
            max_mean_delay = self.max_mean_delay

        max_loss_probability: float | None | Unset
        if isinstance(self.max_loss_probability, Unset):
            max_loss_probability = UNSET
        else:
            max_loss_probability = self.max_loss_probability

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "suppliers": suppliers,
                "orders": orders,
                "horizon": horizon,
            }
        )
        if objectives is not UNSET:
            field_dict["objectives"] = objectives
        if limits is not UNSET:
            field_dict["limits"] = limits
        if tradeoff is not UNSET:
            field_dict["tradeoff"] = tradeoff
        if split_orders is not UNSET:
            field_dict["split_orders"] = split_orders
        if global_disruption_probability is not UNSET:
            field_dict["global_disruption_probability"] = global_disruption_probability
        if confidence is not UNSET:
            field_dict["confidence"] = confidence
        if max_defect_rate is not UNSET:
            field_dict["max_defect_rate"] = max_defect_rate
        if scoring_seed is not UNSET:
            field_dict["scoring_seed"] = scoring_seed
        if delay_model is not UNSET:
            field_dict["delay_model"] = delay_model
        if scenarios is not UNSET:
            field_dict["scenarios"] = scenarios
        if max_mean_delay is not UNSET:
            field_dict["max_mean_delay"] = max_mean_delay
        if max_loss_probability is not UNSET:
            field_dict["max_loss_probability"] = max_loss_probability

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.dynamic_supply_portfolio_problem_limits import DynamicSupplyPortfolioProblemLimits  # noqa: PLC0415
        from ..models.horizon import Horizon  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.period_supplier import PeriodSupplier  # noqa: PLC0415
        from ..models.timed_parts import TimedParts  # noqa: PLC0415
        from ..models.weighted import Weighted  # noqa: PLC0415

        d = dict(src_dict)
        suppliers = []
        _suppliers = d.pop("suppliers")
        for suppliers_item_data in _suppliers:
            suppliers_item = PeriodSupplier.from_dict(suppliers_item_data)

            suppliers.append(suppliers_item)

        orders = []
        _orders = d.pop("orders")
        for orders_item_data in _orders:
            orders_item = TimedParts.from_dict(orders_item_data)

            orders.append(orders_item)

        horizon = Horizon.from_dict(d.pop("horizon"))

        objectives = cast(list[str], d.pop("objectives", UNSET))

        _limits = d.pop("limits", UNSET)
        limits: DynamicSupplyPortfolioProblemLimits | Unset
        if isinstance(_limits, Unset):
            limits = UNSET
        else:
            limits = DynamicSupplyPortfolioProblemLimits.from_dict(_limits)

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

        split_orders = d.pop("split_orders", UNSET)

        global_disruption_probability = d.pop("global_disruption_probability", UNSET)

        confidence = d.pop("confidence", UNSET)

        def _parse_max_defect_rate(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        max_defect_rate = _parse_max_defect_rate(d.pop("max_defect_rate", UNSET))

        scoring_seed = d.pop("scoring_seed", UNSET)

        _delay_model = d.pop("delay_model", UNSET)
        delay_model: DynamicSupplyPortfolioProblemDelayModel | Unset
        if isinstance(_delay_model, Unset):
            delay_model = UNSET
        else:
            delay_model = check_dynamic_supply_portfolio_problem_delay_model(_delay_model)

        _scenarios = d.pop("scenarios", UNSET)
        scenarios: DynamicSupplyPortfolioProblemScenarios | Unset
        if isinstance(_scenarios, Unset):
            scenarios = UNSET
        else:
            scenarios = check_dynamic_supply_portfolio_problem_scenarios(_scenarios)

        def _parse_max_mean_delay(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        max_mean_delay = _parse_max_mean_delay(d.pop("max_mean_delay", UNSET))

        def _parse_max_loss_probability(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        max_loss_probability = _parse_max_loss_probability(d.pop("max_loss_probability", UNSET))

        dynamic_supply_portfolio_problem = cls(
            suppliers=suppliers,
            orders=orders,
            horizon=horizon,
            objectives=objectives,
            limits=limits,
            tradeoff=tradeoff,
            split_orders=split_orders,
            global_disruption_probability=global_disruption_probability,
            confidence=confidence,
            max_defect_rate=max_defect_rate,
            scoring_seed=scoring_seed,
            delay_model=delay_model,
            scenarios=scenarios,
            max_mean_delay=max_mean_delay,
            max_loss_probability=max_loss_probability,
        )

        return dynamic_supply_portfolio_problem
