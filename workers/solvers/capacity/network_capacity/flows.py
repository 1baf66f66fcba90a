"""A set of scenarios as arrays, and the flows in them. The first axis is the scenario, wherever there are two."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from app.kinds.capacity.network_capacity.problem import NetworkCapacityProblem
from app.kinds.capacity.network_capacity.scenarios import Scenarios
from workers.engine.arrays import by_period, within
from workers.engine.linear import Linear
from workers.kernels import Floats, Ints

NOISE = 1e-7
"""A linear program's flow below this many units is none."""


def field_of(things: list[Any], name: str) -> Floats:
    """None is no ceiling."""
    return by_period(things, name, 1)[:, 0]


@dataclass(frozen=True)
class Uses:
    """Entries of a sparse matrix: a unit of each user takes an amount of a resource."""

    user: Ints
    resource: Ints
    amount: Floats

    @classmethod
    def of(cls, entries: list[tuple[int, int, float]]) -> "Uses":
        user, resource, amount = np.array(entries, float).reshape(-1, 3).T
        return cls(user.astype(np.int64), resource.astype(np.int64), amount)

    def taken(self, units: Floats, resources: int) -> Floats:
        """By resource, for these units of the users."""
        places = resources * np.arange(len(units))[:, None] + self.resource
        totals = np.bincount(places.ravel(), (units[:, self.user] * self.amount).ravel(), len(units) * resources)
        return totals.astype(float).reshape(len(units), resources)

    def priced(self, prices: Floats, users: int) -> Floats:
        """By user, at these prices of the resources."""
        return Uses(self.resource, self.user, self.amount).taken(prices, users)


@dataclass(frozen=True)
class FlowColumns:
    made: Ints
    shares: Ints
    time_rows: Ints
    """The load of each work center, which starts with a ceiling of 0."""


class Cases:
    """A way is one work center of an operation that has several."""

    def __init__(self, problem: NetworkCapacityProblem, scenarios: Scenarios) -> None:
        self.problem = problem
        self.scenarios = scenarios
        self.count = len(scenarios)
        self.centers = len(problem.work_centers)
        self.chance = np.array(scenarios.probabilities, float)
        self.demand = np.array([one.demand for one in scenarios.recipes], float).reshape(-1, self.count).T
        factors = [scenarios.time_factors[center.id] for center in problem.work_centers]
        self.time_factors = np.array(factors, float).reshape(-1, self.count).T
        self._read_operations()
        self._read_money()

    def _read_operations(self) -> None:
        index = {center.id: at for at, center in enumerate(self.problem.work_centers)}
        every = [(at, one) for at, recipe in enumerate(self.scenarios.recipes) for one in recipe.operations]
        sole = [
            (recipe, index[name], operation.share, time)
            for recipe, operation in every
            if len(operation.times) == 1
            for name, time in operation.times.items()
        ]
        self.sole_times = Uses.of([(recipe, center, share * time) for recipe, center, share, time in sole])
        """What a recipe takes of the work centers that have no alternative."""
        self.sole_visits = Uses.of([(recipe, center, share) for recipe, center, share, _ in sole])
        self.shared = [(recipe, operation) for recipe, operation in every if len(operation.times) > 1]
        self.shared_recipe = np.array([recipe for recipe, _ in self.shared], np.int64)
        self.shared_share = np.array([operation.share for _, operation in self.shared], float)
        ways = [(at, *way) for at, (_, operation) in enumerate(self.shared) for way in operation.times.items()]
        self.way_operation = np.array([at for at, _, _ in ways], np.int64)
        self.way_recipe = self.shared_recipe[self.way_operation]
        self.ways = Uses.of([(way, index[name], time) for way, (_, name, time) in enumerate(ways)])

    def _read_money(self) -> None:
        problem, recipes = self.problem, self.scenarios.recipes
        index = {material.id: at for at, material in enumerate(problem.materials)}
        self.boms = Uses.of(
            [(at, index[name], units) for at, one in enumerate(recipes) for name, units in one.bom.items()]
        )
        self.supply = field_of(problem.materials, "supply")
        products = [problem.products[recipe.product] for recipe in recipes]
        price = field_of(products, "price")
        self.buying_margin = (price - field_of(products, "outsourcing_cost")).clip(0)
        """Where it pays, all that is not made is bought."""
        materials = self.boms.priced(field_of(problem.materials, "unit_cost")[None], len(recipes))
        time_cost = field_of(problem.work_centers, "time_cost") * self.time_factors
        self.making_gain = price - materials - self.sole_times.priced(time_cost, len(recipes)) - self.buying_margin
        """Of a unit that is made and not bought or lost, before the cost of its ways."""
        self.way_cost = time_cost[:, self.ways.resource] * self.ways.amount
        self.idle_margin = float(self.chance @ self.demand @ self.buying_margin)
        """What is earned without making anything."""

    def add_flows(self, model: Linear, least: Floats, most: Floats, time_factors: Floats) -> FlowColumns:
        """Adds a scenario for each row of `most`, the units that may be made."""
        count = len(most)
        made = model.columns(most.shape, least, most)
        is_wanted = most > 0
        shares = model.columns((count, len(self.way_recipe)), high=np.where(is_wanted[:, self.way_recipe], np.inf, 0))
        done = model.equations((count, len(self.shared)))
        model.put(done[:, self.way_operation], shares)
        model.put(done, made[:, self.shared_recipe], -self.shared_share)
        time = model.rows((count, self.centers), high=0)
        for uses, columns in ((self.sole_times, made), (self.ways, shares)):
            model.put(time[:, uses.resource], columns[:, uses.user], uses.amount * time_factors[:, uses.resource])
        is_scarce = np.isfinite(self.supply)
        supply = model.rows((count, int(is_scarce.sum())), high=self.supply[is_scarce])
        scarce = is_scarce[self.boms.resource]
        rows = supply[:, (np.cumsum(is_scarce) - 1)[self.boms.resource[scarce]]]
        model.put(rows, made[:, self.boms.user[scarce]], self.boms.amount[scarce])
        return FlowColumns(made, shares, time)

    def flows(self, made: Floats, weights: Floats | float = 1) -> "Flows":
        """Each operation is shared among its ways in proportion to their weights, or evenly if they have none."""
        weights = np.broadcast_to(np.asarray(weights, float), (self.count, len(self.way_recipe)))
        grouping = Uses(self.ways.user, self.way_operation, np.ones(len(self.way_recipe)))
        totals = grouping.taken(weights, len(self.shared))[:, self.way_operation]
        even = np.tile(1 / np.bincount(self.way_operation)[self.way_operation], (self.count, 1))
        parts = np.divide(weights, totals, out=even, where=totals > 0)
        return Flows(self, made, parts * made[:, self.way_recipe] * self.shared_share[self.way_operation])

    def solved_flows(self, made: Floats, shares: Floats) -> "Flows":
        """From a linear program's solution, without its noise."""
        made = np.where(made > NOISE, np.minimum(made, self.demand), 0)
        return self.flows(made, np.where(shares > NOISE, shares, 0))

    def idle(self) -> "Flows":
        return self.flows(np.zeros(self.demand.shape))

    def greatest_loads(self) -> Floats:
        """By work center, if it did all the work that it can do."""
        shares = self.demand[:, self.way_recipe] * self.shared_share[self.way_operation]
        return np.asarray(Flows(self, self.demand, shares).loads.max(0))


