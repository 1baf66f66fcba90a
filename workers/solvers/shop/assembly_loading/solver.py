"""Loads the stations, searches the schedules of that loading, and lets CP-SAT decide both together."""

import math
from fractions import Fraction
from functools import partial
from typing import Any

from ortools.sat.python import cp_model

from app.kinds.shop.assembly_loading.problem import AssemblyLoadingProblem
from app.schema.request import Options
from app.schema.result import Note
from workers.engine import cp
from workers.engine.candidate import Candidate
from workers.engine.goals import trial_step
from workers.engine.grid import rounding_warnings
from workers.engine.step import Step
from workers.solvers.shop.assembly_loading.bounds import floors, obstacles
from workers.solvers.shop.assembly_loading.filling import filled_line
from workers.solvers.shop.assembly_loading.loading import Loading, grouped
from workers.solvers.shop.assembly_loading.model import SystemModel, model_size
from workers.solvers.shop.assembly_loading.on_shop import ShopSearch
from workers.solvers.shop.assembly_loading.routes import greedy_routes
from workers.solvers.shop.assembly_loading.schedule import Schedule
from workers.solvers.shop.assembly_loading.search import TurnSearch
from workers.solvers.shop.assembly_loading.system import Route, System
from workers.solvers.shop.assembly_loading.work import Work
from workers.solvers.shop.loose_dates import search_without_dates

MEDIUM_OPERATIONS = 150
LARGE_SEARCH_SHARE = 0.9
SMALL_OPERATIONS, LARGEST_MODEL, LARGEST_LOADING = 40, 40_000, 200_000


