from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.network_capacity_problem_variability import (
    NetworkCapacityProblemVariability,
    check_network_capacity_problem_variability,
)
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.bought_material import BoughtMaterial
    from ..models.chebyshev import Chebyshev
    from ..models.network_capacity_problem_limits import NetworkCapacityProblemLimits
    from ..models.network_center import NetworkCenter
    from ..models.network_product import NetworkProduct
    from ..models.network_scenario import NetworkScenario
    from ..models.pareto import Pareto
    from ..models.weighted import Weighted


T = TypeVar("T", bound="NetworkCapacityProblem")


@_attrs_define
class NetworkCapacityProblem:
    """
    Attributes:
        work_centers (list[NetworkCenter]): Where machines can be bought.
        products (list[NetworkProduct]): What is sold.
        objectives (list[str] | Unset): Names of the kind's measures, most important first.
        limits (NetworkCapacityProblemLimits | Unset): By measure, the value that it may be no worse than.
        tradeoff (Chebyshev | None | Pareto | Unset | Weighted): How objectives are traded; left out, they are met in
            strict order of priority.
        materials (list[BoughtMaterial] | Unset): What products are made of.
        scenarios (list[NetworkScenario] | None | Unset): The cases that may come, with probabilities that add up to 1.
        samples (int | None | Unset): In place of `scenarios`: how many to draw from `demand_cv`, `process_cv` and
            `variants` for the search.
        scoring_seed (int | Unset): Fixes the fresh draw on which a plan made from `samples` is scored. Default: 0.
        variability (NetworkCapacityProblemVariability | Unset): `propagated`: the loaded work centers form a line in
            their order, and each gives the next its `arrival_cv`. Default: 'given'.
    """

    work_centers: list[NetworkCenter]
    products: list[NetworkProduct]
    objectives: list[str] | Unset = UNSET
    limits: NetworkCapacityProblemLimits | Unset = UNSET
    tradeoff: Chebyshev | None | Pareto | Unset | Weighted = UNSET
    materials: list[BoughtMaterial] | Unset = UNSET
    scenarios: list[NetworkScenario] | None | Unset = UNSET
    samples: int | None | Unset = UNSET
    scoring_seed: int | Unset = 0
    variability: NetworkCapacityProblemVariability | Unset = "given"

    def to_dict(self) -> dict[str, Any]:
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.weighted import Weighted  # noqa: PLC0415

        work_centers = []
        for work_centers_item_data in self.work_centers:
            work_centers_item = work_centers_item_data.to_dict()
            work_centers.append(work_centers_item)

        products = []
        for products_item_data in self.products:
            products_item = products_item_data.to_dict()
            products.append(products_item)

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

        materials: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.materials, Unset):
            materials = []
            for materials_item_data in self.materials:
                materials_item = materials_item_data.to_dict()
                materials.append(materials_item)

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

        samples: int | None | Unset
        if isinstance(self.samples, Unset):
            samples = UNSET
        else:
            samples = self.samples

        scoring_seed = self.scoring_seed

        variability: str | Unset = UNSET
        if not isinstance(self.variability, Unset):
            variability = self.variability

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "work_centers": work_centers,
                "products": products,
            }
        )
        if objectives is not UNSET:
            field_dict["objectives"] = objectives
        if limits is not UNSET:
            field_dict["limits"] = limits
        if tradeoff is not UNSET:
            field_dict["tradeoff"] = tradeoff
        if materials is not UNSET:
            field_dict["materials"] = materials
        if scenarios is not UNSET:
            field_dict["scenarios"] = scenarios
        if samples is not UNSET:
            field_dict["samples"] = samples
        if scoring_seed is not UNSET:
            field_dict["scoring_seed"] = scoring_seed
        if variability is not UNSET:
            field_dict["variability"] = variability

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.bought_material import BoughtMaterial  # noqa: PLC0415
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.network_capacity_problem_limits import NetworkCapacityProblemLimits  # noqa: PLC0415
        from ..models.network_center import NetworkCenter  # noqa: PLC0415
        from ..models.network_product import NetworkProduct  # noqa: PLC0415
        from ..models.network_scenario import NetworkScenario  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.weighted import Weighted  # noqa: PLC0415

        d = dict(src_dict)
        work_centers = []
        _work_centers = d.pop("work_centers")
        for work_centers_item_data in _work_centers:
            work_centers_item = NetworkCenter.from_dict(work_centers_item_data)

            work_centers.append(work_centers_item)

        products = []
        _products = d.pop("products")
        for products_item_data in _products:
            products_item = NetworkProduct.from_dict(products_item_data)

            products.append(products_item)

        objectives = cast(list[str], d.pop("objectives", UNSET))

        _limits = d.pop("limits", UNSET)
        limits: NetworkCapacityProblemLimits | Unset
        if isinstance(_limits, Unset):
            limits = UNSET
        else:
            limits = NetworkCapacityProblemLimits.from_dict(_limits)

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

        _materials = d.pop("materials", UNSET)
        materials: list[BoughtMaterial] | Unset = UNSET
        if _materials is not UNSET:
            materials = []
            for materials_item_data in _materials:
                materials_item = BoughtMaterial.from_dict(materials_item_data)

                materials.append(materials_item)

        def _parse_scenarios(data: object) -> list[NetworkScenario] | None | Unset:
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
                    scenarios_type_0_item = NetworkScenario.from_dict(scenarios_type_0_item_data)

                    scenarios_type_0.append(scenarios_type_0_item)

                return scenarios_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[NetworkScenario] | None | Unset, data)

        scenarios = _parse_scenarios(d.pop("scenarios", UNSET))

        def _parse_samples(data: object) -> int | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        samples = _parse_samples(d.pop("samples", UNSET))

        scoring_seed = d.pop("scoring_seed", UNSET)

        _variability = d.pop("variability", UNSET)
        variability: NetworkCapacityProblemVariability | Unset
        if isinstance(_variability, Unset):
            variability = UNSET
        else:
            variability = check_network_capacity_problem_variability(_variability)

        network_capacity_problem = cls(
            work_centers=work_centers,
            products=products,
            objectives=objectives,
            limits=limits,
            tradeoff=tradeoff,
            materials=materials,
            scenarios=scenarios,
            samples=samples,
            scoring_seed=scoring_seed,
            variability=variability,
        )

        return network_capacity_problem
