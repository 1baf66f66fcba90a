"""Column generation: prices for the store and the limits, each item's best plan at those prices, and their bound."""

import math

import numpy as np

from workers.engine.highs import Highs
from workers.engine.linear import Sum
from workers.engine.mip import Goal, range_of
from workers.engine.step import Step
from workers.kernels import Floats, Ints
from workers.solvers.orders.material_supply.models import Choice
from workers.solvers.orders.material_supply.store import Prices, Store


class Pool:
    def __init__(self, store: Store) -> None:
        self.store, self.known = store, set[tuple[int, bytes]]()
        self.owners, self.lots = np.zeros(0, np.int64), np.zeros((0, store.periods), np.int64)

    def add(self, lots: Ints, items: Ints | None = None) -> bool:
        keys = [(int(item), lots[item].tobytes()) for item in (self.store.needed if items is None else items)]
        new = np.array([item for item, key in keys if (item, key) not in self.known], np.int64)
        self.known.update(keys)
        self.owners, self.lots = np.concatenate([self.owners, new]), np.concatenate([self.lots, lots[new]])
        return bool(len(new))

    def choice(self, overflow: bool = False) -> Choice:
        return Choice(self.store, self.owners, self.lots, overflow)

    def _extend(self, choice: Choice, duals: Floats, money: float, delivery: float) -> tuple[float, bool]:
        """By how much the linear program could still fall at most, and whether it gained a plan."""
        store = self.store
        prices = Prices(max(money, 0), max(delivery, 0), np.maximum(-duals[choice.below_peak], 0))
        lots = store.cheapest(prices)
        held = np.full(len(lots), np.inf)
        order = prices.money * store.order_cost + prices.delivery
        own = (self.lots * store.per_unit(prices)[self.owners]).sum(1) + order[self.owners] * (self.lots > 0).sum(1)
        np.minimum.at(held, self.owners, own)
        savings = (held - store.price(lots, prices))[store.needed]
        gained = self.add(lots, store.needed[savings > 1e-9 * held[store.needed]])
        return float(savings.sum()), gained

    def reach_caps(self, step: Step) -> bool:
        """Adds plans until shares of them keep the store and the caps; proves that none can, if so."""
        while not step.over:
            choice, caps = self.choice(overflow=True), dict[str, int]()
            excess = choice.model.columns(1)
            for name, measure in choice.measures.items():
                most = min(
                    range_of(step.aim, name, self.store.units)[1],
                    self.store.room if name == "peak_storage" else math.inf,
                )
                if most < math.inf:
                    caps[name] = int(
                        choice.model.require(measure + Sum.of(excess, -max(1, abs(most)) / 1000), high=most)[0]
                    )
            outcome = Highs(choice.model, Sum.of(excess), relaxed=True).solve(lambda: step.over, step.left)
            if outcome.prices is None or outcome.bound < 1e-7:
                return outcome.prices is not None
            duals = outcome.prices
            fall, gained = self._extend(
                choice, duals, *(-duals[caps[name]] if name in caps else 0 for name in ("total_cost", "deliveries"))
            )
            if outcome.bound - fall > 1e-4:
                step.prove_none()
            if not gained:
                break
        return False

    def price(self, step: Step, seconds: float) -> None:
        over = step.until(seconds)
        while not over():
            choice = self.choice()
            goal = Goal(step, choice.model, choice.measures, self.store.units)
            outcome = goal.solver(relaxed=True).solve(over, step.left)
            if outcome.prices is None:
                return
            fall, gained = self._extend(
                choice, outcome.prices, *(goal.price_of(name, outcome.prices) for name in ("total_cost", "deliveries"))
            )
            goal.prove(outcome.bound - fall)
            if not gained:
                return
