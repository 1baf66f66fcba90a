from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.material_supply_problem_policy import MaterialSupplyProblemPolicy, check_material_supply_problem_policy
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.chebyshev import Chebyshev
    from ..models.consumer import Consumer
    from ..models.horizon import Horizon
    from ..models.material import Material
    from ..models.material_supply_problem_limits import MaterialSupplyProblemLimits
    from ..models.pareto import Pareto
    from ..models.weighted import Weighted


T = TypeVar("T", bound="MaterialSupplyProblem")


@_attrs_define
class MaterialSupplyProblem:
    """
    Attributes:
        materials (list[Material]): What is bought.
        products (list[Consumer]): What uses it.
        objectives (list[str] | Unset): Names of the kind's measures, most important first.
        limits (MaterialSupplyProblemLimits | Unset): By measure, the value that it may be no worse than.
        tradeoff (Chebyshev | None | Pareto | Unset | Weighted): How objectives are traded; left out, they are met in
            strict order of priority.
        horizon (Horizon | Unset): The periods that are planned. With a `start`, any period may be sent as a date.
        policy (MaterialSupplyProblemPolicy | Unset): Any periods and quantities; one interval and quantity per
            material; or one interval for all, from period 1. Default: 'flexible'.
        storage (float | None | Unset): The shared room at each period's end; unlimited by default.
        master_job (None | str | Unset): A job whose production is copied in.
    """

    materials: list[Material]
    products: list[Consumer]
    objectives: list[str] | Unset = UNSET
    limits: MaterialSupplyProblemLimits | Unset = UNSET
    tradeoff: Chebyshev | None | Pareto | Unset | Weighted = UNSET
    horizon: Horizon | Unset = UNSET
    policy: MaterialSupplyProblemPolicy | Unset = "flexible"
    storage: float | None | Unset = UNSET
    master_job: None | str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.weighted import Weighted  # noqa: PLC0415

        materials = []
        for materials_item_data in self.materials:
            materials_item = materials_item_data.to_dict()
            materials.append(materials_item)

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

        horizon: dict[str, Any] | Unset = UNSET
        if not isinstance(self.horizon, Unset):
            horizon = self.horizon.to_dict()

        policy: str | Unset = UNSET
        if not isinstance(self.policy, Unset):
            policy = self.policy

        storage: float | None | Unset
        if isinstance(self.storage, Unset):
            storage = UNSET
        else:
            storage = self.storage

        master_job: None | str | Unset
        if isinstance(self.master_job, Unset):
            master_job = UNSET
        else:
            master_job = self.master_job

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "materials": materials,
                "products": products,
            }
        )
        if objectives is not UNSET:
            field_dict["objectives"] = objectives
        if limits is not UNSET:
            field_dict["limits"] = limits
        if tradeoff is not UNSET:
            field_dict["tradeoff"] = tradeoff
        if horizon is not UNSET:
            field_dict["horizon"] = horizon
        if policy is not UNSET:
            field_dict["policy"] = policy
        if storage is not UNSET:
            field_dict["storage"] = storage
        if master_job is not UNSET:
            field_dict["master_job"] = master_job

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.consumer import Consumer  # noqa: PLC0415
        from ..models.horizon import Horizon  # noqa: PLC0415
        from ..models.material import Material  # noqa: PLC0415
        from ..models.material_supply_problem_limits import MaterialSupplyProblemLimits  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.weighted import Weighted  # noqa: PLC0415

        d = dict(src_dict)
        materials = []
        _materials = d.pop("materials")
        for materials_item_data in _materials:
            materials_item = Material.from_dict(materials_item_data)

            materials.append(materials_item)

        products = []
        _products = d.pop("products")
        for products_item_data in _products:
            products_item = Consumer.from_dict(products_item_data)

            products.append(products_item)

        objectives = cast(list[str], d.pop("objectives", UNSET))

        _limits = d.pop("limits", UNSET)
        limits: MaterialSupplyProblemLimits | Unset
        if isinstance(_limits, Unset):
            limits = UNSET
        else:
            limits = MaterialSupplyProblemLimits.from_dict(_limits)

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

        _horizon = d.pop("horizon", UNSET)
        horizon: Horizon | Unset
        if isinstance(_horizon, Unset):
            horizon = UNSET
        else:
            horizon = Horizon.from_dict(_horizon)

        _policy = d.pop("policy", UNSET)
        policy: MaterialSupplyProblemPolicy | Unset
        if isinstance(_policy, Unset):
            policy = UNSET
        else:
            policy = check_material_supply_problem_policy(_policy)

        def _parse_storage(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        storage = _parse_storage(d.pop("storage", UNSET))

        def _parse_master_job(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        master_job = _parse_master_job(d.pop("master_job", UNSET))

        material_supply_problem = cls(
            materials=materials,
            products=products,
            objectives=objectives,
            limits=limits,
            tradeoff=tradeoff,
            horizon=horizon,
            policy=policy,
            storage=storage,
            master_job=master_job,
        )

        return material_supply_problem
