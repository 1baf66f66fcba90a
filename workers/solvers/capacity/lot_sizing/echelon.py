"""A bound for several levels: each item is planned alone for its net requirements, with prices on what ties them.

An item's sources are taken to share one stock, at the least of their holding costs. That stock is what the item has
made less what its parents have, so its cost moves onto the lots: the echelon holding cost. Capacities, quotas and the
rule that no stock is negative are priced. Ceilings on storage and shipping are left out.
"""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from app.schema.values import FLOW_TOLERANCE
from workers.engine.arrays import added
from workers.engine.slices import between
from workers.kernels import Floats
from workers.solvers.capacity.lot_sizing.kernels.echelon import plan_items
from workers.solvers.capacity.lot_sizing.kernels.location import FAR
from workers.solvers.capacity.lot_sizing.plants import Plants, to_end

NOISE = 1e-9
"""The share of a bound's terms that is given up for rounding errors."""


@dataclass(frozen=True)
class Ascent:
    """Adam's method, which gives each price a step of its own."""

    first_step: float = 0.2
    """In a price's usual size, like `last_step`."""
    last_step: float = 0.002
    momentum: float = 0.8
    memory: float = 0.98
    """How long the size of a price's slopes is remembered."""


class Echelon:
    """Prices are one vector: of capacity by facility and period, of quotas by source, and of stock by item."""

    def __init__(self, plants: Plants, *, has_costs: bool = True) -> None:
        """Without costs, a bound above 0 proves that there is no plan."""
        self.plants = plants
        weight = float(has_costs)
        shipping = plants.least(plants.shipping)
        self.holding = weight * np.column_stack([np.zeros(plants.items), plants.least(plants.holding)])
        self.shipping = weight * np.column_stack([shipping[:, 0], shipping])
        self.unit_cost = weight * (plants.unit_cost + self._dearer_shipping(shipping)[:, None])
        self.setup_cost = np.where(plants.largest > 0, weight * plants.setup_cost, FAR)
        self.standing = weight * (float((shipping * plants.demand).sum()) + self._least_transfers())
        inflow = added(plants.item, np.column_stack([plants.opening, plants.receipts]), plants.items)
        inflow[:, 1:] -= plants.all_demand
        self.idle_stock = np.cumsum(inflow, axis=1)
        """Each item's stock if nothing were made: before period 1, and then at each period's end."""
        self.spare = (plants.still_needed[:, 0] - plants.requirements.made.sum(1)).clip(0)
        limits = np.concatenate([plants.ceilings[0].ravel(), plants.quota])
        self.is_priced = np.concatenate([np.isfinite(limits), np.repeat(plants.bill.is_component, plants.periods + 1)])
        self.limits = np.where(np.isfinite(limits), limits, 0)
        self.prices = np.zeros(len(self.is_priced))
        """Those of the best bound."""
        self.bound = -np.inf
        self.usual = self._usual_prices()

    def _least_transfers(self) -> float:
        """What local demand costs if it comes from its item's nearest source, on each transfer's cheapest day."""
        plants = self.plants
        far = np.where(np.eye(plants.places, dtype=bool), 0, np.inf)
        far[plants.origin, plants.destination] = plants.transfer_cost.min(1)
        for via in range(plants.places):
            far = np.minimum(far, far[:, via, None] + far[via])
        nearest = np.full((plants.items, plants.places), np.inf)
        np.minimum.at(nearest, plants.item, far[plants.place])
        costs = nearest[plants.local_item, plants.local_place]
        return float(np.where(np.isfinite(costs), costs, 0) @ plants.local.sum(1))

    def _dearer_shipping(self, least: Floats) -> Floats:
        """By source, what a unit that it makes surely pays beyond the `least` shipping cost of its item."""
        plants = self.plants
        may_stay = plants.may_use_up | np.isin(np.arange(plants.items), plants.local_item) | (len(plants.origin) > 0)
        return np.where(may_stay[plants.item], 0, (plants.shipping - least[plants.item]).min(1))

    def _usual_prices(self) -> Floats:
        """About what it costs to have a unit a period early, in each price's own measure."""
        plants = self.plants
        rate = plants.requirements.made.mean(1)[plants.item]
        is_made = rate > 0
        early = plants.holding.mean(1) + plants.unit_cost.std(1)
        early += plants.setup_cost.mean(1) / np.where(is_made, rate * plants.periods**2, np.inf)
        early = np.where(early > 0, early, early.mean() or 1.0)
        money = np.bincount(plants.place, rate * early, plants.places)
        time = np.bincount(plants.place, rate * plants.unit_time + is_made * plants.setup_time, plants.places)
        of_time = 2 * money / np.where(time > 0, time, np.inf)
        of_quota = early * plants.periods + 0.2 * plants.unit_cost.mean(1)
        of_stock = plants.least(early[:, None])[:, 0]
        return np.concatenate([np.repeat(of_time, plants.periods), of_quota, np.repeat(of_stock, plants.periods + 1)])

    @property
    def proves_none(self) -> bool:
        """Without costs: whether the priced rules are broken by more than the checker would let pass."""
        return bool(self.bound > FLOW_TOLERANCE * self.prices.sum())

    def split(self, prices: Floats) -> tuple[Floats, Floats, Floats]:
        """Those of capacity, of quotas and of stock."""
        plants = self.plants
        capacity, quota, stock = np.split(prices, [plants.ceilings[0].size, len(self.limits)])
        return capacity.reshape(-1, plants.periods), quota, stock.reshape(-1, plants.periods + 1)

    def lot_costs(self, prices: Floats, *, prices_own_stock: bool = True) -> tuple[Floats, Floats]:
        """By source and period, the cost of a setup and that of a unit at these prices."""
        plants = self.plants
        capacity, quota, stock = self.split(prices)
        kept = to_end(self.holding - stock)
        own = kept if prices_own_stock else to_end(self.holding)
        by_item = own[:, 1:] + plants.bill.cost_of_components(self.shipping - kept)
        of_time = capacity[plants.place]
        fixed = self.setup_cost + of_time * plants.setup_time[:, None]
        return fixed, self.unit_cost + of_time * plants.unit_time[:, None] + quota[:, None] + by_item[plants.item]

    def _round(self, prices: Floats) -> Floats:
        """Takes the bound at these prices, and returns by how much the items' plans break each priced rule."""
        plants = self.plants
        fixed, unit = self.lot_costs(prices)
        made = np.zeros(fixed.shape)
        lots = plan_items(plants.requirements.made, self.spare, plants.first_source, plants.sources, fixed, unit, made)
        stock_prices = self.split(prices)[2]
        limits = float((prices[: len(self.limits)] * self.limits).sum())
        bound = lots + self.standing + float(((self.holding - stock_prices) * self.idle_stock).sum()) - limits
        bound -= NOISE * (abs(lots) + limits + float(((self.holding + stock_prices) * abs(self.idle_stock)).sum()))
        if bound > self.bound:
            self.bound, self.prices = bound, prices
        by_item = _summed(plants.item, made, plants.items)
        outflow = plants.bill.taken_by(by_item)
        outflow[:, 1:] -= by_item
        work = made * plants.unit_time[:, None] + (made > 0) * plants.setup_time[:, None]
        used = np.concatenate([_summed(plants.place, work, plants.places).ravel(), made.sum(1)])
        lacking = np.cumsum(outflow, axis=1) - self.idle_stock
        return np.where(self.is_priced, np.concatenate([used - self.limits, lacking.ravel()]), 0.0)

    def climb(self, rounds: int, over: Callable[[], bool], ascent: Ascent = Ascent()) -> None:
        """Goes on from the best prices, in steps that shrink over these rounds."""
        prices = self.prices
        heading, size = np.zeros((2, len(prices)))
        for done in range(rounds):
            slope = self._round(prices)
            if over():
                return
            # A slope of next to nothing must not count as a whole step.
            slope[abs(slope) < 1e-7] = 0
            heading += (1 - ascent.momentum) * (slope - heading)
            size += max(1 - ascent.memory, 1 / (done + 1)) * (slope**2 - size)
            step = between((ascent.first_step, ascent.last_step), done / rounds)
            prices = (prices + step * self.usual * heading / np.sqrt(size + 1e-30)).clip(0)


def _summed(owners: np.ndarray, amounts: Floats, count: int) -> Floats:
    """As `added`, but fast enough for every round."""
    periods = amounts.shape[1]
    cells = owners[:, None] * periods + np.arange(periods)
    return np.bincount(cells.ravel(), amounts.ravel(), count * periods).astype(float).reshape(count, periods)
