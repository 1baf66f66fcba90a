"""The flow shop's solver: its bounds, its methods, and the portfolio that runs for each step."""

from fractions import Fraction
from functools import partial
from typing import Any

from app.kinds.shop.flow_shop.problem import FlowShopProblem
from app.schema.request import Options
from app.schema.result import Note
from workers.engine.candidate import Candidate
from workers.engine.goals import trial_step
from workers.engine.grid import rounding_warnings
from workers.engine.step import Step
from workers.solvers.shop.flow_shop import book
from workers.solvers.shop.flow_shop.both_ends import BothEnds
from workers.solvers.shop.flow_shop.bounds import floors, obstacles
from workers.solvers.shop.flow_shop.enumeration import Beam
from workers.solvers.shop.flow_shop.limits import reach_limits
from workers.solvers.shop.flow_shop.loose_constraints import search_plain_line
from workers.solvers.shop.flow_shop.lot_search import LotSearch
from workers.solvers.shop.flow_shop.lots import LotPlanner
from workers.solvers.shop.flow_shop.overtaking import EntryOrders, Machines
from workers.solvers.shop.flow_shop.permutation import IteratedGreedy
from workers.solvers.shop.flow_shop.portfolio import FEW_UNITS, Portfolio
from workers.solvers.shop.flow_shop.prices import Prices
from workers.solvers.shop.flow_shop.search import Search
from workers.solvers.shop.flow_shop.sequences import decode, from_plan, genes_for
from workers.solvers.shop.flow_shop.shop import Shop, grid_for
from workers.solvers.shop.special.lines import line as k
from workers.solvers.shop.special.lines.pauses import first_entry
from workers.solvers.shop.special.lines.place import setup_time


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
                self._solve(self.shop, step)

    def _solve(self, shop: Shop, step: Step) -> None:
        portfolio = self._portfolio(shop, step)
        if self.method != "exact" and shop.units > FEW_UNITS:
            reach_limits(shop, step, partial(self._search, shop))
            search_plain_line(shop, step, self._search)
        portfolio.run(self.method)

    def _search(self, shop: Shop, step: Step) -> None:
        self._portfolio(shop, step).run(self.method)

    def _portfolio(self, shop: Shop, step: Step) -> Portfolio:
        self.streams += step.threads
        return Portfolio(shop, step, self.streams, self.starts)

    def _offer_starts(self, shop: Shop, step: Step) -> None:
        for plan in self.starts:
            if schedule := decode(shop, genes_for(shop, from_plan(shop, plan), shop.squeeze(step.aim))):
                step.offer(schedule.candidate())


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
    LotSearch(LotPlanner(shop), (), step, 0).consider_rules()
    answers = iter([False, False])
    greedy = IteratedGreedy(shop, step, 0)
    greedy.run(lambda: next(answers, True), 1)
    greedy._fit_profiles(lambda: False)
    BothEnds(shop.line.time, shop.line.order[:, k.QUANTITY]).sweep(1, k.NEVER, 1, lambda: False)
    Prices(shop, Fraction(8))._refutes(1)
    machines = Machines(shop, step, 0)
    EntryOrders(machines, backwards=False)._advance(0, 1)
    machines._advance(machines.best, 8, 0, 0)
    setup_time(shop.line.setup, shop.line.time, shop.line.product, 0, 0, 0)
    first_entry(shop.line.pause, 0, 0, 0, 0)
