"""Plans each material by recursion. Where a store or a limit ties them, it starts by rule, prices that and anneals."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

import numpy as np

from app.kinds.orders.material_supply.problem import MaterialSupplyProblem
from app.schema.faults import pointer
from app.schema.request import Options
from app.schema.result import Note, note
from app.schema.values import figure, listing, tidy
from workers.engine.goals import trial_step
from workers.engine.step import Step
from workers.solvers.orders.material_supply.annealing import Annealing
from workers.solvers.orders.material_supply.columns import Pool
from workers.solvers.orders.material_supply.search import Search
from workers.solvers.orders.material_supply.start import fitted
from workers.solvers.orders.material_supply.store import Guide, Prices, Store


class Solver:
    def __init__(self, problem: MaterialSupplyProblem, options: Options, starts: list[Any]) -> None:
        self.store, self.warnings = Store(problem), list[Note]()
        self.pool = Pool(self.store)
        self.streams = 0
        self.starts = [fitted(self.store, plan) for plan in starts]
        for lots in self.starts:
            self.pool.add(lots)

    def resolution(self, measure: str) -> Fraction | None:
        return self.store.units.get(measure)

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
            store.offer(step, lots)
        if store.problem.policy == "common-cycle" or not len(store.needed):
            for lots in store.cycles():
                store.offer(step, lots)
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
            store.offer(step, lots)
            self.pool.add(lots)
            if not step.infeasible:
                step.prove(row.value({**store.values(lots), "peak_storage": Fraction(0)}))
        if not step.over:
            store.offer(step, lots := store.cheapest(Prices(0, 0, no_room + 1)))
            self.pool.add(lots)

    def _together(self, step: Step) -> None:
        self.streams += step.threads
        Search(self.pool, step, self.streams).run()


def warm() -> None:
    document = {
        "horizon": {"periods": 1},
        "materials": [{"id": "m"}],
        "products": [{"id": "A", "bom": {"m": 1}, "production": 1}],
    }
    problem = MaterialSupplyProblem.model_validate(document)
    store = Store(problem)
    prices = Prices(1, 0, np.zeros(1))
    Annealing(store, trial_step(problem), 0).run(Guide(prices, store.cheapest(prices), 0), lambda: False)
