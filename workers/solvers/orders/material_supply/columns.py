"""Column generation: prices for the store and the limits, each item's best plan at those prices, and their bound."""

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from workers.engine.highs import Highs
from workers.engine.linear import Sum
from workers.engine.mip import Goal
from workers.engine.step import Step
from workers.kernels import Floats, Ints
from workers.solvers.orders.material_supply.models import Choice
from workers.solvers.orders.material_supply.store import Guide, Prices, Store


@dataclass(frozen=True)
class Parameters:
    smoothing: float = 0.7
    """The share of the best prices so far in those at which new plans are sought. A program's own prices swing."""
    plans_per_item: float = 2.5
    """On average, once the dearest plans are dropped from the program."""
    fewest_plans: int = 300
    """A program this small is quick anyway."""
    close_enough: float = 2e-5
    """The share by which a large program may still lie above its bound when pricing ends."""


PARAMETERS = Parameters()


@dataclass(frozen=True)
class Dual:
    """No plan's value is below `constant` plus the price of each item's cheapest lots."""

    prices: Prices
    constant: float

    def mixed(self, other: "Dual", share: float) -> "Dual":
        """With that share of the other. The statement above holds for every mix of two for which it holds."""
        own, its = self.prices, other.prices
        prices = Prices(
            money=own.money + share * (its.money - own.money),
            delivery=own.delivery + share * (its.delivery - own.delivery),
            room=own.room + share * (its.room - own.room),
        )
        return Dual(prices, self.constant + share * (other.constant - self.constant))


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

    def _own_prices(self, prices: Prices) -> tuple[Floats, Floats]:
        """The price of each plan in the pool, and by item that of its cheapest one."""
        store = self.store
        order = prices.money * store.order_cost + prices.delivery
        own = (self.lots * store.per_unit(prices)[self.owners]).sum(1) + order[self.owners] * (self.lots > 0).sum(1)
        least = np.full(len(store.wanted), np.inf)
        np.minimum.at(least, self.owners, own)
        return own, least

    def _dual(self, prices: Prices, optimum: float) -> Dual:
        """From the prices and the optimum of a linear program over this pool."""
        _, least = self._own_prices(prices)
        return Dual(prices, optimum - float(least[self.store.needed].sum()))

    def _extend(self, dual: Dual, program: Prices) -> tuple[float, bool]:
        """Gives the dual's bound, and whether the pool gained one of its plans that helps at the program's prices."""
        store = self.store
        lots = store.cheapest(dual.prices)
        _, least = self._own_prices(program)
        helps = store.price(lots, program) < (1 - 1e-9) * least
        gained = self.add(lots, store.needed[helps[store.needed]])
        return dual.constant + float(store.price(lots, dual.prices).sum()), gained

    def _drop_dearest(self, prices: Prices, shares: Floats) -> None:
        """Keeps the program small. Plans that have a share in its solution stay."""
        most = max(PARAMETERS.fewest_plans, int(PARAMETERS.plans_per_item * len(self.store.needed)))
        own, least = self._own_prices(prices)
        surcharge = own / np.maximum(least[self.owners], 1e-300)
        kept = shares > 0
        kept[np.argsort(surcharge, kind="stable")[:most]] = True
        self.known -= {
            (int(item), lots.tobytes()) for item, lots in zip(self.owners[~kept], self.lots[~kept], strict=True)
        }
        self.owners = self.owners[kept]
        self.lots = self.lots[kept]

    def reach_caps(self, step: Step) -> bool:
        """Adds plans until shares of them keep the store and the caps; proves that none can, if so."""
        while not step.over:
            choice, caps = self.choice(overflow=True), dict[str, int]()
            excess = choice.model.columns(1)
            for name, most in self.store.limits(step.aim).items():
                if most < math.inf:
                    caps[name] = int(
                        choice.model.require(
                            choice.measures[name] + Sum.of(excess, -max(1, abs(most)) / 1000), high=most
                        )[0]
                    )
            outcome = Highs(choice.model, Sum.of(excess), relaxed=True).solve(lambda: step.over, step.left)
            if outcome.prices is None or outcome.bound < 1e-7:
                return outcome.prices is not None
            duals = outcome.prices
            money, delivery = (-duals[caps[name]] if name in caps else 0 for name in ("total_cost", "deliveries"))
            prices = choice.prices(duals, money, delivery)
            bound, gained = self._extend(self._dual(prices, outcome.bound), prices)
            if bound > 1e-4:
                step.prove_none()
            if not gained:
                break
        return False

    def price(self, step: Step, seconds: float, on_guide: Callable[[Guide], None]) -> None:
        """Proves ever better bounds. Each comes with a guide: its prices, and the program's solution rounded."""
        over = step.until(seconds)
        best: Dual | None = None
        best_bound, optimum = -math.inf, math.inf
        while not over():
            choice = self.choice()
            goal = Goal(step, choice.model, choice.measures, self.store.units)
            outcome = goal.solver(relaxed=True).solve(over, step.left)
            if outcome.prices is None or outcome.solution is None:
                return
            money, delivery = (goal.price_of(name, outcome.prices) for name in ("total_cost", "deliveries"))
            dual = self._dual(choice.prices(outcome.prices, money, delivery), outcome.bound)
            if outcome.bound < optimum - 1e-9 * abs(outcome.bound):
                optimum = outcome.bound
                self._drop_dearest(dual.prices, outcome.solution[choice.taken])
            gained = False
            for tried in [dual] if best is None else [dual.mixed(best, PARAMETERS.smoothing), dual]:
                bound, gained = self._extend(tried, dual.prices)
                if bound > best_bound:
                    best, best_bound = tried, bound
                if gained:
                    break
            goal.prove(best_bound)
            own = (best or dual).prices
            prices = Prices(own.money / goal.scale, own.delivery / goal.scale, own.room / goal.scale)
            on_guide(
                Guide(prices, choice.read(outcome.solution), choice.measures["peak_storage"].value(outcome.solution))
            )
            is_large = len(self.owners) > PARAMETERS.fewest_plans
            if not gained or (is_large and optimum - best_bound <= PARAMETERS.close_enough * abs(optimum)):
                return
