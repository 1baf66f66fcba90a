from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.chebyshev import Chebyshev
    from ..models.pareto import Pareto
    from ..models.parts_supplier import PartsSupplier
    from ..models.quoted_parts import QuotedParts
    from ..models.supply_portfolio_problem_limits import SupplyPortfolioProblemLimits
    from ..models.weighted import Weighted


T = TypeVar("T", bound="SupplyPortfolioProblem")


@_attrs_define
class SupplyPortfolioProblem:
    """
    Attributes:
        suppliers (list[PartsSupplier]): Who can supply.
        orders (list[QuotedParts]): What is to be bought.
        objectives (list[str] | Unset): Names of the kind's measures, most important first.
        limits (SupplyPortfolioProblemLimits | Unset): By measure, the value that it may be no worse than.
        tradeoff (Chebyshev | None | Pareto | Unset | Weighted): How objectives are traded; left out, they are met in
            strict order of priority.
        split_orders (bool | Unset): An order may be shared in any fractions. Default: False.
        global_disruption_probability (float | Unset): The chance that all deliveries are lost at once. Default: 0.0.
        confidence (float | Unset): The level of `var` and `cvar`, from 0 to below 1. Default: 0.95.
        max_defect_rate (float | None | Unset): The most that the defect rate may be, weighted by parts ordered.
        scoring_seed (int | Unset): Fixes the sample on which `cvar` and `var` are scored where the scenarios are too
            many to list. Default: 0.
        max_late_rate (float | None | Unset): The most that the late rate may be, weighted by parts ordered.
        max_bad_patterns (int | None | Unset): In how many patterns either rate may pass its limit; none by default,
            unless `max_bad_probability` is given.
        pattern_probabilities (list[float] | None | Unset): The weight of each pattern, in the mean rates too; equal by
            default.
        max_bad_probability (float | None | Unset): The most that the weights of the bad patterns may add up to.
    """

    suppliers: list[PartsSupplier]
    orders: list[QuotedParts]
    objectives: list[str] | Unset = UNSET
    limits: SupplyPortfolioProblemLimits | Unset = UNSET
    tradeoff: Chebyshev | None | Pareto | Unset | Weighted = UNSET
    split_orders: bool | Unset = False
    global_disruption_probability: float | Unset = 0.0
    confidence: float | Unset = 0.95
    max_defect_rate: float | None | Unset = UNSET
    scoring_seed: int | Unset = 0
    max_late_rate: float | None | Unset = UNSET
    max_bad_patterns: int | None | Unset = UNSET
    pattern_probabilities: list[float] | None | Unset = UNSET
    max_bad_probability: float | None | Unset = UNSET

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

        max_late_rate: float | None | Unset
        if isinstance(self.max_late_rate, Unset):
            max_late_rate = UNSET
        else:
            max_late_rate = self.max_late_rate

        max_bad_patterns: int | None | Unset
        if isinstance(self.max_bad_patterns, Unset):
            max_bad_patterns = UNSET
        else:
            max_bad_patterns = self.max_bad_patterns

        pattern_probabilities: list[float] | None | Unset
        if isinstance(self.pattern_probabilities, Unset):
            pattern_probabilities = UNSET
        elif isinstance(self.pattern_probabilities, list):
            pattern_probabilities = self.pattern_probabilities

        else:
            pattern_probabilities = self.pattern_probabilities

        max_bad_probability: float | None | Unset
        if isinstance(self.max_bad_probability, Unset):
            max_bad_probability = UNSET
        else:
            max_bad_probability = self.max_bad_probability

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "suppliers": suppliers,
                "orders": orders,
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
        if max_late_rate is not UNSET:
            field_dict["max_late_rate"] = max_late_rate
        if max_bad_patterns is not UNSET:
            field_dict["max_bad_patterns"] = max_bad_patterns
        if pattern_probabilities is not UNSET:
            field_dict["pattern_probabilities"] = pattern_probabilities
        if max_bad_probability is not UNSET:
            field_dict["max_bad_probability"] = max_bad_probability

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.parts_supplier import PartsSupplier  # noqa: PLC0415
        from ..models.quoted_parts import QuotedParts  # noqa: PLC0415
        from ..models.supply_portfolio_problem_limits import SupplyPortfolioProblemLimits  # noqa: PLC0415
        from ..models.weighted import Weighted  # noqa: PLC0415

        d = dict(src_dict)
        suppliers = []
        _suppliers = d.pop("suppliers")
        for suppliers_item_data in _suppliers:
            suppliers_item = PartsSupplier.from_dict(suppliers_item_data)

            suppliers.append(suppliers_item)

        orders = []
        _orders = d.pop("orders")
        for orders_item_data in _orders:
            orders_item = QuotedParts.from_dict(orders_item_data)

            orders.append(orders_item)

        objectives = cast(list[str], d.pop("objectives", UNSET))

        _limits = d.pop("limits", UNSET)
        limits: SupplyPortfolioProblemLimits | Unset
        if isinstance(_limits, Unset):
            limits = UNSET
        else:
            limits = SupplyPortfolioProblemLimits.from_dict(_limits)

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

        def _parse_max_late_rate(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        max_late_rate = _parse_max_late_rate(d.pop("max_late_rate", UNSET))

        def _parse_max_bad_patterns(data: object) -> int | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        max_bad_patterns = _parse_max_bad_patterns(d.pop("max_bad_patterns", UNSET))

        def _parse_pattern_probabilities(data: object) -> list[float] | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                pattern_probabilities_type_0 = cast(list[float], data)

                return pattern_probabilities_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[float] | None | Unset, data)

        pattern_probabilities = _parse_pattern_probabilities(d.pop("pattern_probabilities", UNSET))

        def _parse_max_bad_probability(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        max_bad_probability = _parse_max_bad_probability(d.pop("max_bad_probability", UNSET))

        supply_portfolio_problem = cls(
            suppliers=suppliers,
            orders=orders,
            objectives=objectives,
            limits=limits,
            tradeoff=tradeoff,
            split_orders=split_orders,
            global_disruption_probability=global_disruption_probability,
            confidence=confidence,
            max_defect_rate=max_defect_rate,
            scoring_seed=scoring_seed,
            max_late_rate=max_late_rate,
            max_bad_patterns=max_bad_patterns,
            pattern_probabilities=pattern_probabilities,
            max_bad_probability=max_bad_probability,
        )

        return supply_portfolio_problem
