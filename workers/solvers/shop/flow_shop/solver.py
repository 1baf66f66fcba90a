"""Chooses, for one step, which of the flow shop's searches and provers run, and for how long."""

from collections.abc import Callable
from fractions import Fraction
from functools import partial
from typing import Any

from ortools.sat.python import cp_model

from app.kinds.shop.flow_shop.problem import FlowShopProblem
from app.schema.request import Options
from app.schema.result import Note
from workers.engine import cp
from workers.engine.candidate import Candidate
from workers.engine.goals import trial_step
from workers.engine.grid import rounding_warnings
from workers.engine.step import Step
from workers.solvers.shop.flow_shop import book
from workers.solvers.shop.flow_shop.both_ends import BothEnds
from workers.solvers.shop.flow_shop.bounds import floors, obstacles
from workers.solvers.shop.flow_shop.enumeration import Beam, can_enumerate, misses_nothing
from workers.solvers.shop.flow_shop.model import LineModel, model_size
from workers.solvers.shop.flow_shop.overtaking import EntryOrders, Machines, Overtaking, overtakes_freely
from workers.solvers.shop.flow_shop.permutation import IteratedGreedy, is_permutation
from workers.solvers.shop.flow_shop.prices import Prices, is_worth_pricing
from workers.solvers.shop.flow_shop.relaxation import solve_over_pauses
from workers.solvers.shop.flow_shop.schedule import Schedule
from workers.solvers.shop.flow_shop.search import Search
from workers.solvers.shop.flow_shop.sequences import by_rules, decode, from_plan, genes_for
from workers.solvers.shop.flow_shop.shop import Shop, grid_for
from workers.solvers.shop.loose_dates import search_without_dates, without_dates
from workers.solvers.shop.special.lines import line as k
from workers.solvers.shop.special.lines.pauses import first_entry
from workers.solvers.shop.special.lines.place import setup_time

FEW_UNITS = 15
SMALL_MODEL, LARGEST_MODEL = 12_000, 1_000_000
"""Constraints up to which CP-SAT pays for its time under `auto`, and up to which it is tried at all."""


class Solver:
    def __init__(self, problem: FlowShopProblem, options: Options, starts: list[Any]) -> None:
        self.method, self.starts, self.streams = options.method, starts, 0
        self.shop: Shop | None = None
        self.warnings: list[Note] = []
        if any(order.quantity for order in problem.orders):
            self.shop = Shop(problem, grid_for(problem))
            self.warnings = rounding_warnings(self.shop.grid, self.shop.is_exact)
            hopeful = self.shop if self.shop.is_exact else Shop(problem, self.shop.grid, hopeful=True)
            self.obstacles, self.floors = list(obstacles(hopeful)), floors(hopeful)

    def resolution(self, measure: str) -> Fraction | None:
        if self.shop is None:
            return Fraction(1)
        return self.shop.scales.units[measure] if self.shop.is_exact and measure != "max_flow_time" else None

    def improve(self, step: Step) -> None:
        if self.shop is None:
            nothing = dict.fromkeys(k.MEASURES, Fraction(0))
            step.offer(Candidate(nothing, lambda: {"sequence": [], "operations": []}))
            step.prove_floors(nothing)
        elif self.obstacles:
            step.prove_none(*self.obstacles)
        else:
            step.prove_floors(self.floors)
            if self.method in ("ritm", "tabu"):
                self._offer_starts(self.shop, step)
                getattr(book, self.method)(self.shop, step)
            elif not (step.infeasible or (step.over and step.best)):
                if self._has_makespan_search(self.shop, step):
                    search_without_dates(step, partial(self._search, self.shop), FlowShopProblem.measures)
                self._search(self.shop, step)

    def _search(self, shop: Shop, step: Step) -> None:
        self.streams += step.threads
        Portfolio(shop, step, self.streams, self.starts).run(self.method)

    def _has_makespan_search(self, shop: Shop, step: Step) -> bool:
        """Whether only the due dates keep this step from a search that is made for the line."""
        relaxed = without_dates(step, FlowShopProblem.measures)
        if relaxed is None or self.method == "exact" or shop.units <= FEW_UNITS:
            return False
        return is_permutation(shop, relaxed) or overtakes_freely(shop, relaxed)

    def _offer_starts(self, shop: Shop, step: Step) -> None:
        for plan in self.starts:
            if schedule := decode(shop, genes_for(shop, from_plan(shop, plan), shop.squeeze(step.aim))):
                step.offer(schedule.candidate())


class Portfolio:
    def __init__(self, shop: Shop, step: Step, stream: int, starts: list[Any]) -> None:
        self.shop, self.step = shop, step
        first = Search(shop, step, stream)
        for orders in [*(from_plan(shop, plan) for plan in starts), *by_rules(shop)]:
            first.consider_sequence(orders)
        first.offer()
        self.searches: list[Search | IteratedGreedy | Overtaking] = []
        for thread in range(step.threads):
            overtakes = shop.problem.overtaking == "anywhere" and thread % 2
            if is_permutation(shop, step) and not overtakes:
                self.searches.append(IteratedGreedy(shop, step, stream + thread))
                continue
            general = Search(shop, step, stream + thread) if thread else first
            is_free = overtakes_freely(shop, step)
            self.searches.append(Overtaking(shop, step, stream + thread, general) if is_free else general)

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

    def run(self, method: str) -> None:
        shop, step = self.shop, self.step
        if method != "search":
            self.search(min(0.02 * step.left, 0.0005 * shop.units**1.5))
            if method == "auto" and shop.units > FEW_UNITS:
                self.specialise()
            if can_enumerate(shop, step):
                self.search((0.4 if misses_nothing(shop, step) else 0.1) * step.left, self.enumerate)
            if method == "exact" or model_size(shop) <= SMALL_MODEL:
                self.search(min(0.1 * step.left, 0.0005 * shop.units**2))
                if self.prove(step.left * (1 if method == "exact" or shop.units <= FEW_UNITS else 0.4)):
                    return
            if can_enumerate(shop, step) and (shop.line.stage[:, k.COUNT] > 1).any():
                self.search(0.6 * step.left)
                self.search(0.5 * step.left, self.choose_machines)
        while not step.over:
            self.search(step.left / 2 if step.best is None else step.left)
            if step.best is None and method != "search" and self.prove(step.left / 2):
                return


def warm() -> None:
    problem = FlowShopProblem.model_validate(
        {
            "buffer": 0,
            "stages": [{"id": "a"}, {"id": "b"}],
            "products": [{"id": name, "times": {"a": 3, "b": 2}} for name in "AB"],
            "orders": [{"id": name, "product": name} for name in "AB"],
        }
    )
    shop, step = Shop(problem, grid_for(problem)), trial_step(problem)
    Beam(shop, step).sweep(4, lambda: False)
    search = Search(shop, step, 0)
    search.consider_sequence([])
    search.offer()
    search.moves = search.moves._replace(dispatches=True)
    search.offer()
    answers = iter([False, False])
    IteratedGreedy(shop, step, 0).run(lambda: next(answers, True), 1)
    BothEnds(shop.line.time, shop.line.order[:, k.QUANTITY]).sweep(1, k.NEVER, 1, lambda: False)
    Prices(shop, Fraction(8))._refutes(1)
    machines = Machines(shop, step, 0)
    EntryOrders(machines, backwards=False)._advance(0, 1)
    machines._advance(machines.best, 8, 0, 0)
    setup_time(shop.line.setup, shop.line.time, shop.line.product, 0, 0, 0)
    first_entry(shop.line.pause, 0, 0, 0, 0)
