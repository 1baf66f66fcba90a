"""Plans each material by recursion. Where a store or a limit ties them, it prices that and chooses by MIP."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

import numpy as np

from app.kinds.orders.material_supply.problem import MaterialSupplyProblem
from app.schema.faults import pointer
from app.schema.request import Options
from app.schema.result import Note, note
from app.schema.values import figure, listing, tidy
from workers.engine.candidate import on_caps
from workers.engine.mip import Goal
from workers.engine.neighbourhoods import Reach
from workers.engine.step import Step
from workers.kernels import Ints
from workers.solvers.orders.material_supply.columns import Pool
from workers.solvers.orders.material_supply.models import Choice, Flexible
from workers.solvers.orders.material_supply.start import fitted
from workers.solvers.orders.material_supply.store import Prices, Store

LARGEST_MODEL = 6000


class Solver:
    def __init__(self, problem: MaterialSupplyProblem, options: Options, starts: list[Any]) -> None:
        self.store, self.warnings = Store(problem), list[Note]()
        self.pool, self.random = Pool(self.store), np.random.default_rng(options.seed)
        self.starts = [fitted(self.store, plan) for plan in starts]
        for lots in self.starts:
            self.pool.add(lots)

    def resolution(self, measure: str) -> Fraction | None:
        return self.store.units.get(measure)

    def _offer(self, step: Step, lots: Ints) -> None:
        if found := self.store.candidate(lots):
            step.offer(on_caps(step.aim, found))

    def _overfull(self) -> Iterator[Note]:
        """Whatever is planned, the stock is at least what the opening, the receipts and one least delivery leave."""
        store, problem = self.store, self.store.problem
        rooms = store.space[:, None] * (
            store.unaided + np.maximum(store.wanted, store.least[:, None] * (store.wanted > 0))
        )
        if (needed := rooms.sum(0).max()) > store.room:
            period = int(rooms.sum(0).argmax())
            largest = [problem.items[item] for item in np.argsort(-rooms[:, period])[:4] if rooms[item, period] > 0]
            message = (
                f"Opening stock, receipts and the smallest deliveries that cover the needs in time "
                f"take at least {figure(tidy(needed))} after "
                f"{problem.horizon.words(period + 1)}, but the store holds {figure(problem.storage or 0)}. "
                f"The most is taken by {listing([item.name for item in largest])}."
            )
            yield note(
                "overload",
                message,
                "/problem/storage",
                *(pointer("problem", "materials", item.index) for item in largest),
            )

    def improve(self, step: Step) -> None:
        store = self.store
        if causes := list(self._overfull()):
            step.prove_none(*causes)
            return
        for lots in self.starts:
            self._offer(step, lots)
        if store.problem.policy == "common-cycle" or not len(store.needed):
            for lots in store.cycles():
                self._offer(step, lots)
            step.prove_none()
        else:
            self._each_alone(step)
            if not step.over:
                self._together(step)

    def _each_alone(self, step: Step) -> None:
        """The best plan for a row of the aim, store and caps aside, bounds that row."""
        store, no_room = self.store, np.zeros(self.store.periods)
        floors = {"peak_storage": Fraction(0), "total_cost": Fraction(0), "deliveries": Fraction(len(store.needed))}
        step.prove_floors(floors)
        for row in step.aim.rows:
            money, delivery = (float(row.weights.get(name, 0)) for name in ("total_cost", "deliveries"))
            lots = store.cheapest(Prices(money, delivery, no_room) if money or delivery else Prices(1, 0, no_room))
            self._offer(step, lots)
            self.pool.add(lots)
            if not step.infeasible:
                step.prove(row.value({**store.values(lots), "peak_storage": Fraction(0)}))
        if not step.over:
            self._offer(step, lots := store.cheapest(Prices(0, 0, no_room + 1)))
            self.pool.add(lots)

    def _solve(self, step: Step, model: Choice | Flexible, seconds: float, proves: bool) -> bool:
        goal, best = Goal(step, model.model, model.measures, self.store.units), step.best.state if step.best else None
        hint = None if best is None else model.hint(best)
        return goal.minimise(
            lambda found: self.store.candidate(model.read(found)), seconds, proves=proves, hint=hint
        ).finished

    def _together(self, step: Step) -> None:
        store, pool = self.store, self.pool
        size, is_flexible = len(store.needed) * store.periods, store.problem.policy == "flexible"
        if step.best and step.best.state is not None:
            pool.add(step.best.state)
        if pool.reach_caps(step):
            pool.price(step, 0.5 * step.left)
            self._solve(
                step, pool.choice(), (0.2 if is_flexible or size <= LARGEST_MODEL else 1) * step.left, proves=False
            )
        if step.over:
            return
        if not is_flexible:
            for lots in store.cycles():
                pool.add(lots)
            self._solve(step, pool.choice(), step.left, proves=True)
            return
        reach, nothing = Reach(least=2, most=len(store.needed), start=8), 0 * store.wanted
        while not step.over:
            if size <= LARGEST_MODEL or not step.best:
                whole, share = Flexible(store, store.needed, nothing), 0.6 if size > 600 else 1
                if self._solve(step, whole, share * step.left, proves=True):
                    return
            over = step.until(0.5 * step.left)
            while step.best and step.best.state is not None and not over():
                items = self.random.choice(store.needed, reach.size, replace=False)
                reach.learn(self._solve(step, Flexible(store, items, step.best.state), reach.seconds, proves=False))


def warm() -> None:
    document = {
        "horizon": {"periods": 1},
        "materials": [{"id": "m"}],
        "products": [{"id": "A", "bom": {"m": 1}, "production": 1}],
    }
    Store(MaterialSupplyProblem.model_validate(document)).cheapest(Prices(1, 0, np.zeros(1)))