@dataclass(frozen=True, eq=False)
class Flows:
    cases: Cases
    made: Floats
    """By recipe."""
    shares: Floats
    """By way."""

    @property
    def bought(self) -> Floats:
        unmade = self.cases.demand - self.made
        return np.where((unmade > NOISE) & (self.cases.buying_margin > 0), unmade, 0)

    @cached_property
    def loads(self) -> Floats:
        cases = self.cases
        times = cases.sole_times.taken(self.made, cases.centers) + cases.ways.taken(self.shares, cases.centers)
        return np.asarray(times * cases.time_factors)

    @property
    def visits(self) -> Floats:
        """By work center, the units of all operations that are done there."""
        cases = self.cases
        way_visits = Uses(cases.ways.user, cases.ways.resource, np.ones(len(cases.way_recipe)))
        return cases.sole_visits.taken(self.made, cases.centers) + way_visits.taken(self.shares, cases.centers)

    @cached_property
    def used(self) -> Floats:
        """By material."""
        return self.cases.boms.taken(self.made, len(self.cases.supply))

    @cached_property
    def margin(self) -> float:
        cases = self.cases
        gains = (self.made * cases.making_gain).sum(1) - (self.shares * cases.way_cost).sum(1)
        return cases.idle_margin + float((cases.chance * gains).sum())

    @property
    def own_margin(self) -> float:
        """Of the first scenario, whatever its probability."""
        cases = self.cases
        gain = self.made[0] @ cases.making_gain[0] - self.shares[0] @ cases.way_cost[0]
        return float(gain + cases.demand[0] @ cases.buying_margin)

    def fits(self, capacity: Floats) -> bool:
        return bool(within(self.loads, capacity).all() and within(self.used, self.cases.supply).all())

    def cut_back(self, capacity: Floats) -> "Flows":
        """Each recipe is cut by as much as the most overdrawn work center or material that it uses."""
        if self.fits(capacity):
            return self
        cases = self.cases
        time_left = np.divide(capacity, self.loads, out=np.ones(self.loads.shape), where=~within(self.loads, capacity))
        is_short = ~within(self.used, cases.supply)
        supply_left = np.divide(cases.supply, self.used, out=np.ones(self.used.shape), where=is_short)
        kept = np.ones(self.made.shape)
        for uses, left in ((cases.sole_times, time_left), (cases.boms, supply_left)):
            np.minimum.at(kept.T, uses.user, np.where(uses.amount > 0, left[:, uses.resource], 1).T)
        by_way = np.where(self.shares * cases.ways.amount > 0, time_left[:, cases.ways.resource], 1)
        np.minimum.at(kept.T, cases.way_recipe, by_way.T)
        return Flows(cases, self.made * kept, self.shares * kept[:, cases.way_recipe])
