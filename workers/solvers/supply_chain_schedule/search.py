"""Improves a plan of the chain with MIPs over parts of it, and rounds relaxed solutions into plans."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from workers.engine.highs import Outcome
from workers.engine.mip import Goal
from workers.engine.neighbourhoods import Reach
from workers.engine.run import Step, on_caps
from workers.solvers.order_book.book import Book, Flags
from workers.solvers.order_book.schedule import Schedule
from workers.solvers.order_book.search import neighbourhood
from workers.solvers.supply_chain_schedule.annealing import Annealing
from workers.solvers.supply_chain_schedule.chain import OF_ASSEMBLY, Chain
from workers.solvers.supply_chain_schedule.model import ChainModel, Scope
from workers.solvers.supply_chain_schedule.supply import Supply

MOST_CELLS = 1500


class Search:
    def __init__(self, chain: Chain, book: Book, step: Step, stream: int) -> None:
        """`book` is narrowed by the step's caps."""
        self.chain, self.book, self.step, self.random = chain, book, step, np.random.default_rng([step.seed, stream])
        self.orders, self.periods = Reach(6, book.count, 40, seconds=1), Reach(2, chain.periods, 6, seconds=1)
        self.everything = Scope(np.ones(book.count, bool), np.ones(len(chain.lines), bool))
        self.sweeps, self.heat = 200.0, 1.5
        self.turn, self.idle = stream, Supply.idle(chain, Schedule.of_rows(chain.book, []))

    @property
    def best(self) -> Supply | None:
        state = self.step.best and self.step.best.state
        return state if isinstance(state, Supply) else None

    def goal(self, plan: Supply, scope: Scope) -> tuple[ChainModel, Goal]:
        model = ChainModel(self.book, plan, scope, self.step.aim.measures)
        return model, Goal(self.step, model.model, model.measures, self.chain.units)

    def solve(self, plan: Supply, scope: Scope, seconds: float, over: Callable[[], bool] = lambda: False) -> Outcome:
        model, goal = self.goal(plan, scope)
        hint = model.hint(plan) if plan.schedule.keeps_rules() else None
        proves = scope is self.everything
        return goal.minimise(lambda found: model.read(found).candidate(), seconds, proves=proves, hint=hint, over=over)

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

    def wander(self, over: Callable[[], bool]) -> None:
        chain, has_say = (
            self.chain,
            bool(self.step.aim.aimed_at - OF_ASSEMBLY),
        )
        while not over() and (plan := self.best):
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
        goal.prove(
            goal.solver(mip_heuristic_effort=0.0).solve(self.step.until(seconds), seconds, on_bound=goal.prove).bound
        )

    def anneal(self, start: Supply, over: Callable[[], bool]) -> None:
        """Each run is longer than the last, if there is time. A MIP then finds the shipments for its lines."""
        step, began, sweeps = self.step, self.step.left, self.sweeps
        annealing = Annealing(self.book, start, step.aim, step.seed, int(self.random.integers(2**31)))
        hottest, before = self.heat * 10 ** self.random.uniform(-0.4, 0.4), step.value
        is_sound = annealing.cool(sweeps, hottest, self.random.choice([2, 4, 6]) if sweeps > 1000 else 0.5, over)
        self.sweeps *= min(2.5, 0.3 * step.left / max(began - step.left, 1e-3)) if step.left > 0 else 1
        self.sweeps = max(self.sweeps, 20)
        if is_sound:
            scope = Scope(np.zeros(self.book.count, bool), self.everything.suppliers, keeps_lines=True)
            model, goal = self.goal(annealing.read(), scope)
            goal.minimise(
                lambda found: model.read(found).candidate(), 0.3 * step.left, proves=False, over=over, mip_rel_gap=5e-3
            )
        self.heat = self.heat if step.value == before else (self.heat * hottest) ** 0.5

    def offer(self, plan: Supply | None) -> None:
        if found := plan and plan.candidate():
            self.step.offer(on_caps(self.step.aim, found))
