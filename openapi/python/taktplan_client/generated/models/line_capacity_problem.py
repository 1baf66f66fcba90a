from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.chebyshev import Chebyshev
    from ..models.demand_scenario import DemandScenario
    from ..models.horizon import Horizon
    from ..models.line_capacity_problem_limits import LineCapacityProblemLimits
    from ..models.line_plant import LinePlant
    from ..models.pareto import Pareto
    from ..models.rated_line import RatedLine
    from ..models.sold_product import SoldProduct
    from ..models.weighted import Weighted


T = TypeVar("T", bound="LineCapacityProblem")


@_attrs_define
class LineCapacityProblem:
    """
    Attributes:
        horizon (Horizon): The periods that are planned. With a `start`, any period may be sent as a date.
        plants (list[LinePlant]): Where the lines are.
        products (list[SoldProduct]): What is sold.
        lines (list[RatedLine]): At most one for each plant and product.
        objectives (list[str] | Unset): Names of the kind's measures, most important first.
        limits (LineCapacityProblemLimits | Unset): By measure, the value that it may be no worse than.
        tradeoff (Chebyshev | None | Pareto | Unset | Weighted): How objectives are traded; left out, they are met in
            strict order of priority.
        penalty_discount (float | Unset): The factor by which the shortage penalty falls from one period to the next.
            Default: 1.0.
        scenarios (list[DemandScenario] | None | Unset): The demands that may come, with probabilities that add up to 1.
        samples (int | Unset): How many scenarios are drawn from the demand models, for the search and again for
            scoring. Default: 20.
        scoring_seed (int | Unset): Fixes the sample that is scored. Default: 0.
    """

    horizon: Horizon
    plants: list[LinePlant]
    products: list[SoldProduct]
    lines: list[RatedLine]
    objectives: list[str] | Unset = UNSET
    limits: LineCapacityProblemLimits | Unset = UNSET
    tradeoff: Chebyshev | None | Pareto | Unset | Weighted = UNSET
    penalty_discount: float | Unset = 1.0
    scenarios: list[DemandScenario] | None | Unset = UNSET
    samples: int | Unset = 20
    scoring_seed: int | Unset = 0

    def to_dict(self) -> dict[str, Any]:
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.weighted import Weighted  # noqa: PLC0415

        horizon = self.horizon.to_dict()

        plants = []
        for plants_item_data in self.plants:
            plants_item = plants_item_data.to_dict()
            plants.append(plants_item)

        products = []
        for products_item_data in self.products:
            products_item = products_item_data.to_dict()
            products.append(products_item)

        lines = []
        for lines_item_data in self.lines:
            lines_item = lines_item_data.to_dict()
            lines.append(lines_item)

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

        penalty_discount = self.penalty_discount

        scenarios: list[dict[str, Any]] | None | Unset
        if isinstance(self.scenarios, Unset):
            scenarios = UNSET
        elif isinstance(self.scenarios, list):
            scenarios = []
            for scenarios_type_0_item_data in self.scenarios:
                scenarios_type_0_item = scenarios_type_0_item_data.to_dict()
                scenarios.append(scenarios_type_0_item)

        else:
            scenarios = self.scenarios

        samples = self.samples

        scoring_seed = self.scoring_seed

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "horizon": horizon,
                "plants": plants,
                "products": products,
                "lines": lines,
            }
        )
        if objectives is not UNSET:
            field_dict["objectives"] = objectives
        if limits is not UNSET:
            field_dict["limits"] = limits
        if tradeoff is not UNSET:
            field_dict["tradeoff"] = tradeoff
        if penalty_discount is not UNSET:
            field_dict["penalty_discount"] = penalty_discount
        if scenarios is not UNSET:
            field_dict["scenarios"] = scenarios
        if samples is not UNSET:
            field_dict["samples"] = samples
        if scoring_seed is not UNSET:
            field_dict["scoring_seed"] = scoring_seed

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.demand_scenario import DemandScenario  # noqa: PLC0415
        from ..models.horizon import Horizon  # noqa: PLC0415
        from ..models.line_capacity_problem_limits import LineCapacityProblemLimits  # noqa: PLC0415
        from ..models.line_plant import LinePlant  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.rated_line import RatedLine  # noqa: PLC0415
        from ..models.sold_product import SoldProduct  # noqa: PLC0415
        from ..models.weighted import Weighted  # noqa: PLC0415

        d = dict(src_dict)
        horizon = Horizon.from_dict(d.pop("horizon"))

        plants = []
        _plants = d.pop("plants")
        for plants_item_data in _plants:
            plants_item = LinePlant.from_dict(plants_item_data)

            plants.append(plants_item)

        products = []
        _products = d.pop("products")
        for products_item_data in _products:
            products_item = SoldProduct.from_dict(products_item_data)

            products.append(products_item)

        lines = []
        _lines = d.pop("lines")
        for lines_item_data in _lines:
            lines_item = RatedLine.from_dict(lines_item_data)

            lines.append(lines_item)

        objectives = cast(list[str], d.pop("objectives", UNSET))

        _limits = d.pop("limits", UNSET)
        limits: LineCapacityProblemLimits | Unset
        if isinstance(_limits, Unset):
            limits = UNSET
        else:
            limits = LineCapacityProblemLimits.from_dict(_limits)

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

        penalty_discount = d.pop("penalty_discount", UNSET)

        def _parse_scenarios(data: object) -> list[DemandScenario] | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                scenarios_type_0 = []
                _scenarios_type_0 = data
                for scenarios_type_0_item_data in _scenarios_type_0:
                    scenarios_type_0_item = DemandScenario.from_dict(scenarios_type_0_item_data)

                    scenarios_type_0.append(scenarios_type_0_item)

                return scenarios_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[DemandScenario] | None | Unset, data)

        scenarios = _parse_scenarios(d.pop("scenarios", UNSET))

        samples = d.pop("samples", UNSET)

        scoring_seed = d.pop("scoring_seed", UNSET)

        line_capacity_problem = cls(
            horizon=horizon,
            plants=plants,
            products=products,
            lines=lines,
            objectives=objectives,
            limits=limits,
            tradeoff=tradeoff,
            penalty_discount=penalty_discount,
            scenarios=scenarios,
            samples=samples,
            scoring_seed=scoring_seed,
        )

        return line_capacity_problem
