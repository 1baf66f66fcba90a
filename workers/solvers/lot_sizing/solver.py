"""Chooses, for one lot-sizing step, which of pricing, search and the whole MIP run, and for how long."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Any

import numpy as np

from app.kinds.faults import pointer
from app.kinds.lot_sizing.problem import LotSizingProblem
from app.kinds.request import Options
from app.kinds.result import Note, note
from app.kinds.values import figure, listing
from workers.engine.aim import Aim, Row
from workers.engine.goals import trial_step
from workers.engine.highs import Highs
from workers.engine.linear import Sum
from workers.engine.mip import Goal
from workers.engine.step import Step
from workers.solvers.lot_sizing.annealing import Annealing
from workers.solvers.lot_sizing.assignment import Assignment
from workers.solvers.lot_sizing.decomposition import decompose
from workers.solvers.lot_sizing.filling import filled
from workers.solvers.lot_sizing.items import Items
from workers.solvers.lot_sizing.model import LotModel
from workers.solvers.lot_sizing.plants import Lots, Plants
from workers.solvers.lot_sizing.pricing import Pricing
from workers.solvers.lot_sizing.search import Search

SMALL_MODEL, PROVABLE_MODEL, LOCATED_ENTRIES = 60, 1000, 30_000


def _first_shortage(plants: Plants, step: Step) -> Iterator[Note]:
    """Bisects for the first period whose demand cannot be met with all before it, and finds its least shortage."""
    low, high, found = 0, plants.periods - 1, None
    trial = step.afterwards(Aim((Row({}),)), min(step.run.left / 2, 20))
    while low <= high and not trial.over:
        period = (low + high) // 2
        model = LotModel(plants, np.ones(plants.items, bool), True, False, plants.ceilings)
        short = model.add_shortage(period)[:, period]
        outcome = Highs(model.model, Sum.of(short), relaxed=plants.largest.size > 5 * PROVABLE_MODEL).solve(
            lambda: trial.over, trial.left / 2
        )
        if outcome.bound > 1e-6:
            high = period - 1
            found = found if outcome.solution is None else (period, outcome.bound, outcome.solution[short])
        else:
            low = period + 1
    if found:
        period, least, by_row = found
        items = [
            plants.problem.items[at].id
            for at in dict.fromkeys(np.append(plants.local_item, np.arange(plants.items))[by_row > 1e-6].tolist())
        ]
        message = (
            f"Demand cannot be met in {plants.problem.horizon.words(period + 1)}: with all earlier demand met, "
            f"at least {figure(round(least, 3))} units are short, for example of {listing(items)}."
        )
        yield note("shortage", message, *(pointer("problem", "facilities", at) for at in range(min(plants.places, 20))))


class Solver:
    def __init__(self, problem: LotSizingProblem, options: Options, starts: list[Any]) -> None:
        self.plants, self.method, self.warnings = Plants(problem), options.method, list[Note]()
        number = {(one.item, one.facility): at for at, one in enumerate(problem.sources)}
        self.started = np.zeros(self.plants.largest.shape, bool)
        for row in starts[0]["lots"] if starts else ():
            if (row["item"], row["facility"]) in number and 1 <= row["period"] <= self.plants.periods:
                self.started[number[row["item"], row["facility"]], row["period"] - 1] = True

    def resolution(self, measure: str) -> Fraction | None:
        return None

    def improve(self, whole: Step) -> None:
        plants, step = self.plants, whole.only("total_cost")
        search, size = Search(plants, step), plants.largest.size + plants.items * plants.transfer_cost.size // 3
        step.prove(Fraction(0))
        if self.started.any() and not search.current:
            everything = np.ones(plants.items, bool)
            search.take(search.solve(Lots.nothing(plants), everything, self.started, self.started, 0.1 * step.left)[0])
        if self.method == "lagrangean" and size:
            decompose(search)
            if not step.best:
                self._prove(search, step.left)
        elif self.method == "exact" or size <= SMALL_MODEL or not plants.still_needed.any():
            self._prove(search, step.left)
        else:
            self._together(search, size)
        if step.infeasible and whole.aim.aimed_at:
            whole.causes += _first_shortage(plants, step)

    def _together(self, search: Search, size: int) -> None:
        step, items = search.step, Items(self.plants)
        if not all(one.is_served for one in items.each):
            step.prove_none()
            return
        by_rule = (lots := filled(items, lambda: step.over)) and lots.candidate()
        # Pricing finds no plans, so `unimproved_time` must not begin to count before it ends.
        if by_rule and not step.run.options.unimproved_time:
            step.offer(by_rule)
        pricing, end = Pricing(items, step), 0.6 * step.left
        pricing.climb(step.until(0.2 * step.left))
        pricing.generate(step.until(0.1 * step.left), lambda: step.left - end)
        if pricing.bound > pricing.ceiling:
            step.prove_none()
            return
        step.prove(Fraction(pricing.bound * (1 - 1e-7)))
        search.realise(pricing)
        if by_rule and not step.best:
            step.offer(by_rule)

        def lead() -> None:
            pricing.tighten(min(300, int(3e8 * min(step.left / 10, 5) / max(1, items.entries))))
            step.prove(Fraction(pricing.bound * (1 - 1e-7)))
            wander = search.wander(0)
            while not step.over:
                wander(step.until(min(0.1 * step.left + 0.05, 0.002 * size)))
                overflows = search.current and search.current.overflow
                is_stuck = overflows and size < 50 * PROVABLE_MODEL and step.run.seconds > step.left / 2
                is_due = size <= PROVABLE_MODEL or is_stuck or not search.current
                if is_due and self._prove(search, step.left * (0.5 if step.threads == 1 else 1), items):
                    return

        step.lead(lead, [search.wander(thread) for thread in range(1, step.threads)])

    def _prove(self, search: Search, seconds: float, items: Items | None = None) -> bool:
        plants, step = self.plants, search.step
        whole = np.ones(plants.items, bool), plants.largest > 0, plants.largest < 0, plants.ceilings
        is_located = items and items.is_exact and items.entries <= LOCATED_ENTRIES and not len(plants.origin)
        model = Assignment(items, *whole) if items and is_located else LotModel(plants, *whole)
        goal = Goal(step, model.model, {"total_cost": model.cost}, {})
        hint = model.hint(search.current) if search.current and not search.current.overflow else None
        outcome = goal.solver().solve(
            step.until(seconds),
            seconds,
            hint=hint,
            on_solution=lambda found: search.take(model.read(found)),
            on_bound=goal.prove,
        )
        search.take(None if outcome.solution is None else model.read(outcome.solution))
        goal.prove(outcome.bound)
        return outcome.finished


def warm() -> None:
    document = {
        "horizon": {"periods": 1},
        "facilities": [{"id": "F"}],
        "items": [{"id": "A", "demand": 1}],
        "sources": [{"item": "A", "facility": "F"}],
    }
    items = Items(Plants(LotSizingProblem.model_validate(document)))
    (one,) = items.each
    one.book(Lots.nothing(items.plants), one.picks, np.arange(1), one.wanted)
    (pricing := Pricing(items, trial_step(items.plants.problem))).tighten(1)
    began = iter([False])
    Annealing(pricing, 0, 0).cool(3600, lambda: next(began, True))
