"""Chooses, for one lot-sizing step, which of pricing, search and the whole MIP run, and for how long."""

from fractions import Fraction
from typing import Any

import numpy as np

from app.kinds.capacity.lot_sizing.problem import LotSizingProblem
from app.schema.request import Options
from app.schema.result import Note
from workers.engine.goals import trial_step
from workers.engine.mip import Goal
from workers.engine.step import Step
from workers.solvers.capacity.lot_sizing.annealing import Annealing
from workers.solvers.capacity.lot_sizing.assignment import Assignment
from workers.solvers.capacity.lot_sizing.decomposition import decompose
from workers.solvers.capacity.lot_sizing.echelon import Echelon
from workers.solvers.capacity.lot_sizing.filling import filled
from workers.solvers.capacity.lot_sizing.items import Items
from workers.solvers.capacity.lot_sizing.level_annealing import LevelAnnealing
from workers.solvers.capacity.lot_sizing.level_search import LevelSearch
from workers.solvers.capacity.lot_sizing.model import LotModel
from workers.solvers.capacity.lot_sizing.one_level import OneLevelSearch
from workers.solvers.capacity.lot_sizing.plants import Lots, Plants
from workers.solvers.capacity.lot_sizing.pricing import Pricing
from workers.solvers.capacity.lot_sizing.search import Search
from workers.solvers.capacity.lot_sizing.shortage import first_shortage, lacking_components

SMALL_MODEL, PROVABLE_MODEL, LOCATED_ENTRIES = 60, 1000, 30_000
FIRST_PRICING_ROUNDS, PRICING_ROUNDS = 100, 800
"""Of the echelon bound: before the first plan, and after it."""
CLIMBING_SHARE, CLIMBING_SHARE_WITH_STORES = 0.2, 0.1
"""Of the time, for the first prices of facility location."""


