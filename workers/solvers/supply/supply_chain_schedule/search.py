"""Improves a plan of the chain by annealing and with MIPs over parts of it, and bounds it by a relaxation."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from workers.engine.candidate import Candidate, on_caps
from workers.engine.highs import Outcome
from workers.engine.mip import Goal
from workers.engine.neighbourhoods import Reach
from workers.engine.step import Step
from workers.kernels import Floats
from workers.solvers.orders.order_book.book import Book, Flags
from workers.solvers.orders.order_book.schedule import Schedule
from workers.solvers.orders.order_book.search import neighbourhood
from workers.solvers.supply.supply_chain_schedule.annealing import Annealing
from workers.solvers.supply.supply_chain_schedule.chain import OF_ASSEMBLY, Chain
from workers.solvers.supply.supply_chain_schedule.model import ChainModel, Scope
from workers.solvers.supply.supply_chain_schedule.supply import Supply

MOST_CELLS = 1500


class Search:
    def __init__(self, chain: Chain, book: Book, step: Step, stream: int) -> None:
        """`book` is narrowed by the step's caps."""
        self.chain, self.book, self.step, self.random = chain, book, step, np.random.default_rng([step.seed, stream])
        self.orders, self.periods = Reach(6, book.count, 40, seconds=1), Reach(2, chain.periods, 6, seconds=1)
        self.everything = Scope(np.ones(book.count, bool), np.ones(len(chain.lines), bool))
        self.sweeps, self.anchoring = 300.0, float(stream % 2)
        """The next annealing's length, and its chance of being anchored."""
        self.gains = 0
        """How often this search has found a plan that is clearly better."""
        self.turn, self.idle = stream, Supply.idle(chain, Schedule.of_rows(chain.book, []))

    @property
    def best(self) -> Supply | None:
        state = self.step.best and self.step.best.state
        return state if isinstance(state, Supply) else None

    def goal(self, plan: Supply, scope: Scope) -> tuple[ChainModel, Goal]:
        model = ChainModel(self.book, plan, scope, self.step.aim.measures)
        return model, Goal(self.step, model.model, model.measures, self.chain.units)

    def _candidate(self, model: ChainModel, solution: Floats) -> Candidate | None:
        found, step = model.read(solution).candidate(), self.step
        if found and step.value and step.aim.allows(found.values):
            self.gains += step.aim.value(found.values) < step.value - abs(step.value) / 3000
        return found

    def solve(self, plan: Supply, scope: Scope, seconds: float, over: Callable[[], bool] = lambda: False) -> Outcome:
        model, goal = self.goal(plan, scope)
        hint = model.hint(plan) if plan.schedule.keeps_rules() else None
        proves = scope is self.everything
        return goal.minimise(partial(self._candidate, model), seconds, proves=proves, hint=hint, over=over)

    def _some_suppliers(self) -> Flags:
        chain = self.chain
        turn = self.random.permutation(len(chain.lines))
        cells = np.cumsum(np.bincount(chain.supplier, minlength=len(turn))[turn]) * chain.periods
        return np.isin(np.arange(len(turn)), turn[: max(1, int(np.searchsorted(cells, MOST_CELLS)))])

    def replan_supplier(
        self, plan: Supply, supplier: int, over: Callable[[], bool], seconds: float, is_open: Flags | bool = True
    ) -> bool:
        scope = Scope(np.zeros(self.book.count, bool), np.arange(len(self.chain.lines)) == supplier, open=is_open)
        return self.solve(plan, scope, seconds, over).finished

    def wander(self, seconds: float, over: Callable[[], bool]) -> None:
        """A MIP that has begun within the seconds runs to its end."""
        chain, has_say = self.chain, bool(self.step.aim.aimed_at - OF_ASSEMBLY)
        timed_out = self.step.until(seconds + 0.01)
        while not (over() or timed_out()) and (plan := self.best):
            self.turn += 1
            if has_say and len(chain.lines) and (self.turn % 8 == 0 or not self.book.count):
                first = self.random.integers(1 - self.periods.size, chain.periods).clip(
                    0, chain.periods - self.periods.size
                )
                is_open = np.isin(np.arange(chain.periods), first + np.arange(self.periods.size))
                self.periods.learn(
                    self.replan_supplier(plan, int(self.random.integers(len(chain.lines))), over, 1, is_open)
                )
            elif self.book.count:
                free, periods, allowed = neighbourhood(
                    replace(plan.schedule, book=self.book), self.random, self.orders.size
                )
                feeds = np.convolve(np.pad(periods, (chain.lead, 0)), [1, 1])[1:] > 0
                is_open = np.append(feeds, False)[
                    np.minimum(np.arange(chain.periods) + chain.transport[:, None], chain.periods)
                ]
                opens = self.random.random() < (0.1 if has_say else 0.5)
                is_open &= (self.random.random(len(chain.lines)) < 0.6)[:, None] & opens
                finished = self.solve(plan, Scope(free, self._some_suppliers(), allowed, is_open), 1, over).finished
                if not opens:
                    self.orders.learn(finished)
            else:
                return

    def relax(self, seconds: float) -> None:
        """Proves what the MIP with pooled parts does in the time, after the bound of its linear program."""
        _, goal = self.goal(self.idle, replace(self.everything, pooled=True))
        goal.prove(goal.solver(relaxed=True).solve(self.step.until(2 * seconds), 2 * seconds).bound)
        highs = goal.solver(mip_heuristic_effort=0.0)
        goal.prove(highs.solve(self.step.until(seconds), seconds, on_bound=goal.prove).bound)

    def anneal(self, start: Supply, over: Callable[[], bool], keeps_dates: bool) -> None:
        """Each run is longer than the last, if there is time. A MIP then finds the shipments for its lines.

        Where a cost counts, a run is free or anchored; the other sort mostly follows one that found nothing better.
        """
        step, began, sweeps, random, gains = self.step, self.step.left, self.sweeps, self.random, self.gains
        may_anchor = keeps_dates and bool(step.aim.aimed_at - OF_ASSEMBLY)
        is_anchored = may_anchor and random.random() < self.anchoring
        anchors = random.choice([0.3, 0.4, 0.6] if self.chain.is_single else [0.4, 1]) * is_anchored
        annealing = Annealing(self.book, start, step.aim, step.seed, int(random.integers(2**31)), keeps_dates, anchors)
        hottest, leniency = (0.4, random.uniform(1.3, 3)) if is_anchored else (1.2, random.uniform(2, 7))
        is_sound = annealing.cool(sweeps, hottest * random.uniform(0.7, 1.4), leniency if sweeps > 800 else 0.5, over)
        took = max(began - step.left, 1e-3)
        self.sweeps = max(20, sweeps * min(3, max(0.2 * step.left, min(0.9 * step.left, 4)) / took))
        if is_sound:
            scope = Scope(np.zeros(self.book.count, bool), self.everything.suppliers, keeps_lines=True)
            model, goal = self.goal(annealing.read(), scope)
            seconds = min(0.3 * step.left, 0.3 * took + 0.002 * start.lines.size) if step.best else 0.3 * step.left
            goal.minimise(partial(self._candidate, model), seconds, proves=False, over=over, mip_rel_gap=2e-3)
        if may_anchor:
            self.anchoring = 0.85 if is_anchored == (self.gains > gains) else 0.15

    def offer(self, plan: Supply | None) -> None:
        if found := plan and plan.candidate():
            self.step.offer(on_caps(self.step.aim, found))
