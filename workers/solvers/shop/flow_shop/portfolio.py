"""Chooses, for one step, which of the flow shop's searches and provers run, and for how long."""

from collections.abc import Callable
from functools import partial
from typing import Any

from ortools.sat.python import cp_model

from workers.engine import cp
from workers.engine.step import Step
from workers.solvers.shop.flow_shop.bounds import floors
from workers.solvers.shop.flow_shop.enumeration import Beam, can_enumerate, misses_nothing
from workers.solvers.shop.flow_shop.lot_search import LotSearch
from workers.solvers.shop.flow_shop.model import LineModel, model_size
from workers.solvers.shop.flow_shop.overtaking import Overtaking, overtakes_freely
from workers.solvers.shop.flow_shop.permutation import IteratedGreedy, is_permutation
from workers.solvers.shop.flow_shop.prices import Prices, is_worth_pricing
from workers.solvers.shop.flow_shop.race import Race
from workers.solvers.shop.flow_shop.relaxation import solve_over_pauses
from workers.solvers.shop.flow_shop.rules import by_rules
from workers.solvers.shop.flow_shop.schedule import Schedule
from workers.solvers.shop.flow_shop.search import Search
from workers.solvers.shop.flow_shop.sequences import from_plan
from workers.solvers.shop.flow_shop.shop import Shop
from workers.solvers.shop.special.lines import line as k

FEW_UNITS = 15
MOST_BEAM_UNITS = 1000
MODEL_PER_SECOND = 20_000
"""Constraints for each second that is left, up to which CP-SAT looks for a first plan."""
SMALL_MODEL, LARGEST_MODEL = 12_000, 1_000_000
"""Constraints up to which CP-SAT pays for its time under `auto`, and up to which it is tried at all."""


class Portfolio:
    """Making one offers the plans of the rules."""

    def __init__(self, shop: Shop, step: Step, stream: int, starts: list[Any]) -> None:
        self.shop, self.step = shop, step
        first = Search(shop, step, stream)
        earlier = [from_plan(shop, plan) for plan in starts]
        for orders in earlier:
            first.consider_sequence(orders)
        for orders in by_rules(shop):
            first.offer_soon(first.consider_sequence(orders))
            if step.over and step.best:
                break
        first.offer()
        self.searches: list[Search | LotSearch | IteratedGreedy | Overtaking] = []
        for thread in range(step.threads):
            overtakes = shop.problem.overtaking == "anywhere" and thread % 2
            if is_permutation(shop, step) and not overtakes:
                self.searches.append(IteratedGreedy(shop, step, stream + thread))
                continue
            general = Search(shop, step, stream + thread) if thread else first
            is_free = overtakes_freely(shop, step)
            self.searches.append(Overtaking(shop, step, stream + thread, general) if is_free else general)
        if shop.line.cyclic and len(shop.line.setup) and shop.units > FEW_UNITS and step.threads > 1:
            first.keep_runs_whole()
        self.race: Race | None = None
        if shop.units > FEW_UNITS and not shop.line.cyclic and isinstance(self.searches[0], Search):
            self.race = Race(shop, step, stream, first, earlier)
            if len(shop.line.setup):
                self.searches[0] = self.race.best_by_lot

    def search(self, seconds: float, beside: Callable[[Callable[[], bool], float], None] | None = None) -> None:
        """Searches on all threads. `beside` takes the last of them, and the others stop when it does."""
        step, finished = self.step, False
        timed_out = step.until(seconds)

        def other_work() -> None:
            nonlocal finished
            if beside:
                beside(timed_out, seconds)
            finished = True

        works = [partial(one.run, lambda: finished or timed_out(), seconds) for one in self.searches]
        if not step.over:
            step.side_by_side(*([*works[:-1], other_work] if beside else works))

    def enumerate(self, over: Callable[[], bool], seconds: float) -> None:
        Beam(self.shop, self.step).widen(over, seconds)

    def choose_machines(self, over: Callable[[], bool], seconds: float) -> None:
        if self.step.best and isinstance(schedule := self.step.best.state, Schedule):
            Beam(self.shop, self.step, schedule.orders).widen(over, seconds)

    def price(self, over: Callable[[], bool], _seconds: float) -> None:
        least = floors(self.shop)
        for makespan in Prices(self.shop, least["makespan"]).bounds(over):
            self.step.prove_floors({**least, "makespan": makespan})

    def prove(self, seconds: float) -> bool:
        """Runs CP-SAT; returns whether it came to an end."""
        if model_size(self.shop) > LARGEST_MODEL:
            return False
        return solve_over_pauses(self.shop, self.step, partial(self._solve_model, over=self.step.until(seconds)))

    def _solve_model(self, shop: Shop, step: Step, over: Callable[[], bool]) -> bool:
        """`shop` may hold only the first of the line's pauses."""
        if self.step.over or not shop.scales.fit(step):
            return False
        model, line = cp_model.CpModel(), LineModel(shop)
        line.build(model)
        if step.best and isinstance(step.best.state, Schedule):
            line.hint(step.best.state)
        return cp.minimise(
            step,
            model,
            line.measures(step.aim.measures),
            shop.scales,
            lambda value: Schedule(self.shop, *line.read(value)).candidate(),
            slack=shop.slack(step.aim),
            over=over,
        )

    def specialise(self) -> None:
        """Where a search made for the line leaves the general provers nothing to add, it gets all the time."""
        shop, step = self.shop, self.step
        if isinstance(first := self.searches[0], IteratedGreedy):
            if not first.series.limited and shop.units < 2 * len(shop.orders):
                self.search(step.left)
            return
        if "makespan" in step.aim.aimed_at and is_worth_pricing(shop):
            self.search(min(0.1 * step.left, 3), self.price)
        if isinstance(first, Overtaking):
            self.search(step.left)

    def anneal(self, seconds: float) -> None:
        if self.race:
            self.race.run(seconds)
        else:
            self.search(seconds)

    def _is_worth_enumerating(self) -> bool:
        """On a long line a beam is too narrow to find anything, unless there are only runs to order."""
        shop = self.shop
        has_few_ways = shop.line.cyclic or (shop.line.runs and misses_nothing(shop, self.step))
        return can_enumerate(shop, self.step) and (shop.units <= MOST_BEAM_UNITS or has_few_ways or shop.line.rotation)

    def run(self, method: str) -> None:
        shop, step = self.shop, self.step
        if method != "search":
            self.search(min(0.02 * step.left, 0.0005 * shop.units**1.5))
            if method == "auto" and shop.units > FEW_UNITS:
                self.specialise()
            enumerates = can_enumerate(shop, step) if method == "exact" else self._is_worth_enumerating()
            if enumerates:
                self.search((0.4 if misses_nothing(shop, step) else 0.1) * step.left, self.enumerate)
            if method == "exact" or model_size(shop) <= SMALL_MODEL:
                self.search(min(0.1 * step.left, 0.0005 * shop.units**2))
                if self.prove(step.left * (1 if method == "exact" or shop.units <= FEW_UNITS else 0.4)):
                    return
            if enumerates and (shop.line.stage[:, k.COUNT] > 1).any():
                self.anneal(0.6 * step.left)
                self.search(0.5 * step.left, self.choose_machines)
        while not step.over:
            self.anneal(step.left / 2 if step.best is None else step.left)
            can_prove = method != "search" and model_size(shop) <= max(SMALL_MODEL, MODEL_PER_SECOND * step.left)
            if step.best is None and can_prove and self.prove(step.left / 2):
                return
