"""The materials as arrays by item and period, and the best deliveries for each at given prices."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from typing import Any

import numpy as np

from app.kinds.orders.material_supply.problem import MaterialSupplyProblem
from app.schema.values import TOLERANCE
from workers.engine.aim import Aim
from workers.engine.candidate import Candidate, on_caps
from workers.engine.grid import common_step, exact
from workers.engine.mip import range_of
from workers.engine.step import Step
from workers.kernels import Floats, Ints
from workers.solvers.orders.material_supply.kernels.lots import cheapest, recursion_for


def onwards(values: Floats) -> Floats:
    """The sum from each period to the last."""
    return np.cumsum(values[..., ::-1], axis=-1)[..., ::-1]


@dataclass(frozen=True)
class Prices:
    """Of a unit of money, of a delivery, and of a unit of room in each period."""

    money: float
    delivery: float
    room: Floats


@dataclass(frozen=True)
class Guide:
    """Where a search should look: prices, lots that are cheap at them but may pass a limit, and the peak to expect."""

    prices: Prices
    lots: Ints
    peak: float


class Store:
    def __init__(self, problem: MaterialSupplyProblem) -> None:
        self.problem, self.periods, items = problem, problem.horizon.periods, problem.items
        table = [
            (
                one.opening,
                *(
                    getattr(one.material, name)
                    for name in ("order_cost", "delivery_cost", "holding_cost", "space", "min_quantity")
                ),
            )
            for one in items
        ]
        opening, self.order_cost, self.unit_cost, self.holding, self.space, least = (
            np.array(table, float).reshape(-1, 6).T
        )
        uses, receipts = (
            np.array([getattr(one, name) for one in items], float).reshape(-1, self.periods)
            for name in ("uses", "receipts")
        )
        self.unaided = opening[:, None] + np.cumsum(receipts - uses, axis=1)
        """The stock if nothing is delivered."""
        used, ahead = np.cumsum(uses, axis=1), np.array([one.ahead for one in items], np.int64)[:, None]
        reserved = (
            np.take_along_axis(used, np.minimum(np.arange(self.periods) + ahead, self.periods - 1), axis=1) - used
        )
        short = np.ceil(reserved - self.unaided - TOLERANCE - 1e-13 * used[:, -1:])
        self.wanted = np.maximum.accumulate(np.maximum(short, 0), axis=1).astype(np.int64)
        self.least = np.maximum(np.ceil(least), 1).astype(np.int64)
        self.needed = np.flatnonzero(self.wanted[:, -1])
        self.room = np.inf if problem.storage is None else problem.storage * (1 + 5e-13) + TOLERANCE / 2
        self.units = self._units()
        self.is_flexible = problem.policy == "flexible"

    def limits(self, aim: Aim) -> dict[str, float]:
        """The most that the aim's caps and the store allow of each measure."""
        limits = {name: range_of(aim, name, self.units)[1] for name in self.problem.measures}
        return limits | {"peak_storage": min(limits["peak_storage"], self.room)}

    def _units(self) -> dict[str, Fraction]:
        stock = common_step([1.0, *np.unique(np.round(self.unaided % 1, 9))[:1000]])
        is_on_grid = stock and np.allclose(self.unaided / float(stock), np.rint(self.unaided / float(stock)), 0, 1e-5)
        steps = {"total_cost": None, "peak_storage": None} | (
            {
                "total_cost": common_step([*self.order_cost, *self.unit_cost, *self.holding * float(stock)]),
                "peak_storage": common_step(self.space * float(stock)),
            }
            if stock and is_on_grid
            else {}
        )
        return {"deliveries": Fraction(1)} | {name: step for name, step in steps.items() if step}

    def per_unit(self, prices: Prices) -> Floats:
        """By item and period, the price of a unit that comes then."""
        held = prices.money * self.holding[:, None] + self.space[:, None] * prices.room
        return np.asarray(prices.money * self.unit_cost[:, None] + onwards(held))

    def price(self, lots: Ints, prices: Prices) -> Floats:
        """By item, leaving out what its unaided stock costs."""
        order = prices.money * self.order_cost + prices.delivery
        return np.asarray((lots * self.per_unit(prices)).sum(1) + order * (lots > 0).sum(1))

    def cycle(self, interval: int) -> Ints:
        """Each item's deliveries at that interval, in the least quantity that does."""
        first = (self.wanted > 0).argmax(1)[:, None] * (self.problem.policy != "common-cycle")
        since = np.arange(self.periods) - first
        quantity = np.maximum(self.least, (-(-self.wanted // (np.maximum(since, 0) // interval + 1))).max(1))
        return np.asarray((quantity * (self.wanted[:, -1] > 0))[:, None] * ((since >= 0) & (since % interval == 0)))

    def cycles(self) -> Iterator[Ints]:
        return (self.cycle(interval) for interval in range(1, self.periods + 1))

    def cheapest(self, prices: Prices) -> Ints:
        """Each item's best deliveries on its own, under a flexible or an independent policy."""
        lots, unit = np.zeros_like(self.wanted), np.ascontiguousarray(self.per_unit(prices))
        order = prices.money * self.order_cost + prices.delivery
        cheapest(recursion_for(self.periods, self.is_flexible), self.wanted, self.least, order, unit, lots)
        return lots

    def at_least(self, opened: Any) -> Ints:
        """The smallest deliveries in the opened periods, less those that are not needed."""
        lots, had = np.zeros_like(self.wanted), np.zeros(len(self.wanted), np.int64)
        following = np.minimum.accumulate(np.where(opened, np.arange(self.periods), self.periods)[:, ::-1], axis=1)[
            :, ::-1
        ]
        covered = np.take_along_axis(
            self.wanted, np.pad(following[:, 1:], ((0, 0), (0, 1)), constant_values=self.periods) - 1, 1
        )
        for period in range(self.periods):
            more = covered[:, period] - had
            lots[:, period] = np.where(opened[:, period] & (more > 0), np.maximum(more, self.least), 0)
            had += lots[:, period]
        return lots

    def storage(self, lots: Ints) -> Floats:
        return np.asarray((self.space[:, None] * (self.unaided + np.cumsum(lots, axis=1))).sum(0))

    @property
    def standing_cost(self) -> float:
        return float((self.holding * self.unaided.sum(1)).sum())

    def costs(self, lots: Ints) -> Floats:
        return self.price(lots, Prices(1, 0, np.zeros(self.periods)))

    def values(self, lots: Ints) -> dict[str, Fraction]:
        found = {
            "total_cost": self.costs(lots).sum() + self.standing_cost,
            "deliveries": (lots > 0).sum(),
            "peak_storage": self.storage(lots).max(),
        }
        return {
            name: round(Fraction(float(value)) / unit) * unit
            if (unit := self.units.get(name))
            else exact(round(float(value), 9))
            for name, value in found.items()
        }

    def draft(self, lots: Ints) -> dict[str, Any]:
        items = self.problem.items
        owners = [
            {"material": one.material.id} | ({} if one.product is None else {"product": one.product}) for one in items
        ]
        periods, rows = np.nonzero(lots.T)
        found = zip(rows.tolist(), periods.tolist(), lots[rows, periods].tolist(), strict=True)
        return {
            "deliveries": [{**owners[item], "period": period + 1, "quantity": units} for item, period, units in found]
        }

    def candidate(self, lots: Ints) -> Candidate | None:
        if (np.cumsum(lots, axis=1) < self.wanted).any() or self.storage(lots).max() > self.room:
            return None
        return Candidate(self.values(lots), partial(self.draft, lots), lots)

    def offer(self, step: Step, lots: Ints) -> None:
        if found := self.candidate(lots):
            step.offer(on_caps(step.aim, found))