class Solver:
    def __init__(self, problem: LotSizingProblem, options: Options, starts: list[Any]) -> None:
        self.plants, self.method, self.warnings = Plants(problem), options.method, list[Note]()
        number = {(one.item, one.facility): at for at, one in enumerate(problem.sources)}
        self.started = np.zeros(self.plants.largest.shape)
        """The lots of the plan to start from."""
        for row in starts[0]["lots"] if starts else ():
            if (row["item"], row["facility"]) in number and 1 <= row["period"] <= self.plants.periods:
                self.started[number[row["item"], row["facility"]], row["period"] - 1] += row["quantity"]

    def resolution(self, measure: str) -> Fraction | None:
        return None

    def improve(self, whole: Step) -> None:
        plants, step = self.plants, whole.only("total_cost")
        step.prove(Fraction(0))
        if plants.bill.has_levels and (causes := lacking_components(plants)):
            step.prove_none(*causes)
            return
        size = plants.largest.size + plants.items * plants.transfer_cost.size // 3
        is_searched = self.method == "auto" and size > SMALL_MODEL and plants.still_needed.any()
        if not is_searched:
            self._by_model(LevelSearch(plants, step) if plants.bill.has_levels else Search(plants, step), size)
        elif plants.bill.has_levels:
            search = LevelSearch(plants, step)
            self._begin(search)
            self._across_levels(search, size)
        else:
            self._on_one_level(OneLevelSearch(plants, step), size)
        if step.infeasible and whole.aim.aimed_at:
            whole.causes += first_shortage(plants, step)

    def _start(self, search: Search) -> None:
        if self.started.any() and not search.current:
            search.start_from(self.started > 0, 0.1 * search.step.left)

    def _by_model(self, search: Search, size: int) -> None:
        step = search.step
        self._start(search)
        if self.method == "lagrangean" and size:
            decompose(search)
            if step.best:
                return
        self._prove(search, step.left)

    def _begin(self, search: LevelSearch) -> None:
        search.raise_bound(FIRST_PRICING_ROUNDS, 0.15 * search.step.left)
        search.begin(self.started)

    def _across_levels(self, search: LevelSearch, size: int) -> None:
        step = search.step
        if not step.best and search.prices_prove_none(3 * FIRST_PRICING_ROUNDS, 0.1 * step.left):
            step.prove_none()
            return

        def lead() -> None:
            # Pricing finds no plans, so it must leave most of `unimproved_time` to the search.
            seconds = min(0.15 * step.left, 0.3 * (step.run.options.unimproved_time or step.left))
            search.raise_bound(min(PRICING_ROUNDS, 5 * size), seconds)
            self._search_and_prove(search, size)

        step.lead(lead, [search.wander(thread) for thread in range(1, step.threads)])

    def _on_one_level(self, search: OneLevelSearch, size: int) -> None:
        step, items = search.step, Items(self.plants)
        self._start(search)
        if not all(one.is_served for one in items.each):
            step.prove_none()
            return
        by_rule = (lots := filled(items, lambda: step.over)) and lots.candidate()
        # Pricing finds no plans, so `unimproved_time` must not begin to count before it ends.
        is_held_back = bool(step.run.options.unimproved_time)
        if by_rule and not is_held_back:
            step.offer(by_rule)
        elif not is_held_back:
            self._begin(search.of_lots)
        pricing, end = Pricing(items, step), 0.6 * step.left
        share = CLIMBING_SHARE_WITH_STORES if self.plants.has_stores else CLIMBING_SHARE
        pricing.climb(step.until(share * step.left))
        if self.plants.has_stores and pricing.bound <= pricing.ceiling and pricing.lots().passes_stores:
            # The stores do bind, and facility location cannot see them. Only its bound is of use.
            step.prove(Fraction(pricing.bound * (1 - 1e-7)))
            if by_rule:
                step.offer(by_rule)
            if by_rule or is_held_back:
                self._begin(search.of_lots)
            self._across_levels(search.of_lots, size)
            return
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
            self._search_and_prove(search, size, items)

        step.lead(lead, [search.wander(thread) for thread in range(1, step.threads)])

    def _search_and_prove(self, search: Search, size: int, items: Items | None = None) -> None:
        """The whole MIP has its turns where it is small, or where the search finds no plan."""
        step, wander = search.step, search.wander(0)
        while not step.over:
            wander(step.until(min(0.1 * step.left + 0.05, 0.002 * size)))
            is_provable = size <= PROVABLE_MODEL
            is_late = size < 50 * PROVABLE_MODEL and step.run.seconds > step.left
            is_stuck = not step.best and (is_late or not search.current)
            seconds = step.left * (0.5 if step.threads == 1 else 1)
            if (is_provable or is_stuck) and self._prove(search, seconds, items, ends_at_a_plan=not is_provable):
                return

    def _prove(
        self, search: Search, seconds: float, items: Items | None = None, *, ends_at_a_plan: bool = False
    ) -> bool:
        plants, step = self.plants, search.step
        whole = np.ones(plants.items, bool), plants.largest > 0, plants.largest < 0, plants.ceilings
        is_located = items and items.is_exact and items.entries <= LOCATED_ENTRIES and not len(plants.origin)
        model = Assignment(items, *whole) if items and is_located else LotModel(plants, *whole)
        if isinstance(model, LotModel) and plants.bill.has_levels:
            model.add_echelon_cuts()
        goal = Goal(step, model.model, {"total_cost": model.cost}, {})
        search.take(step.best.state if step.best else None)
        hint = model.hint(search.current) if search.current and not search.current.overflow else None
        timed_out = step.until(seconds)
        outcome = goal.solver().solve(
            lambda: timed_out() or (ends_at_a_plan and step.best is not None),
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
    _warm_levels(document)


def _warm_levels(document: dict[str, Any]) -> None:
    items = [{"id": "A", "demand": 1, "bom": {"B": 1}}, {"id": "B"}]
    sources = [{"item": item, "facility": "F"} for item in "AB"]
    plants = Plants(LotSizingProblem.model_validate(document | {"items": items, "sources": sources}))
    echelon = Echelon(plants)
    echelon.climb(1, lambda: False)
    annealing = LevelAnnealing(plants, 0, 0)
    annealing.start_from_prices(echelon, lambda: False)
    annealing.move(np.zeros(1, np.int64), 0.0, 1)
