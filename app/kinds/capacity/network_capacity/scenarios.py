"""A network's scenarios as columns: the products' own demand, the listed ones, or a draw."""

import random
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from app.kinds.capacity.network_capacity.problem import (
        NetworkCapacityProblem,
        NetworkCenter,
        NetworkOperation,
        NetworkProduct,
        Variant,
    )

Column = list[float]
"""A number for each scenario."""
DRAWN_DIGITS = 6


@dataclass(frozen=True)
class Operation:
    variant: int | None
    """The variant that it belongs to, counted from 1; None for an operation of the product itself."""
    number: int
    times: Mapping[str, float]
    share: float
    """The share of the units made that pass through it."""


@dataclass(frozen=True)
class Recipe:
    """One way in which a product is made: a drawn variant, or all its variants at their expected values."""

    product: int
    """The product's index."""
    variant: int | None
    operations: list[Operation]
    bom: Mapping[str, float]
    demand: Column


@dataclass(frozen=True)
class Scenarios:
    probabilities: Column
    recipes: list[Recipe]
    time_factors: Mapping[str, Column]
    """By work center."""
    first_number: int = 1
    """The number by which a plan knows the first of them."""
    is_nominal: bool = False
    """This is the products' own demand, all of which is made: `cycle_time` is measured on it."""
    is_drawn: bool = False

    def __len__(self) -> int:
        return len(self.probabilities)

    @property
    def row_numbers(self) -> range:
        """The values of `scenario` in their rows of a plan. One row holds all drawn scenarios."""
        return range(self.first_number, self.first_number + (1 if self.is_drawn else len(self)))


def _numbered(operations: "list[NetworkOperation]", variant: int | None, share: float) -> list[Operation]:
    return [Operation(variant, number, one.times, share) for number, one in enumerate(operations, 1) if share]


def _expected_recipe(index: int, product: "NetworkProduct", demand: Column) -> Recipe:
    """Each variant is the share of what is made that its probability says."""
    if not product.variants:
        return Recipe(index, None, _numbered(product.operations, None, 1), product.bom, demand)
    total = sum(variant.probability for variant in product.variants)
    own_share = sum(variant.probability for variant in product.variants if variant.operations is None) / total
    operations = _numbered(product.operations, None, own_share)
    bom = defaultdict[str, float](float)
    for number, variant in enumerate(product.variants, 1):
        share = variant.probability / total
        operations += _numbered(variant.operations or [], number, share)
        for material, units in variant.bom_of(product).items():
            bom[material] += share * units
    return Recipe(index, None, operations, dict(bom), demand)


def own_scenario(problem: "NetworkCapacityProblem") -> Scenarios:
    """Beside listed or drawn scenarios it has the number 0, and earns nothing."""
    is_alone = not problem.scenarios and not problem.samples
    return Scenarios(
        probabilities=[1 if is_alone else 0],
        recipes=[_expected_recipe(index, one, [one.demand]) for index, one in enumerate(problem.products)],
        time_factors={center.id: [1] for center in problem.work_centers},
        first_number=1 if is_alone else 0,
        is_nominal=problem.asks_cycle_time,
    )


def listed_scenarios(problem: "NetworkCapacityProblem") -> Scenarios:
    listed = problem.scenarios or []
    total = sum(scenario.probability for scenario in listed)
    time_factors = [scenario.time_factor for scenario in listed]
    return Scenarios(
        probabilities=[scenario.probability / total for scenario in listed],
        recipes=[
            _expected_recipe(index, product, [scenario.demand.get(product.id, product.demand) for scenario in listed])
            for index, product in enumerate(problem.products)
        ],
        time_factors={center.id: time_factors for center in problem.work_centers},
    )


def _drawn_time_factors(center: "NetworkCenter", count: int, seed: str) -> Column:
    if (center.process_cv or 0) <= 1e-6:
        return [1] * count
    draw = random.Random(f"{seed}/time/{center.id}")
    variance = center.squared_process_cv
    return [round(draw.gammavariate(1 / variance, variance), DRAWN_DIGITS) for _ in range(count)]


def _variant_recipe(index: int, product: "NetworkProduct", number: int, variant: "Variant", demand: Column) -> Recipe:
    return Recipe(index, number, _numbered(variant.operations_of(product), number, 1), variant.bom_of(product), demand)


def _drawn_recipes(index: int, product: "NetworkProduct", count: int, seed: str) -> list[Recipe]:
    """In each scenario, all demand falls on the one variant that is drawn."""
    demand = [product.demand] * count
    if product.demand_cv:
        draw = random.Random(f"{seed}/demand/{product.id}")
        demand = [round(mean * max(0, draw.gauss(1, product.demand_cv)), DRAWN_DIGITS) for mean in demand]
    if not product.variants:
        return [_expected_recipe(index, product, demand)]
    numbers = range(1, len(product.variants) + 1)
    weights = [variant.probability for variant in product.variants]
    drawn = random.Random(f"{seed}/variant/{product.id}").choices(numbers, weights, k=count)
    recipes = []
    for number, variant in zip(numbers, product.variants, strict=True):
        its_demand = [units if taken == number else 0 for units, taken in zip(demand, drawn, strict=True)]
        recipes.append(_variant_recipe(index, product, number, variant, its_demand))
    return recipes


def drawn_scenarios(problem: "NetworkCapacityProblem", count: int, seed: str) -> Scenarios:
    """Each product and work center has a random stream of its own, so the order of the lists does not matter."""
    return Scenarios(
        probabilities=[1 / count] * count,
        recipes=[
            recipe
            for index, product in enumerate(problem.products)
            for recipe in _drawn_recipes(index, product, count, seed)
        ],
        time_factors={center.id: _drawn_time_factors(center, count, seed) for center in problem.work_centers},
        is_drawn=True,
    )