class Solver:
    def __init__(self, problem: AssemblyLoadingProblem, options: Options, starts: list[Any]) -> None:
        self.method, self.streams = options.method, 0
        self.warnings: list[Note] = []
        self.last_search: ShopSearch | TurnSearch | None = None
        self.is_empty = not any(order.quantity for order in problem.orders)
        if self.is_empty:
            return
        self.system = system = System(problem)
        self.warnings, self.obstacles = rounding_warnings(system.grid, system.is_exact), list(obstacles(system))
        if not self.obstacles:
            self.floors = floors(system if system.is_exact else System(problem, hopeful=True))
            self.loadings = [routes for plan in [*starts[:1], None] if (routes := greedy_routes(system, plan))]
            self.entries = [{row["order"]: row["start"] for row in reversed(plan["operations"])} for plan in starts]
            self.frozen: list[Route] | None = None

    def resolution(self, measure: str) -> Fraction | None:
        if self.is_empty:
            return Fraction(1)
        return self.system.scales.units[measure] if self.system.is_exact else None

    def improve(self, step: Step) -> None:
        if self.is_empty:
            nothing = dict.fromkeys(AssemblyLoadingProblem.measures, Fraction(0))
            step.offer(Candidate(nothing, lambda: {"tooling": [], "operations": []}))
            step.prove_floors(nothing)
        elif self.obstacles:
            step.prove_none(*self.obstacles)
        elif self.method == "hierarchical":
            step.prove_floors(self.floors)
            self.frozen = self.frozen or self._balance(step, 0.4 * step.left)
            if self.frozen:
                self._schedule(step.unproving(), [self.frozen], self.frozen)
        else:
            self._together(step)

    def _search(self, step: Step, routes: list[Route], reroutes: bool) -> ShopSearch | TurnSearch:
        """Offers first plans for a loading, and returns the search that goes on from them."""
        reroutes = reroutes and "max_workload" not in step.aim.measures
        last = self.last_search
        if last and last.step is step and last.work.routes is routes and last.work.reroutes == reroutes:
            return last
        work = Work(self.system, routes, reroutes)
        self.streams += step.threads
        if work.flows_freely:
            self.last_search = ShopSearch(work, step, self.entries)
        else:
            self.last_search = TurnSearch(work, step, self.entries, self.streams)
        return self.last_search

    def _remember(self, routes: list[Route]) -> None:
        """Loadings are kept with the least workload last."""
        self.loadings = sorted(
            [*self.loadings, routes], key=lambda one: -Work(self.system, one, reroutes=False).workload()
        )

    def _balance(self, step: Step, seconds: float) -> list[Route] | None:
        """The loading with the least workload that is found in the time; proves that floor, or that there is none."""
        system, (groups, loses_nothing) = self.system, grouped(self.system)
        if system.problem.layout == "line" and (filled := filled_line(system, step.until(seconds / 4))):
            self._remember(filled)
            if self.method == "auto":
                self._search(step, filled, reroutes=True)
        choices = sum(len(times) for group in groups for times in system.recipes[group[0]].times)
        if self.loadings and choices > LARGEST_LOADING:
            return self.loadings[-1]
        loading = Loading(system, cp_model.CpModel(), groups)
        unit, workload = system.scales.units["max_workload"], loading.workload()
        loading.model.add(workload >= math.ceil(self.floors["max_workload"] / unit))
        loading.model.minimize(workload)
        if self.loadings:
            loading.hint(self.loadings[-1])
        found = cp.solve_aside(step, loading.model, seconds, need_one=not self.loadings)
        # If any loading exists, so does one in which the units of a product all share a route.
        if found.infeasible and system.is_exact:
            step.prove_none()
        if found.value is None:
            return self.loadings[-1] if self.loadings else None
        if loses_nothing and system.is_exact:
            self.floors["max_workload"] = found.bound * unit
            self.floors["makespan"] = max(self.floors["makespan"], -(-found.bound // system.parts) * system.grid.step)
            step.prove_floors(self.floors)
        self._remember(loading.routes(found.value))
        return self.loadings[-1]

    def _together(self, step: Step) -> None:
        system = self.system
        step.prove_floors(self.floors)
        for routes in self.loadings if not (step.over and step.best) else ():
            self._search(step, routes, reroutes=True)
        open_steps = any(len(times) > 1 for recipe in system.distinct_recipes() for times in recipe.times)
        search_reroutes = system.problem.may_revisit and not system.blocks and system.problem.routing == "alternative"
        is_settled = not open_steps or (
            search_reroutes and not system.space and "max_workload" not in step.aim.measures
        )
        if not step.over and not (is_settled and self.loadings):
            share = 1 if step.aim.is_only("max_workload") else 0.4 if "max_workload" in step.aim.aimed_at else 0.1
            if routes_found := self._balance(step, share * step.left):
                self._search(step, routes_found, reroutes=True)
        if self.loadings and not step.over:
            self._schedule(step, self.loadings, None)

    def _schedule(self, step: Step, loadings: list[list[Route]], frozen: list[Route] | None) -> None:
        """Search and CP-SAT take turns, and the search goes on from the loading of the best plan."""
        system, routes = self.system, loadings[-1]
        search = self._search(step, routes, reroutes=not frozen)
        is_small = system.operations <= SMALL_OPERATIONS
        if isinstance(search, ShopSearch) and not is_small:
            search_without_dates(
                step, partial(self._schedule, loadings=loadings, frozen=frozen), system.problem.measures
            )
        modelled = model_size(system) <= LARGEST_MODEL and system.scales.fit(step)
        seconds, turn = min(0.15 * step.left, 4e-5 * system.operations**2), 0
        if search.is_strong and system.operations > MEDIUM_OPERATIONS:
            seconds = LARGE_SEARCH_SHARE * step.left
        while not step.over:
            search.run(seconds)
            # The shop's search leaves CP-SAT little to find in a large shop, so there it gets one turn at most.
            is_its_turn = (turn == 1 and system.operations <= MEDIUM_OPERATIONS) or turn > 8
            share = 1 if is_small else 0.25 if search.is_strong else 0.6
            is_worth_it = modelled and (is_small or is_its_turn or not search.is_strong)
            if is_worth_it and self._solve_model(step, share * step.left, frozen):
                return
            best = step.best and step.best.state
            if isinstance(best, Schedule) and not search.work.holds(best):
                search = self._search(step, best.routes(), reroutes=not frozen)
            seconds, turn = max(0.2 * step.left, min(step.left, 1)), turn + 1

    def _solve_model(self, step: Step, seconds: float, frozen: list[Route] | None) -> bool:
        if step.over:
            return False
        system, over, whole = self.system, step.until(seconds), SystemModel(self.system, frozen)
        if step.best and isinstance(step.best.state, Schedule):
            whole.hint(step.best.state)
        measures, slack = whole.measures(step.aim.measures), Fraction(0) if system.is_exact else None
        return cp.minimise(
            step,
            whole.model,
            measures,
            system.scales,
            lambda value: whole.read(value).candidate(),
            slack=slack,
            over=over,
        )


def warm() -> None:
    """The shop model's kernels are warmed with `work-orders`."""
    problem = AssemblyLoadingProblem.model_validate(
        {
            "stations": [{"id": "a"}],
            "products": [{"id": "A", "steps": [{"task": "t", "time": 1}]}],
            "orders": [{"id": "A", "product": "A"}],
            "sequencing": "batch",
        }
    )
    solver = Solver(problem, Options(), [])
    solver._search(trial_step(problem), solver.loadings[0], reroutes=True)
