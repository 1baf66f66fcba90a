"""Chooses, for one step on a chain, which of the hierarchy, the relaxation and the MIPs run, and for how long."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import partial
from typing import Any

import numpy as np

from app.kinds.supply.supply_chain_schedule.problem import SupplyChainScheduleProblem
from app.schema.faults import pointer
from app.schema.request import Options
from app.schema.result import Note, note
from app.schema.values import figure, listing
from workers.engine.goals import trial_step
from workers.engine.step import Step
from workers.solvers.orders.master_schedule.solver import warm as warm_assembly
from workers.solvers.orders.order_book.model import model_size
from workers.solvers.orders.order_book.obstacles import obstacles
from workers.solvers.orders.order_book.schedule import Schedule
from workers.solvers.supply.supply_chain_schedule.annealing import Annealing
from workers.solvers.supply.supply_chain_schedule.chain import LATENESS, OF_ASSEMBLY, OPENING, Chain
from workers.solvers.supply.supply_chain_schedule.levels import (
    assemble,
    assembly_aim,
    hopeful_book,
    keeping_dates,
    refit,
    supply_for,
)
from workers.solvers.supply.supply_chain_schedule.relaxation import prove_by_relaxation
from workers.solvers.supply.supply_chain_schedule.reloading import Reloading
from workers.solvers.supply.supply_chain_schedule.search import Search
from workers.solvers.supply.supply_chain_schedule.sourcing import Habits
from workers.solvers.supply.supply_chain_schedule.supply import Supply

SMALL_MODEL, PROVABLE_MODEL, LARGEST_MODEL = 300, 2000, 60_000
RELAXATION_SHARE, RELOADING_SHARE = 0.9, 0.15
"""Of the time that a step has left: the most for the relaxation on one thread, and for a round of loadings."""


def _lacking_parts(chain: Chain) -> Iterator[Note]:
    problem, needs = chain.problem, chain.needs
    most = chain.opening + np.bincount(chain.part, chain.reach()[:, -1], len(chain.opening))
    for part in np.flatnonzero(needs.sum(0) > most * (1 + 1e-9) + 1e-5).tolist():
        makers = (
            listing([supplier.id for supplier, made in chain.lanes if made.part == problem.parts[part].id])
            or "no supplier"
        )
        message = (
            f"The orders need {figure(needs[:, part].sum())} of {problem.parts[part].id}, but opening stock and "
            f"{makers} can bring at most {figure(most[part])} within the horizon."
        )
        yield note("shortage", message, pointer("problem", "parts", part))
    for order in np.flatnonzero(~chain.sources.any(1))[:50].tolist():
        demand = problem.demands[order]
        yield note(
            "impossible_order",
            f"No single supplier, nor the opening stock, has all parts of {demand.id}.",
            demand.pointer,
            "/problem/sourcing",
        )


def _read(chain: Chain, plan: Any) -> Supply:
    """As far as it still fits."""
    rows = [(row["order"], row["period"], row["quantity"]) for row in plan["schedule"]]
    found, problem = Supply.idle(chain, Schedule.of_rows(chain.book, rows)), chain.problem
    lanes = {(supplier.id, made.part): lane for lane, (supplier, made) in enumerate(chain.lanes)}
    for table, amounts, name in (
        ("production", found.made, "quantity"),
        ("production", found.lines, "lines"),
        ("shipments", found.shipped, "quantity"),
    ):
        for row in plan[table]:
            lane, period = lanes.get((row["supplier"], row["part"])), row["period"] - 1 + chain.lead
            if lane is not None and 0 <= period < chain.periods and chain.can_ship[chain.supplier[lane], period]:
                amounts[lane, period] += row.get(name, 0) * (name == "quantity" or chain.sets_up[chain.supplier[lane]])
    suppliers = {one.id: at for at, one in enumerate(problem.suppliers)}
    sources = {row["order"]: row["supplier"] for row in plan["sources"]}
    found.source[:] = [
        suppliers.get(sources.get(one.id, ""), OPENING) if chain.is_single else OPENING for one in problem.demands
    ]
    return found


class Solver:
    def __init__(self, problem: SupplyChainScheduleProblem, options: Options, starts: list[Any]) -> None:
        self.chain, self.method, self.warnings, self.streams = Chain(problem), options.method, list[Note](), 0
        self.obstacles = [*obstacles(self.chain.book), *_lacking_parts(self.chain)]
        self.starts, self.hopeful = [_read(self.chain, plan) for plan in starts], hopeful_book(self.chain)
        self.floors = dict.fromkeys(problem.measures, Fraction(0))
        self.floors["holding_cost"] = self.floors["total_cost"] = self.chain.least_transit()
        self.guide: Supply | None = None
        """The top level's plan for this step, which may lack parts."""
        self.reloading: Reloading | None = None

    def resolution(self, measure: str) -> Fraction | None:
        return self.chain.units.get(measure)

    def improve(self, step: Step) -> None:
        if self.obstacles:
            step.prove_none(*self.obstacles)
            return
        chain, book = self.chain, self.chain.book.within(assembly_aim(step.aim))
        self.streams += step.threads
        first, *others = (Search(chain, book, step, self.streams + thread) for thread in range(step.threads))
        for plan in [*self.starts, first.idle]:
            first.offer(plan)
        step.prove_floors(self.floors)
        if self.method == "auto" and book.count:
            self.reloading = Reloading(chain, book, step, self.reloading.habits if self.reloading else Habits())
        size, self.guide = model_size(book) + len(chain.part) * chain.periods, None
        if self.method == "auto" and size > SMALL_MODEL and step.threads > 1:
            step.side_by_side(partial(self._plan, first, others, size), partial(self._bound, step))
        else:
            self._plan(first, others, size)

    def _bound(self, step: Step) -> None:
        if step.aim.aimed_at - {"max_earliness"} and not step.over:
            book = self.hopeful.within(assembly_aim(step.aim))
            prove_by_relaxation(self.chain, book, step, RELAXATION_SHARE * step.left)

    def _plan(self, first: Search, others: list[Search], size: int) -> None:
        chain, step = self.chain, first.step
        has_start_to_mend = bool(self.starts) and not step.best
        if self.method == "hierarchical" or (self.method == "auto" and size > SMALL_MODEL) or has_start_to_mend:
            share = 0.1 if size > PROVABLE_MODEL and step.aim.aimed_at - OF_ASSEMBLY else 0.05
            self._in_levels(
                first, (0.3 if self.method == "hierarchical" or size > LARGEST_MODEL else share) * step.left
            )
        if self.method == "hierarchical" and step.best:
            for supplier in range(len(chain.lines)):
                if first.best:
                    first.replan_supplier(
                        first.best, supplier, lambda: False, step.left / (len(chain.lines) - supplier)
                    )
        elif self.method == "integrated" or size <= SMALL_MODEL or (size > LARGEST_MODEL and not step.best):
            first.solve(first.best or first.idle, first.everything, step.left)
        elif not step.over:
            step.lead(partial(self._lead, first, size), [partial(self._search, one) for one in others])

    def _in_levels(self, search: Search, seconds: float) -> None:
        """The top level is a relaxation, so what it proves holds, unless it is held to the best plan's dates."""
        step, start = search.step, search.best or next(iter(self.starts), None)
        schedule, plan = start.schedule if start else None, None
        book = self.hopeful
        if self.reloading and search.best:
            self.reloading.follow(search.best.schedule)
            if not step.aim.aimed_at & OF_ASSEMBLY and step.aim.measures & LATENESS:
                book = keeping_dates(book, search.best.schedule)
        for turn in [min(seconds, 1), seconds][: 1 + (seconds > 1.5)]:
            top = assemble(book, step, schedule, turn)
            if book is self.hopeful:
                self._prove_from(top, step)
            if top.best:
                schedule = top.best.state
                if self.reloading:
                    self.reloading.follow(top.best.state)
                plan = self._guide_for(top.best.state)
            if plan and (plan.keeps_rules() or not step.best or self.method == "hierarchical"):
                search.offer(plan if plan.keeps_rules() else refit(plan, step, turn) or refit(plan, step, seconds / 2))
            if (top.proven and step.best) or step.over:
                break
        self.guide = plan

    def _guide_for(self, schedule: Schedule) -> Supply | None:
        """The lower levels keep the schedule, though parts may lack. On a large chain annealing cannot mend that."""
        if self.reloading and self.reloading.best and model_size(self.chain.book) > LARGEST_MODEL:
            return self.reloading.best.plan
        return supply_for(self.chain, schedule)

    def _prove_from(self, top: Step, step: Step) -> None:
        if top.infeasible:
            step.prove_none()
        elif top.bound is not None and assembly_aim(step.aim).aimed_at:
            step.prove(top.bound + min(row.value(self.floors) - row.constant for row in step.aim.rows))

    def _search(self, search: Search, over: Callable[[], bool]) -> None:
        """Loads the chain anew, anneals from the guide or the best plan, and then wanders for as long as that pays."""
        step = search.step
        if self.reloading and (followed := self.guide or search.best):
            timed_out = step.until(RELOADING_SHARE * step.left)
            self.reloading.vary(followed.schedule, search.random, lambda: over() or timed_out())
        began, best = step.left, search.best
        has_say = bool(step.aim.aimed_at - OF_ASSEMBLY)
        is_guided = bool(self.guide) and (not best or search.random.random() < (0.5 if has_say else 0.8))
        start = self.guide if is_guided else best
        if start and search.book.count and not over():
            search.anneal(start, over, keeps_dates=(is_guided or has_say) and search.random.random() < 0.9)
        seconds, gains = min(began - step.left, 0.15 * (began - step.left) + 0.7), -1
        while gains < search.gains and not over():
            gains = search.gains
            search.wander(seconds, over)
            seconds = max(seconds, 1.5)

    def _lead(self, search: Search, size: int) -> None:
        step = search.step
        if step.threads == 1:
            self._bound(step)
        if PROVABLE_MODEL < size <= LARGEST_MODEL:
            self._search(search, lambda: step.over)
            search.relax(min(0.1 * step.left, 5) if step.aim.aimed_at - OF_ASSEMBLY else 0.5)
        while not step.over:
            for _ in range(3):
                self._search(search, lambda: step.over)
            is_worth_it = size <= PROVABLE_MODEL or not (step.best or self.guide)
            if is_worth_it and search.solve(search.best or search.idle, search.everything, 0.7 * step.left).finished:
                return


def warm() -> None:
    warm_assembly()
    document = {
        "horizon": {"periods": 1},
        "period_length": 1,
        "stages": [{"id": "a", "available_time": 1}],
        "parts": [],
        "suppliers": [],
    }
    order = {
        "products": [{"id": "A", "times": {"a": 1}}],
        "orders": [{"id": "A", "product": "A", "quantity": 1, "due": 1}],
    }
    problem = SupplyChainScheduleProblem.model_validate(document | order)
    chain = Chain(problem)
    plan = Supply.idle(chain, Schedule.of_rows(chain.book, [("A", 1, 1)]))
    step = trial_step(problem)
    Annealing(chain.book, plan, step.aim, 0, 0).cool(1, 1, 1, lambda: False)
    Reloading(chain, chain.book, step, Habits()).follow(plan.schedule)
